//! Tables indexed by symbol. Books assume 256 symbols; Unicode has over a million, so only the
//! pattern's own get an entry, and all others share one.

use std::collections::BinaryHeap;

use crate::model::table::TableSpec;
use crate::run::narrator::Narrator;
use crate::{Probe, Symbol};

/// Symbols below this are looked up directly; the rest by binary search.
const DIRECT: usize = 256;

/// The distinct symbols of a pattern, in order.
#[derive(Clone, Debug)]
pub(crate) struct Alphabet {
    symbols: Vec<u32>,
    /// `rank` of each symbol below `DIRECT`.
    direct: Box<[u32; DIRECT]>,
}

impl Alphabet {
    pub fn of<S: Symbol>(pattern: &[S]) -> Self {
        let mut present = [false; DIRECT];
        // A heap sorts with a fraction of the code of `sort_unstable`, and this is in every download.
        let mut high = BinaryHeap::new();
        for &symbol in pattern {
            match present.get_mut(symbol.into() as usize) {
                Some(seen) => *seen = true,
                None => high.push(symbol.into()),
            }
        }
        let mut high = high.into_sorted_vec();
        high.dedup();
        let mut symbols: Vec<u32> = (0..DIRECT as u32).filter(|&c| present[c as usize]).collect();
        let mut direct = Box::new([(symbols.len() + high.len()) as u32; DIRECT]);
        for (rank, &symbol) in symbols.iter().enumerate() {
            direct[symbol as usize] = rank as u32;
        }
        symbols.append(&mut high);
        Self { symbols, direct }
    }

    pub fn symbols(&self) -> &[u32] {
        &self.symbols
    }

    pub fn len(&self) -> usize {
        self.symbols.len()
    }

    /// The place of `symbol` in the alphabet, or `len()` for any other symbol.
    #[inline(always)]
    pub fn rank(&self, symbol: impl Into<u32>) -> usize {
        let symbol = symbol.into();
        match self.direct.get(symbol as usize) {
            Some(&rank) => rank as usize,
            None => self.search(symbol),
        }
    }

    fn search(&self, symbol: u32) -> usize {
        self.symbols.binary_search(&symbol).unwrap_or(self.len())
    }
}

/// A number for each symbol, which tells a probe what is written to it.
#[derive(Clone, Debug)]
pub(crate) struct SymbolTable {
    spec: &'static TableSpec,
    alphabet: Alphabet,
    /// By rank, so the last is for all other symbols.
    by_rank: Vec<i32>,
    /// A copy for the symbols below `DIRECT`, which spares a search's inner loop a second load.
    direct: Box<[i32; DIRECT]>,
}

impl SymbolTable {
    /// A table with this `value` for every symbol.
    pub fn filled<S: Symbol, P: Probe>(
        spec: &'static TableSpec,
        pattern: &[S],
        value: isize,
        tell: &mut Narrator<P>,
    ) -> Self {
        let alphabet = Alphabet::of(pattern);
        alphabet.symbols().iter().for_each(|&symbol| tell.write(spec.of(symbol, 0), value));
        tell.write(spec.at(0), value);
        let by_rank = vec![value as i32; alphabet.len() + 1];
        Self { spec, alphabet, by_rank, direct: Box::new([value as i32; DIRECT]) }
    }

    #[inline(always)]
    pub fn get(&self, symbol: impl Into<u32>) -> isize {
        let symbol = symbol.into();
        let direct = self.direct.get(symbol as usize);
        *direct.unwrap_or_else(|| &self.by_rank[self.alphabet.search(symbol)]) as isize
    }

    /// The entries for the pattern's own symbols.
    pub fn size(&self) -> usize {
        self.alphabet.len()
    }

    /// Sets the number for one of the pattern's symbols.
    pub fn set<P: Probe>(&mut self, symbol: impl Into<u32>, value: isize, tell: &mut Narrator<P>) {
        let symbol = symbol.into();
        self.by_rank[self.alphabet.rank(symbol)] = value as i32;
        if let Some(direct) = self.direct.get_mut(symbol as usize) {
            *direct = value as i32;
        }
        tell.write(self.spec.of(symbol, 0), value);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ranks_follow_symbol_order_and_strangers_come_last() {
        let alphabet = Alphabet::of(&['😀', 'b', 'ç', 'b', '中', 'a']);
        let ranks = ['a', 'b', 'ç', '中', '😀', 'z', '文'].map(|symbol| alphabet.rank(symbol));
        assert_eq!(ranks, [0, 1, 2, 3, 4, 5, 5]);
    }
}
