//! Warnings that must not go unseen.

/// A service may well have no log yet, so without one this goes to standard error.
pub(crate) fn warn(text: &str) {
    if tracing::enabled!(tracing::Level::WARN) {
        tracing::warn!("{text}");
    } else {
        eprintln!("warning: {text}");
    }
}
