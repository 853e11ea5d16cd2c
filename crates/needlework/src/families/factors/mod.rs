//! Searches that read each window backward, for as long as what they have read may be a factor of the
//! pattern: a stretch that occurs in it.
//!
//! | module | use it when | search, worst case |
//! | --- | --- | --- |
//! | [`bndm`] | the pattern fits in a machine word | `O(n·m)` |
//! | [`reverse_factor`] | the pattern is long, and the alphabet small | `O(n·m)` |
//! | [`turbo_reverse_factor`] | the same, and the worst case matters | `O(n)` |
//! | [`backward_oracle`] | the same, with a smaller automaton | `O(n·m)` |
//! | [`forward_dawg`] | you want the longest factor at every place; it alone reads forward | `O(n)` |

pub mod backward_oracle;
pub mod bndm;
pub mod forward_dawg;
pub mod oracle;
mod oracle_graph;
pub mod reverse_factor;
pub mod turbo_reverse_factor;
