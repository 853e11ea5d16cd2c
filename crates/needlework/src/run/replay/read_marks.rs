//! Which text positions near the action have been read.

use std::ops::Range;

/// One bit for each position, from a little before the first read that it was told of.
///
/// A search never reads further back than `reach` behind any earlier read. So a stretch of text has
/// all its marks, if they were begun that far before it.
#[derive(Clone, Debug)]
pub(super) struct ReadMarks {
    reach: usize,
    /// The first position that it was told of, and the last.
    told: Option<(usize, usize)>,
    first_word: usize,
    words: Vec<u32>,
}

impl ReadMarks {
    /// For a pattern of `m` symbols. Some searches read up to two symbols outside their window.
    pub fn new(m: usize) -> Self {
        Self { reach: m + 4, told: None, first_word: 0, words: Vec::new() }
    }

    pub fn mark(&mut self, position: usize) {
        let (first, last) = self.told.get_or_insert((position, position));
        (*last, self.first_word) = (position, first.saturating_sub(self.reach) / 32);
        let word = position / 32 - self.first_word;
        if word >= self.words.len() {
            self.words.resize(word + 1, 0);
        }
        self.words[word] |= 1 << (position % 32);
    }

    /// Whether it has every mark from `columns` before wherever the search may work next.
    pub fn reaches_back(&self, columns: usize) -> bool {
        self.told.is_some_and(|(first, last)| first + 2 * self.reach + columns <= last)
    }

    /// The bits of these `words`, 32 positions to each.
    pub fn words(&self, words: Range<usize>) -> Vec<u32> {
        let kept = |word: usize| self.words.get(word.checked_sub(self.first_word)?).copied();
        words.map(|word| kept(word).unwrap_or(0)).collect()
    }
}
