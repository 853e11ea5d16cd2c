//! Ideas with one algorithm each.
//!
//! | module | use it when | search, worst case |
//! | --- | --- | --- |
//! | [`z`] | you want the shortest proof of linear time | `2n` comparisons |
//! | [`shift_or`] | the pattern fits in a machine word | `n` reads |

pub mod shift_or;
pub mod z;
