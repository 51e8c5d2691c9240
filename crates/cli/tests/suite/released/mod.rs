//! What was written against a release still works.
