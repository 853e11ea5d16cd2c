//! Searches that read each window backward, for as long as what they have read may be a factor of the
//! pattern: a stretch that occurs in it.
//!
//! | module | use it when | search, worst case |
//! | --- | --- | --- |
//! | [`backward_oracle`] | the pattern is long, and the alphabet small | `O(n·m)` |

pub mod backward_oracle;
pub mod oracle;
mod oracle_graph;
