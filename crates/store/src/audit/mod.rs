//! The audit log.

pub mod event;
mod reference;
mod refusals;
mod retention;
mod search;

use std::{
    collections::HashMap,
    sync::{Mutex, PoisonError},
    time::Duration,
};

pub use event::Event;
use narthex_client::CallerId;
pub use reference::Reference;
pub(crate) use refusals::RefusalLog;
pub use refusals::Refused;
pub use search::{OUTCOMES, Position, Search};

/// How many of one caller's refusals are stored in a minute, on each node. The rest only reach the
/// process log, so that a caller without rights cannot keep the database busy.
const REFUSALS_A_MINUTE: u32 = 300;

/// Counts refusals by caller, within the current minute.
#[derive(Default)]
pub(crate) struct RefusalBudget(Mutex<(u64, HashMap<Option<CallerId>, u32>)>);

impl RefusalBudget {
    pub(crate) fn spend(&self, caller: Option<CallerId>, elapsed: Duration) -> bool {
        let mut guard = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let (minute, counts) = &mut *guard;
        if *minute != elapsed.as_secs() / 60 {
            (*minute, *counts) = (elapsed.as_secs() / 60, HashMap::new());
        }
        let count = counts.entry(caller).or_default();
        *count = count.saturating_add(1);
        *count <= REFUSALS_A_MINUTE
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_callers_refusals_are_stored_up_to_a_budget_each_minute() {
        let budget = RefusalBudget::default();
        let noisy = Some(uuid::Uuid::nil().into());
        let stored = (0..1000).filter(|_| budget.spend(noisy, Duration::ZERO));
        assert_eq!(stored.count(), REFUSALS_A_MINUTE as usize);
        assert!(budget.spend(None, Duration::ZERO));
        assert!(budget.spend(noisy, Duration::from_secs(60)));
    }
}
