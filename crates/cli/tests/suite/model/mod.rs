//! A plain model of who may do what, and random histories that hold a real server to it.
