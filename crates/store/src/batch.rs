//! Does for many requests at once what each would do by itself. Those that come while one batch is under
//! way make the next, so nobody waits for company.

use tokio::{
    sync::{Mutex, mpsc, oneshot},
    time::{Instant, timeout_at},
};

use crate::{Error, Result, db::TIMEOUT};

const MAX_BATCH: usize = 64;
const MAX_WAITING: usize = 1024;

struct Job<In, Out> {
    input: In,
    reply: oneshot::Sender<Result<Out>>,
    deadline: Instant,
}

pub struct Batched<In, Out> {
    sender: mpsc::Sender<Job<In, Out>>,
    waiting: Mutex<mpsc::Receiver<Job<In, Out>>>,
}

impl<In, Out> Default for Batched<In, Out> {
    fn default() -> Self {
        let (sender, waiting) = mpsc::channel(MAX_WAITING);
        Self {
            sender,
            waiting: Mutex::new(waiting),
        }
    }
}

impl<In, Out> Batched<In, Out> {
    pub async fn ask(&self, input: In) -> Result<Out> {
        let ((reply, replied), deadline) = (oneshot::channel(), Instant::now() + TIMEOUT);
        let answered = timeout_at(deadline, async {
            self.sender
                .send(Job {
                    input,
                    reply,
                    deadline,
                })
                .await
                .ok()?;
            replied.await.ok()
        });
        answered
            .await
            .ok()
            .flatten()
            .unwrap_or_else(|| Err(too_late()))
    }

    /// Answers for ever. `work` gives an output for each input, in their order.
    pub async fn serve<Work: Future<Output = Result<Vec<Out>>>>(
        &self,
        work: impl Fn(Vec<In>) -> Work,
    ) {
        let (mut waiting, mut jobs) = (self.waiting.lock().await, Vec::new());
        while waiting.recv_many(&mut jobs, MAX_BATCH).await > 0 {
            jobs.retain(|job| !job.reply.is_closed());
            let Some(deadline) = jobs.iter().map(|job| job.deadline).min() else {
                continue;
            };
            let (inputs, replies): (Vec<_>, Vec<_>) =
                jobs.drain(..).map(|job| (job.input, job.reply)).unzip();
            // Work is given up with the first who stops waiting, lest it be done for someone who was told that it failed.
            match timeout_at(deadline, work(inputs))
                .await
                .unwrap_or_else(|_| Err(too_late()))
            {
                Ok(outputs) => replies
                    .into_iter()
                    .zip(outputs)
                    .for_each(|(reply, output)| drop(reply.send(Ok(output)))),
                Err(error) => replies
                    .into_iter()
                    .for_each(|reply| drop(reply.send(Err(error.copy())))),
            }
        }
    }
}

fn too_late() -> Error {
    Error::storage(format!("no answer within {TIMEOUT:?}"))
}
