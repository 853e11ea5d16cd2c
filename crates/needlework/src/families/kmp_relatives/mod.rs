//! Searches that start from KMP's borders, and make fewer comparisons at worst. All are as in Charras
//! and Lecroq's handbook.
//!
//! | module | what it adds | comparisons, at most |
//! | --- | --- | --- |
//! | [`simon`] | the DFA's few edges that do not lead to state 0 | `2n − 1` |
//! | [`colussi`] | an order of comparing | `3n/2` |
//! | [`galil_giancarlo`] | Colussi's, and a scan along runs | `3n/2` |
//! | [`apostolico_crochemore`] | the pattern's leading run is compared last | `3n/2` |

pub mod apostolico_crochemore;
pub mod colussi;
pub mod galil_giancarlo;
pub mod leading_run;
pub mod simon;
mod simon_graph;
