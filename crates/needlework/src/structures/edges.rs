//! The edges of an automaton, by state and symbol. A table of states × symbols would not fit.

use std::collections::HashMap;
use std::hash::{BuildHasherDefault, Hasher};

use crate::Symbol;

/// A number for each edge, under its [`key`].
pub(crate) type Edges = HashMap<u64, u32, BuildHasherDefault<Scatter>>;

#[inline(always)]
pub(crate) fn key(state: usize, symbol: impl Symbol) -> u64 {
    (state as u64) << 32 | u64::from(symbol.into())
}

/// One multiplication. The default hasher would take most of the search's time.
#[derive(Default)]
pub(crate) struct Scatter(u64);

impl Hasher for Scatter {
    fn write(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.write_u64(byte.into()));
    }

    #[inline(always)]
    fn write_u64(&mut self, number: u64) {
        self.0 = (self.0 ^ number).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    }

    /// The high bits of a product are the well-mixed ones, and the table looks at the low.
    #[inline(always)]
    fn finish(&self) -> u64 {
        self.0.rotate_left(26)
    }
}
