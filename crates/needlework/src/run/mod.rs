//! Running an algorithm: to find, to count, or to show any step.

pub mod detail;
pub mod machine_replay;
pub mod matches;
pub mod method;
pub mod narrator;
pub mod prelude;
pub mod probe;
pub mod recognizer;
pub mod replay;
pub mod searcher;
