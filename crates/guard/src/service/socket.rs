//! Checks a WebSocket's messages one by one, so that its upgrade may be anonymous.

use std::{collections::HashMap, fmt, sync::Arc, time::Duration};

use axum::http::request::Parts;
use narthex_client::{AppCheck, Secret, Timestamp};
use serde::Deserialize;
use serde_json::{Value, json};

use super::{Caller, Guard, decider::Presented};
use crate::Refusal;

const UNKNOWN_EVENT: u16 = 10000;
const UNKNOWN_TOPIC: u16 = 10001;
const SWITCHED_OFF: u16 = 10002;
const NOT_AUTHORIZED: u16 = 10004;
/// Whoever would decide could not be reached. It says nothing of the token.
const UNAVAILABLE: u16 = 10503;

/// What a topic is open to.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Topic {
    /// Subscribing and publishing.
    On,
    /// Subscribing. Only the service publishes.
    SubscribeOnly,
    /// Neither.
    Off,
}

/// The topics that a service has.
#[derive(Debug, Clone)]
pub struct Topics(Arc<HashMap<String, Topic>>);

impl Topics {
    /// These topics, and no others.
    pub fn new(topics: impl IntoIterator<Item = (impl Into<String>, Topic)>) -> Self {
        let topics = topics.into_iter().map(|(name, topic)| (name.into(), topic));
        Self(Arc::new(topics.collect()))
    }
}

/// One connection's subscriptions. It reads and writes nothing itself, and so suits any WebSocket.
pub struct Socket {
    guard: Guard,
    topics: Topics,
    /// Where the connection came from, with no credential.
    upgrade: Presented,
    /// When each subscription's token expires.
    subscriptions: HashMap<String, Option<Timestamp>>,
}

/// A message that was allowed.
#[derive(Debug)]
#[non_exhaustive]
pub enum Event {
    /// `subscribe`. The socket now has the subscription.
    #[non_exhaustive]
    Subscribe {
        /// The topic.
        topic: String,
        /// Whose token it came with.
        caller: Caller,
        /// Its `params`, without the token.
        params: Value,
    },
    /// `unsubscribe`, which needs no token.
    #[non_exhaustive]
    Unsubscribe {
        /// The topic.
        topic: String,
    },
    /// `message`: something to publish.
    #[non_exhaustive]
    Message {
        /// The topic.
        topic: String,
        /// Whose token it came with.
        caller: Caller,
        /// Its `payload`.
        payload: Value,
    },
}

/// A message that was refused, or a subscription that ended. As text it is the `error` event to
/// send; the socket stays open.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct SocketError {
    /// 10000: an unknown event. 10001: an unknown topic. 10002: one that is switched off.
    /// 10004: the token or the right. 10503: it could not be checked.
    pub code: u16,
    /// The cause, for people.
    pub description: String,
}

#[derive(Deserialize)]
struct Incoming {
    event: Kind,
    #[serde(default)]
    topic: String,
    #[serde(default)]
    params: Value,
    #[serde(default)]
    payload: Value,
}

#[derive(PartialEq, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Kind {
    Subscribe,
    Unsubscribe,
    Message,
}

impl Guard {
    /// The checks for one WebSocket connection.
    pub fn socket(&self, topics: &Topics) -> Socket {
        Socket {
            guard: self.clone(),
            topics: topics.clone(),
            upgrade: Presented::default(),
            subscriptions: HashMap::new(),
        }
    }

    /// The same for the connection that this request upgrades. Its address counts for each message, as an app
    /// with `networks` needs.
    pub fn socket_for(&self, upgrade: &Parts, topics: &Topics) -> Result<Socket, Refusal> {
        let upgrade = self.decider.present(upgrade, &upgrade.uri)?.only_address();
        Ok(Socket {
            upgrade,
            ..self.socket(topics)
        })
    }
}

impl Socket {
    /// Checks one message, `{event, topic, params: {token}}`, by its own token.
    pub async fn receive(&mut self, text: &str) -> Result<Event, SocketError> {
        let expected = "expected JSON whose event is subscribe, unsubscribe or message";
        let incoming =
            serde_json::from_str(text).map_err(|_| SocketError::new(UNKNOWN_EVENT, expected));
        let Incoming {
            event,
            topic,
            mut params,
            payload,
        } = incoming?;
        let state = self.topics.0.get(&topic).copied();
        let state =
            state.ok_or_else(|| SocketError::new(UNKNOWN_TOPIC, "there is no such topic"))?;
        let mut check = AppCheck::default();
        match (&event, state) {
            (Kind::Unsubscribe, _) => {
                self.subscriptions.remove(&topic);
                return Ok(Event::Unsubscribe { topic });
            }
            (_, Topic::Off) => {
                return Err(SocketError::new(
                    SWITCHED_OFF,
                    format!("{topic} is switched off"),
                ));
            }
            (Kind::Message, Topic::SubscribeOnly) => {
                return Err(SocketError::new(
                    SWITCHED_OFF,
                    format!("{topic} is for subscribing only"),
                ));
            }
            (Kind::Message, _) => check.publish = Some(topic.clone()),
            (Kind::Subscribe, _) => check.subscribe = Some(topic.clone()),
        }

        let token = params
            .as_object_mut()
            .and_then(|params| params.remove("token"));
        let token = token.and_then(|token| serde_json::from_value::<Secret>(token).ok());
        let Presented { bearer, nonce, .. } =
            Presented::bearer(token.as_ref().map(Secret::expose))?;
        let presented = Presented {
            bearer,
            nonce,
            ..self.upgrade.only_address()
        };
        let caller = Caller::admit(&self.guard, Arc::new(presented), check).await?;
        if event == Kind::Message {
            return Ok(Event::Message {
                topic,
                caller,
                payload,
            });
        }
        let expires_at = caller.profile().and_then(|profile| profile.expires_at);
        self.subscriptions.insert(topic.clone(), expires_at);
        Ok(Event::Subscribe {
            topic,
            caller,
            params,
        })
    }

    /// Whether what is published on `topic` may be sent on this socket now.
    pub fn is_subscribed(&self, topic: &str) -> bool {
        let live = |end: &Option<Timestamp>| end.is_none_or(|end| self.guard.clock.now() < end);
        self.subscriptions.get(topic).is_some_and(live)
    }

    /// Waits until a subscription's token expires, and gives the error that says so. Subscribing
    /// again with a newer token puts that off. It is safe to cancel, as in `select!`.
    pub async fn expired(&mut self) -> SocketError {
        while self.subscriptions.values().any(Option::is_some) {
            let ended = self
                .subscriptions
                .keys()
                .find(|topic| !self.is_subscribed(topic));
            if let Some(topic) = ended.cloned() {
                self.subscriptions.remove(&topic);
                let description =
                    format!("the subscription to {topic} ended when its token expired");
                return SocketError::new(NOT_AUTHORIZED, description);
            }
            // By steps, because the time of day may jump and a timer would not follow it.
            tokio::time::sleep(Duration::from_secs(1)).await;
        }
        std::future::pending().await
    }
}

impl SocketError {
    fn new(code: u16, description: impl Into<String>) -> Self {
        let description = description.into();
        Self { code, description }
    }
}

impl From<Refusal> for SocketError {
    fn from(refusal: Refusal) -> Self {
        let failed = refusal.code().status() >= 500;
        Self::new(
            if failed { UNAVAILABLE } else { NOT_AUTHORIZED },
            refusal.to_string(),
        )
    }
}

impl fmt::Display for SocketError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { code, description } = self;
        write!(
            f,
            "{}",
            json!({ "event": "error", "code": code, "description": description })
        )
    }
}

impl std::error::Error for SocketError {}
