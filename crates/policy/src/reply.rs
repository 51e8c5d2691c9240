//! Tells the reading of a server's reply from the reading of everything else.
//!
//! The same types stand in requests, in config files and in replies. In the first two, an unknown
//! word or field is a mistake, and is refused. In a reply, it comes from a later server, and the
//! rest must still be read. serde hands no context down to a nested value, so the thread holds it.

use std::cell::Cell;

thread_local! {
    static IS_REPLY: Cell<bool> = const { Cell::new(false) };
}

/// Runs `read`, in which all that is deserialized counts as part of a reply.
pub fn reading<T>(read: impl FnOnce() -> T) -> T {
    /// Restores the mode after a panic too, since the thread may go on to serve requests.
    struct Restore(bool);

    impl Drop for Restore {
        fn drop(&mut self) {
            IS_REPLY.set(self.0);
        }
    }

    let _restore = Restore(IS_REPLY.replace(true));
    read()
}

/// Whether this is called from within [`reading`].
pub fn is_being_read() -> bool {
    IS_REPLY.get()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_mode_ends_with_the_outermost_reading_and_with_a_panic() {
        reading(|| {
            reading(|| ());
            assert!(is_being_read());
        });
        assert!(!is_being_read());
        std::panic::catch_unwind(|| reading(|| panic!("a broken reader"))).unwrap_err();
        assert!(!is_being_read());
    }
}
