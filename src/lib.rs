//! The tests and examples of the workspace belong to this package; it has no code of its own.
