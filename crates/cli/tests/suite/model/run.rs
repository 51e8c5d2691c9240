//! Takes the model and a new server through one history.

use std::{fmt, panic::AssertUnwindSafe};

use futures_util::FutureExt;

use super::{
    coverage::Coverage,
    driver::{Driver, Engine},
    escalation::{self, Answers},
    questions::*,
    rules::Why,
    steps::Step,
    world::*,
};
use crate::harness::soaking;

pub(super) struct Failure {
    /// The steps that were taken. The last one showed the fault.
    pub(super) history: Vec<Step>,
    pub(super) fault: String,
}

struct Run {
    world: World,
    driver: Driver,
    answers: Answers,
    coverage: Coverage,
}

/// Which questions are put to the server.
#[derive(Clone, Copy)]
enum Asking {
    Everything,
    /// Those whose answers should have changed, and those about the credential whose turn it is. The
    /// guard is asked about one request. Asking everything each time would leave CI few steps.
    Changes {
        turn: Name,
        request: Request,
    },
}

pub(super) async fn run(engine: Engine, steps: &[Step]) -> Result<Coverage, Failure> {
    let mut run = Run {
        world: World::new(),
        driver: Driver::start(engine).await,
        answers: Answers::new(),
        coverage: Coverage::default(),
    };
    let (mut history, mut result) = (Vec::new(), run.ask(Asking::Everything).await);
    for &step in steps {
        if result.is_err() {
            break;
        }
        history.push(step);
        let asking = run.asking(history.len(), steps.len());
        let taken = AssertUnwindSafe(run.take(step, asking))
            .catch_unwind()
            .await;
        result = taken.unwrap_or_else(|_| Err("a request failed; see the panic above".to_owned()));
    }
    run.driver.stop().await;
    match result {
        Ok(()) => Ok(run.coverage),
        Err(fault) => Err(Failure { history, fault }),
    }
}

impl Run {
    fn asking(&self, number: usize, last: usize) -> Asking {
        if number == last || number.is_multiple_of(soaking(last, 16)) {
            return Asking::Everything;
        }
        Asking::Changes {
            turn: self.world.credentials.keys().cycle().nth(number).unwrap(),
            request: Request::all().cycle().nth(number).unwrap(),
        }
    }

    async fn take(&mut self, step: Step, asking: Asking) -> Result<(), String> {
        let (before, answers_before) = (self.world.clone(), self.answers.clone());
        let verdict = before.after(step);
        self.coverage.count_step(&before, step, &verdict);
        let outcome = match verdict {
            Err(Why::Skipped) => Err("nothing".to_owned()),
            _ => self.driver.perform(&before, step).await,
        };
        let agreement = match (verdict, &outcome) {
            (Ok(after), Ok(())) => {
                self.world = after;
                self.ask(asking).await
            }
            (Err(_), Err(_)) => self.ask(asking).await,
            (Ok(_), Err(refusal)) => Err(format!(
                "the model allows it, and the server says {refusal}"
            )),
            (Err(why), Ok(())) => {
                // The answers will show whether anyone gained by it.
                let _differences = self.ask(Asking::Everything).await;
                Err(format!("the server allows it, and the model says {why:?}"))
            }
        };
        if outcome.is_ok() {
            escalation::check(&before, step, &answers_before, &self.answers)?;
        }
        agreement
    }

    /// Notes the server's answers, and names the first that is not the model's.
    async fn ask(&mut self, asking: Asking) -> Result<(), String> {
        let mut agreement = Ok(());
        for (name, kind) in self.driver.credentials() {
            for (question, answer) in self.driver.ask(name, self.due(name, kind, asking)).await {
                let expected = self.world.answer(name, question);
                if answer != expected && agreement.is_ok() {
                    let why = self.world.caller(name).err();
                    let why = why.map(|why| format!(" ({why:?})")).unwrap_or_default();
                    agreement = Err(format!(
                        "for {name} at {question:?}, the server says {answer:?} and the model {expected:?}{why}"
                    ));
                }
                self.coverage.count_answer(kind, question, &answer);
                if question.repeats().is_none() {
                    self.answers
                        .entry(name)
                        .or_default()
                        .insert(question, answer);
                }
            }
        }
        agreement
    }

    fn due(&self, name: Name, kind: Kind, asking: Asking) -> Vec<Question> {
        let expected = |question| self.world.answer(name, question);
        let has_changed = |question| {
            let known = self.answers.get(name).and_then(|it| it.get(&question));
            known != Some(&expected(question))
        };
        let mut questions = Question::about(kind);
        questions.retain(|&question| match (asking, question.repeats()) {
            (Asking::Everything, _) => true,
            (Asking::Changes { turn, .. }, None) => name == turn || has_changed(question),
            (Asking::Changes { turn, request }, Some(it)) => {
                it == request && (name == turn || has_changed(Question::Gate(it)))
            }
        });
        // Passing spends a one-time token, so that is left to a step.
        if kind == Kind::OneTime && self.world.caller(name).is_ok() {
            questions.retain(|&it| it == Question::Introspect || !expected(it).is_yes());
        }
        questions
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for step in &self.history {
            writeln!(f, "    {step}")?;
        }
        write!(f, "\nAt the last step: {}", self.fault)
    }
}
