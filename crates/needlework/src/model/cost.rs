//! What an algorithm costs: in general, at most, and on the inputs that suit it best and worst.

use crate::{Error, limits};

/// Orders of growth, for a text of `n` symbols and a pattern of `m`, `σ` of them distinct.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "js", derive(serde::Serialize, tsify::Tsify), serde(rename_all = "camelCase"))]
#[non_exhaustive]
pub struct Complexity {
    /// The time to build the tables.
    pub preprocessing_time: &'static str,
    /// The space to build them.
    pub preprocessing_space: &'static str,
    /// The time to search, at worst.
    pub search_time: &'static str,
    /// The space that the search needs, the tables that it uses included.
    pub search_space: &'static str,
}

impl Complexity {
    /// Each is a time, then a space.
    pub(crate) const fn new(preprocessing: [&'static str; 2], search: [&'static str; 2]) -> Self {
        let ([preprocessing_time, preprocessing_space], [search_time, search_space]) =
            (preprocessing, search);
        Self { preprocessing_time, preprocessing_space, search_time, search_space }
    }
}

/// An amount of work, as a function of the lengths of the text and the pattern.
#[derive(Clone, Copy, Debug)]
pub struct Formula {
    /// As a book would print it.
    pub printed: &'static str,
    value: fn(u64, u64) -> u64,
}

impl Formula {
    pub(crate) const N_OVER_M: Self = Self::new("n/m", |n, m| n / m);
    pub(crate) const TWO_N_OVER_M: Self = Self::new("2n/m", |n, m| 2 * n / m);
    pub(crate) const THREE_N_OVER_M: Self = Self::new("3n/m", |n, m| 3 * n / m);
    pub(crate) const THREE_HALVES_N: Self = Self::new("3n/2", |n, _| 3 * n / 2);
    pub(crate) const N: Self = Self::new("n", |n, _| n);
    pub(crate) const TWO_N: Self = Self::new("2n", |n, _| 2 * n);
    pub(crate) const N_TIMES_M: Self = Self::new("n·m", |n, m| n * m);

    pub(crate) const fn new(printed: &'static str, value: fn(u64, u64) -> u64) -> Self {
        Self { printed, value }
    }

    /// Its value, unless the pattern is empty or longer than the text.
    pub fn value(self, n: usize, m: usize) -> Option<u64> {
        (1..=n).contains(&m).then(|| (self.value)(n as u64, m as u64))
    }
}

/// A family of inputs, one for each `n` and `m`, on which an algorithm does its best or its worst.
///
/// ```
/// use needlework::Algorithm;
///
/// let worst = Algorithm::BruteForce.worst_case();
/// assert_eq!(worst.reads.printed, "n·m");
/// assert_eq!(worst.input(6, 3)?, ("aab".to_string(), "aaaaaa".to_string()));
/// # Ok::<(), needlework::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Case {
    /// What the reads tend to, as `m` grows and `n` grows faster.
    pub reads: Formula,
    pattern: Word,
    text: Word,
}

/// A string of `a`s and `b`s: given `m`, whether the symbol at a position is a `b`.
pub(crate) type Word = fn(usize, usize) -> bool;

pub(crate) const ALL_A: Word = |_, _| false;
pub(crate) const ALL_B: Word = |_, _| true;
pub(crate) const B_FIRST: Word = |_, at| at == 0;
pub(crate) const B_LAST: Word = |m, at| at + 1 == m;
pub(crate) const B_IN_THE_MIDDLE: Word = |m, at| at == m / 2;

impl Case {
    pub(crate) const fn new(pattern: Word, text: Word, reads: Formula) -> Self {
        Self { reads, pattern, text }
    }

    /// The pattern of `m` symbols and the text of `n`.
    ///
    /// # Errors
    /// If `m` is 0, or either length is past the [`limits`].
    pub fn input(self, n: usize, m: usize) -> Result<(String, String), Error> {
        limits::check_pattern(m)?;
        if n > limits::TEXT_SYMBOLS {
            return Err(Error::TextTooLarge { limit: limits::TEXT_SYMBOLS });
        }
        let spell =
            |word: Word, length| (0..length).map(move |at| if word(m, at) { 'b' } else { 'a' });
        Ok((spell(self.pattern, m).collect(), spell(self.text, n).collect()))
    }
}
