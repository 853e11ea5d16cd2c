//! Searches that cut the pattern in two, and scan away from the cut.
//!
//! | module | use it when | search, worst case |
//! | --- | --- | --- |
//! | [`two_way`] | the worst case matters, and there is no memory for a table | `2n − m` comparisons |
//! | [`two_way_breslauer`] | the same, and comparisons are dear | `n + (n − m)/2` comparisons |

pub mod two_way;
pub mod two_way_breslauer;
