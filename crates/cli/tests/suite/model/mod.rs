//! A plain model of who may do what, and random histories that hold a real server to it.
//!
//! The model is written from the manual, and uses none of Narthex's code. A history is a list of
//! steps. The model and a server each take every step, and must agree on whether it is done and on
//! what each credential may do afterwards.
//!
//! | File | Its job | A new feature adds |
//! | --- | --- | --- |
//! | `world` | What there is | its state |
//! | `steps` | What can happen | an `Action` |
//! | `rules/` | What the manual says of each step | its rule, and a `Why` for each refusal |
//! | `questions` | What is asked after a step, and the model's answers | a request, or a way of asking |
//! | `draw`, `generator` | A random step, and a seeded history | how its action is drawn, and a theme |
//! | `cases`, `coverage` | What the histories must reach | a case that must not be left to luck |
//! | `driver/` | The same steps and questions, over HTTP | its requests |
//! | `escalation` | That nobody hands out more than they have, by the server's answers alone | |
//! | `run`, `shrink` | Running a history, and shortening one that fails | |

/// Gives an enum the names of its variants, so that `coverage` knows of a new one at once.
macro_rules! named_variants {
    (
        $(#[$meta:meta])* $visibility:vis enum $name:ident {
            $($(#[$doc:meta])* $variant:ident $(($($tuple:tt)*))? $({$($fields:tt)*})?,)*
        }
    ) => {
        $(#[$meta])* $visibility enum $name {
            $($(#[$doc])* $variant $(($($tuple)*))? $({$($fields)*})?,)*
        }

        impl $name {
            $visibility const NAMES: &[&str] = &[$(stringify!($variant)),*];

            $visibility fn name(&self) -> &'static str {
                match self {
                    $(Self::$variant { .. } => stringify!($variant),)*
                }
            }
        }
    };
}

mod cases;
mod coverage;
mod draw;
mod driver;
mod escalation;
mod generator;
mod questions;
mod rules;
mod run;
mod shrink;
mod steps;
mod world;

use self::{coverage::Coverage, driver::Engine, generator::THEMES, run::run};
use crate::harness::*;

const STEPS: usize = 58;

/// Set to a seed, it runs that history alone.
const SEED_VARIABLE: &str = "NARTHEX_TEST_SEED";

#[tokio::test(flavor = "multi_thread", worker_threads = 2)]
async fn random_histories_agree_with_the_model_and_nobody_escalates() {
    if let Ok(seed) = std::env::var(SEED_VARIABLE) {
        println!("{}", check(seed.parse().unwrap()).await);
        return;
    }
    // A change to the generator changes every history, so more are run if a case is still missing.
    let histories = THEMES.len() * soaking(1, 6);
    let mut coverage = Coverage::default();
    for seed in (0..histories + 3 * THEMES.len()).step_by(2) {
        let (one, other) = tokio::join!(check(seed), check(seed + 1));
        coverage.add(one);
        coverage.add(other);
        if seed + 2 >= histories && coverage.missing().is_empty() {
            println!("In {} histories, {coverage}.", seed + 2);
            break;
        }
    }
    assert_eq!(
        coverage.missing(),
        [],
        "no history reached these; see `THEMES` and `DEEP`"
    );
}

async fn check(seed: usize) -> Coverage {
    // The databases take turns, and swap their themes after each round.
    let engine = [Engine::Sqlite, Engine::Postgres][(seed + seed / THEMES.len()) % 2];
    let history = generator::history(seed, soaking(STEPS, 2 * STEPS));
    let failure = match run(engine, &history).await {
        Ok(coverage) => return coverage,
        Err(failure) => failure,
    };
    let found = format!(
        "On {engine:?}, seed {seed} fails at step {}",
        failure.history.len()
    );
    println!("{found}: {}", failure.fault);
    let shrunk = shrink::shrink(engine, failure).await;
    let script = ["scripts/test --test suite", "scripts/soak"][soaking(0, 1)];
    panic!(
        "{found}. It shrinks to:\n\n{shrunk}\n\nTo run it again: {SEED_VARIABLE}={seed} {script} model::\n"
    );
}
