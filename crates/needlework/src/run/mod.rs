//! Running an algorithm: to find, to count, or to show any step.

pub mod checkpoints;
pub mod counting;
pub mod detail;
pub mod matches;
pub mod method;
pub mod narrator;
pub mod prelude;
pub mod probe;
pub mod program;
pub mod query;
pub mod recognizer;
pub mod replay;
pub mod searcher;
