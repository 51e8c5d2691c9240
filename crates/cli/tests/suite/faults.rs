//! PostgreSQL fails under load, in each of its ways, and comes back.
//!
//! The server is a process with the system's clock, so these take as long as the five seconds that they are about.

use std::{
    sync::{Arc, Mutex},
    time::Duration,
};

use narthex_client::{Clock, SystemClock};
use tokio::{task::JoinSet, time::sleep};

use crate::harness::*;

#[derive(Debug, Clone, Copy)]
enum Fault {
    Stopped,
    Frozen,
    Cut,
    Silent,
}

macro_rules! with_each_fault {
    ($($test:tt)*) => {
        for_each! {
            { stopped: Fault::Stopped, frozen: Fault::Frozen, cut: Fault::Cut, silent: Fault::Silent }
            $($test)*
        }
    };
}

#[derive(Debug, Clone, Copy, PartialEq)]
enum Operation {
    Good,
    Revoked,
    Ready,
    SignIn,
    Write,
}

#[derive(Debug)]
struct Answer {
    page: Operation,
    asked_at: Duration,
    took: Duration,
    status: u16,
}

/// Requests that are repeated until this is dropped.
#[derive(Default)]
struct Load {
    callers: JoinSet<()>,
    answers: Arc<Mutex<Vec<Answer>>>,
}

impl Load {
    fn repeat(&mut self, page: Operation, caller: &Api, ask: fn(&Api) -> Pending) {
        let (caller, answers) = (caller.clone(), Arc::clone(&self.answers));
        self.callers.spawn(async move {
            loop {
                let asked_at = SystemClock.elapsed();
                let status = ask(&caller).await.status;
                answers.lock().unwrap().push(Answer {
                    page,
                    asked_at,
                    took: SystemClock.elapsed() - asked_at,
                    status,
                });
                sleep(Duration::from_millis(40)).await;
            }
        });
    }

    /// Waits until each errand that was asked after `start` has had one of its `statuses`.
    async fn await_each(&self, start: Duration, statuses: impl Fn(Operation) -> &'static [u16]) {
        let each = [
            Operation::Good,
            Operation::Revoked,
            Operation::Ready,
            Operation::SignIn,
            Operation::Write,
        ];
        let had = |page| {
            self.answers.lock().unwrap().iter().any(|it| {
                it.page == page && it.asked_at > start && statuses(page).contains(&it.status)
            })
        };
        eventually("each errand is answered so", async || {
            each.into_iter().all(had)
        })
        .await;
    }
}

#[apply(with_each_fault)]
async fn no_answer_is_wrong_and_the_node_recovers_by_itself(fault: Fault) {
    let mut postgres = Cluster::start();
    let db = postgres.database().await;
    let (relay, relayed) = Relay::before(&db).await;
    std::fs::write(
        db.folder.path().join("narthex.toml"),
        "apps.wiki.url = 'http://wiki.test'",
    )
    .unwrap();
    let node = Process::serve(&relayed).await;
    let (root, other_node) = (node.set_up().await, Process::serve(&db).await);
    let token = root.api_token(&["all:write"]).await;

    for round in 0..soaking(1, 5) {
        let leaver = root
            .create_service(&format!("leaver{round}"), &[global("viewer")])
            .await;
        let path = format!("/users/{}", leaver.get("/users/me").await.ok()["id"].text());
        let revoke = || token.at(&other_node.url).delete(&path);
        let mut load = Load::default();
        for _ in 0..2 {
            load.repeat(Operation::Good, &root, |caller| {
                caller.gate("GET", "http://wiki.test/")
            });
            load.repeat(Operation::Revoked, &leaver, |caller| {
                caller.gate("GET", "http://wiki.test/")
            });
        }
        load.repeat(Operation::Ready, &node, |caller| caller.fetch("/readyz"));
        load.repeat(Operation::SignIn, &token, |caller| {
            caller.login("root", &caller.token().text())
        });
        load.repeat(Operation::Write, &token, |caller| {
            caller.post("/invites", json!({}))
        });
        load.await_each(Duration::ZERO, |_| &[200, 201]).await;

        match fault {
            Fault::Stopped => postgres.control("stop"),
            Fault::Frozen => postgres.control("freeze"),
            Fault::Cut => relay.set(Network::Cut),
            Fault::Silent => relay.set(Network::Silent),
        }
        let stale_at = SystemClock.elapsed() + 5 * SECOND;
        let is_up = matches!(fault, Fault::Cut | Fault::Silent);
        // What the node had begun holds its locks until PostgreSQL gives up on it.
        if is_up {
            eventually("the other node revokes", async || {
                revoke().await.status == 204
            })
            .await;
        }
        load.await_each(stale_at, |_| &[503]).await;

        let mended_at = SystemClock.elapsed();
        match fault {
            Fault::Stopped => postgres.control("start"),
            Fault::Frozen => postgres.control("thaw"),
            Fault::Cut | Fault::Silent => relay.set(Network::Whole),
        }
        let back_at = SystemClock.elapsed();
        let right = |page| {
            if page == Operation::Revoked && is_up {
                &[401][..]
            } else {
                &[200, 201]
            }
        };
        load.await_each(mended_at, right).await;
        let recovery = SystemClock.elapsed() - back_at;

        let answers = load.answers.lock().unwrap();
        for answer in answers.iter() {
            let is_right = match answer.asked_at {
                at if at < stale_at => {
                    answer.status < 300 || right(answer.page).contains(&answer.status)
                }
                at => at + answer.took > mended_at && right(answer.page).contains(&answer.status),
            };
            assert!(is_right || answer.status == 503, "{answer:?}");
        }
        let slowest = answers.iter().map(|answer| answer.took).max().unwrap();
        println!(
            "{fault:?}: {} answers, the slowest in {slowest:.1?}; recovered in {recovery:.1?}",
            answers.len()
        );
    }
}
