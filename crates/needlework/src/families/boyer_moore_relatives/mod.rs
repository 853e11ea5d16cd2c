//! Searches that start from Boyer–Moore's shifts, and remember more, look further or change the order.
//! All are as in Charras and Lecroq's handbook.
//!
//! | module | what it adds | search, worst case |
//! | --- | --- | --- |
//! | [`turbo_bm`] | the last matched suffix is remembered | `O(n)` |
//! | [`apostolico_giancarlo`] | every matched suffix is remembered | `O(n)` |
//! | [`tuned_bm`] | a loop of look-ups alone | `O(n·m)` |
//! | [`smith`] | the larger of Horspool's and Sunday's shifts | `O(n·m)` |
//! | [`zhu_takaoka`], [`berry_ravindran`] | two symbols decide the shift | `O(n·m)` |
//! | [`optimal_mismatch`], [`maximal_shift`], [`reverse_colussi`] | an order of comparing | `O(n·m)` |

pub mod apostolico_giancarlo;
pub mod berry_ravindran;
pub mod maximal_shift;
pub mod optimal_mismatch;
pub mod reverse_colussi;
pub mod reverse_colussi_tables;
pub mod smith;
pub mod sorted_search;
pub mod tuned_bm;
pub mod turbo_bm;
pub mod zhu_takaoka;
