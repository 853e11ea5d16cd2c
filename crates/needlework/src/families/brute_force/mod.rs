//! Searches that try every window, or nearly, and keep no table.
//!
//! | module | use it when | search, worst case |
//! | --- | --- | --- |
//! | [`brute_force`] | the pattern is short, or as the measure of the others | `O(n·m)` |
//! | [`brute_force_backup`] | you want to see the backing up that KMP removes | `O(n·m)` |
//! | [`brute_force_reverse`] | you want Boyer–Moore's direction without its shifts | `O(n·m)` |
//! | [`not_so_naive`] | you want to pass some windows, and keep no table | `O(n·m)` |

pub mod brute_force;
pub mod brute_force_backup;
pub mod brute_force_reverse;
pub mod not_so_naive;
