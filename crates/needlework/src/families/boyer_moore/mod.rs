//! Searches that skip text, by a table of safe shifts.
//!
//! | module | use it when | search, worst case |
//! | --- | --- | --- |
//! | [`bad_character`] | the alphabet is large, and you want Boyer–Moore's simplest rule | `O(n·m)` |
//! | [`next_character`] | the same, with shifts of up to `m + 1` | `O(n·m)` |
//! | [`good_suffix`] | the alphabet is small or unknown | `O(n·m)` |
//! | [`next_character_good_suffix`] | you want the larger of those two shifts | `O(n·m)` |
//! | [`boyer_moore`] | the pattern is long, and matches are few | `O(n·m)` |
//! | [`boyer_moore_galil`] | the same, but matches may overlap | `O(n)` |
//! | [`horspool`] | you want most of that speed from one small table | `O(n·m)` |
//! | [`raita`] | the same, on text whose neighbouring letters go together | `O(n·m)` |
//! | [`quick_search`] | the pattern is short, and the code should be too | `O(n·m)` |
//! | [`horspool_reverse`], [`boyer_moore_langmead`], [`bad_character_galil`] | your course has that variant | `O(n·m)` |

pub mod bad_character;
pub mod bad_character_galil;
pub mod boyer_moore;
pub mod boyer_moore_galil;
pub mod boyer_moore_langmead;
pub mod good_suffix;
pub mod horspool;
pub mod horspool_reverse;
pub mod next_character;
pub mod next_character_good_suffix;
pub mod quick_search;
pub mod raita;
