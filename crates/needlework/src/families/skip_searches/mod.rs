//! Searches that probe the text at fixed intervals, so that every window covers one probe, and try only the
//! windows that agree with it. All are Charras, Lecroq and Pehoushek's, of 1998.
//!
//! A probe is a read, and makes no alignment.
//!
//! | module | use it when | search, worst case |
//! | --- | --- | --- |
//! | [`skip_search`] | the alphabet is large | `O(n·m)` |
//! | [`kmp_skip_search`] | the same, and the worst case matters | `O(n)` |
//! | [`alpha_skip_search`] | the alphabet is small, and the pattern long | `O(n·m)` |

pub mod alpha_skip_search;
mod factor_trie;
pub mod kmp_skip_search;
pub mod skip_search;
