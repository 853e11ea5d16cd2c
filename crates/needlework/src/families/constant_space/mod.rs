//! Linear searches that keep a few numbers and no table, as [Two-Way](super::two_way) does. Both are as in
//! Charras and Lecroq's handbook.
//!
//! | module | use it when | comparisons, at most |
//! | --- | --- | --- |
//! | [`galil_seiferas`] | symbols can only be tested for equality | `5n` |
//! | [`ordered_alphabets`] | there is no time for any preprocessing | `6n + 5`, with its tests of order |

pub mod galil_seiferas;
pub mod ordered_alphabets;
pub mod prefix_periods;
