//! What was written against a release still works.

mod later_server;
