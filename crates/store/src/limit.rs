//! Bounds how many are doing something at once: in all, and from one address.

use std::{
    collections::HashMap,
    net::{IpAddr, Ipv4Addr, Ipv6Addr},
    sync::{Arc, Mutex, MutexGuard, PoisonError},
};

/// Those who are doing it.
pub struct ConcurrencyLimit {
    most: usize,
    most_from_one: usize,
    present: Arc<InUse>,
}

#[derive(Default)]
struct InUse(Mutex<(usize, HashMap<IpAddr, usize>)>);

/// One place within a [`ConcurrencyLimit`], until it is dropped.
#[must_use]
pub struct Slot {
    from: IpAddr,
    present: Arc<InUse>,
}

impl ConcurrencyLimit {
    /// One with room for `most`, of whom one address may have `most_from_one`.
    pub fn new(most: usize, most_from_one: usize) -> Self {
        Self {
            most,
            most_from_one,
            present: Arc::default(),
        }
    }

    /// Whether there is no room for anyone.
    pub fn is_full(&self) -> bool {
        self.present.lock().0 >= self.most
    }

    /// A place, unless there is no room for this address.
    pub fn enter(&self, address: IpAddr) -> Option<Slot> {
        let (from, (all, by_address)) = (subscriber(address), &mut *self.present.lock());
        if *all >= self.most
            || by_address
                .get(&from)
                .is_some_and(|own| *own >= self.most_from_one)
        {
            return None;
        }
        *all += 1;
        *by_address.entry(from).or_default() += 1;
        Some(Slot {
            from,
            present: Arc::clone(&self.present),
        })
    }
}

impl InUse {
    fn lock(&self) -> MutexGuard<'_, (usize, HashMap<IpAddr, usize>)> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Drop for Slot {
    fn drop(&mut self) {
        let (all, by_address) = &mut *self.present.lock();
        *all -= 1;
        if let Some(own @ 2..) = by_address.remove(&self.from) {
            by_address.insert(self.from, own - 1);
        }
    }
}

/// The address that stands for whoever has `address`. In IPv6, one subscriber has a whole /64.
pub fn subscriber(address: IpAddr) -> IpAddr {
    match address.to_canonical() {
        IpAddr::V6(address) => Ipv6Addr::from_bits(address.to_bits() >> 64 << 64).into(),
        address => address,
    }
}

/// The address that stands for the site around `address`: a /24, or in IPv6 a /48.
pub fn network(address: IpAddr) -> IpAddr {
    match address.to_canonical() {
        IpAddr::V4(address) => Ipv4Addr::from_bits(address.to_bits() >> 8 << 8).into(),
        IpAddr::V6(address) => Ipv6Addr::from_bits(address.to_bits() >> 80 << 80).into(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_subscriber_cannot_fill_it_and_a_place_that_is_left_is_free() {
        let limit = ConcurrencyLimit::new(3, 2);
        let enter = |address: &str| limit.enter(address.parse().unwrap());
        let (first, _second) = (enter("2001:db8::1").unwrap(), enter("2001:db8::2").unwrap());
        assert!(enter("2001:db8::3").is_none());
        let _third = enter("192.0.2.1").unwrap();
        assert!(enter("192.0.2.2").is_none());
        drop(first);
        assert!(enter("2001:db8::3").is_some());
    }
}
