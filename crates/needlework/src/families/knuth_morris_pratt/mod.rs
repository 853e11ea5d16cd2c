//! Searches that never back up in the text.
//!
//! | module | use it when | search, worst case |
//! | --- | --- | --- |
//! | [`kmp`] | the text can be read only once, or the worst case matters | `2n` comparisons |
//! | [`kmp_strong`] | the same, with less delay on any one symbol | `2n` comparisons |
//! | [`kmp_dfa`] | each symbol must take the same time, and `σ·m` cells fit | `n` reads |
//! | [`finite_automaton`] | you want the DFA straight from its definition | `n` reads |

pub mod automaton;
pub mod finite_automaton;
pub mod kmp;
pub mod kmp_dfa;
pub mod kmp_strong;
