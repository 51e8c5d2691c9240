//! The WebSocket. Its upgrade is anonymous, and each message is checked by its own token.

use axum::{
    Router,
    extract::ws::{Message, WebSocket, WebSocketUpgrade},
    routing::get,
};
use narthex_guard::{Event, Guard, Socket, Topic, Topics};
use serde_json::json;
use tokio::sync::broadcast::Sender;

const TOPICS: [(&str, Topic); 3] = [
    ("locations", Topic::On),
    ("alerts", Topic::On),
    // Refused to everyone, whatever the permissions file says.
    ("collisions", Topic::Off),
];

/// Anyone can connect, so nobody gets to make the hub buffer much.
const MAX_MESSAGE_BYTES: usize = 64 * 1024;
/// A subscriber that falls further behind misses the oldest messages.
const BACKLOG: usize = 256;

#[derive(Clone)]
struct Published {
    topic: String,
    text: String,
}

pub(crate) fn router(guard: Guard) -> Router {
    let (topics, bus) = (Topics::new(TOPICS), Sender::<Published>::new(BACKLOG));
    let upgrade = async move |upgrade: WebSocketUpgrade| {
        let socket = guard.socket(&topics);
        upgrade
            .max_frame_size(MAX_MESSAGE_BYTES)
            .max_message_size(MAX_MESSAGE_BYTES)
            .on_upgrade(move |web| converse(web, socket, bus))
    };
    Router::new().route("/v2/ws", get(upgrade))
}

async fn converse(mut web: WebSocket, mut socket: Socket, bus: Sender<Published>) {
    let mut feed = bus.subscribe();
    loop {
        let reply = tokio::select! {
            ended = socket.expired() => Some(ended.to_string()),
            published = feed.recv() => match published {
                Ok(Published { topic, text }) if socket.is_subscribed(&topic) => Some(text),
                _ => None,
            },
            message = web.recv() => match message {
                Some(Ok(Message::Text(text))) => match socket.receive(&text).await {
                    Ok(event) => act_on(event, &bus),
                    Err(refusal) => Some(refusal.to_string()),
                },
                Some(Ok(_)) => None,
                Some(Err(_)) | None => return,
            },
        };
        if let Some(reply) = reply
            && web.send(reply.into()).await.is_err()
        {
            return;
        }
    }
}

/// Does what an allowed message asks, and gives the reply if it has one.
fn act_on(event: Event, bus: &Sender<Published>) -> Option<String> {
    let (event, topic) = match event {
        Event::Subscribe { topic, .. } => ("subscribed", topic),
        Event::Unsubscribe { topic, .. } => ("unsubscribed", topic),
        Event::Message {
            topic,
            caller,
            payload,
            ..
        } => {
            // Ownership covers paths and not payloads, so subscribers are told who sent this.
            let from = caller.name();
            let text =
                json!({ "event": "message", "topic": topic, "from": from, "payload": payload });
            let text = text.to_string();
            // It fails only if nobody listens, and this very socket does.
            let _ = bus.send(Published { topic, text });
            return None;
        }
        _ => return None,
    };
    Some(json!({ "event": event, "topic": topic }).to_string())
}
