//! The data that runs are told in. It names no algorithm.

pub mod alphabet;
pub mod cost;
pub mod cues;
pub mod definition;
pub mod error;
pub mod folding;
pub mod graph;
pub mod limits;
pub mod options;
pub mod phase;
pub mod step;
pub mod symbols;
pub mod table;
pub mod tape;
pub mod unicode;
pub mod variables;
pub mod why;
