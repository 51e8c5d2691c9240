//! Shortens a history that fails, until it needs each of its steps.

use super::{
    driver::Engine,
    rules::Why,
    run::{Failure, run},
    steps::Step,
    world::World,
};

pub(super) async fn shrink(engine: Engine, mut failure: Failure) -> Failure {
    let fails = async |history| run(engine, &without_skipped(history)).await.err();
    let mut size = failure.history.len();
    loop {
        // Removes runs of steps, from half of the history down to single ones. The last step stays.
        size = size.div_ceil(2);
        let complexity_before = complexity(&failure.history);
        let mut end = failure.history.len().saturating_sub(1);
        while end > 0 {
            let start = end.saturating_sub(size);
            let mut shorter = failure.history.clone();
            shorter.drain(start..end);
            failure = fails(shorter).await.unwrap_or(failure);
            end = start.min(failure.history.len() - 1);
        }
        if size > 1 {
            continue;
        }
        // What root can do as well needs none of the steps that made another caller.
        for index in 0..failure.history.len() {
            let mut simpler = failure.history.clone();
            if let Some(step) = simpler.get_mut(index).filter(|step| needs_a_caller(step)) {
                step.by = "root";
                failure = fails(simpler).await.unwrap_or(failure);
            }
        }
        if complexity(&failure.history) == complexity_before {
            return failure;
        }
    }
}

fn complexity(history: &[Step]) -> usize {
    history.len() + history.iter().filter(|step| needs_a_caller(step)).count()
}

fn needs_a_caller(step: &Step) -> bool {
    !matches!(step.by, "root" | "stranger")
}

/// Drops the steps that have lost what they name.
fn without_skipped(mut history: Vec<Step>) -> Vec<Step> {
    let mut world = World::new();
    history.retain(|&step| match world.after(step) {
        Ok(after) => {
            world = after;
            true
        }
        Err(why) => why != Why::Skipped,
    });
    history
}
