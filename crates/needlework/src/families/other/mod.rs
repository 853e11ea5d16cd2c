//! Ideas with one algorithm each.
//!
//! | module | use it when | search, worst case |
//! | --- | --- | --- |
//! | [`z`] | you want the shortest proof of linear time | `2n` comparisons |
//! | [`shift_or`] | the pattern fits in a machine word | `n` reads |
//! | [`shift_and`] | the same, with 1 for a match | `O(n·⌈m/32⌉)` |
//! | [`packed_pair`] | you want speed on real text and a real processor | `O(n·m)` |

mod lanes;
pub mod packed_pair;
pub mod shift_and;
pub mod shift_or;
pub mod z;
