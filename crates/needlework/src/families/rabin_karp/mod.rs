//! Searches that compare hashes first.
//!
//! | module | use it when | search, worst case |
//! | --- | --- | --- |
//! | [`rabin_karp`] | you want to see hashing at work | `O(n·m)` |
//! | [`rabin_karp_monte_carlo`] | a rare wrong answer is a fair price for linear time | `O(n)` |

pub mod rabin_karp;
pub mod rabin_karp_monte_carlo;
