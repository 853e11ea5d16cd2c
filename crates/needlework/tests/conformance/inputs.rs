//! Inputs on which searches have something to do, and the answer by definition.

use needlework::{Algorithm, Searcher};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

pub fn searcher(algorithm: Algorithm, pattern: &[u8]) -> Searcher<u8> {
    Searcher::new(algorithm, pattern).unwrap()
}

pub fn symbols(string: impl AsRef<[u8]>) -> Vec<u32> {
    string.as_ref().iter().map(|&byte| byte.into()).collect()
}

pub fn naive_matches(pattern: &[u8], text: &[u8]) -> Vec<usize> {
    (0..text.len()).filter(|&s| text[s..].starts_with(pattern)).collect()
}

/// Every word over the first `letters` letters with a length in `lengths`.
pub fn words(letters: u8, lengths: std::ops::RangeInclusive<u32>) -> Vec<Vec<u8>> {
    let base = u32::from(letters);
    let word = move |length, number: u32| {
        (0..length).map(|place| b'a' + (number / base.pow(place) % base) as u8).collect()
    };
    lengths.flat_map(|length| (0..base.pow(length)).map(move |n| word(length, n))).collect()
}

/// Calls `check` with every algorithm on all short binary and ternary inputs.
pub fn for_all_short_inputs(mut check: impl FnMut(&Searcher<u8>, &[u8])) {
    for (letters, longest_pattern, longest_text) in [(2, 5, 10), (3, 3, 6)] {
        let texts = words(letters, 0..=longest_text);
        for pattern in words(letters, 1..=longest_pattern) {
            for &algorithm in Algorithm::ALL {
                let searcher = searcher(algorithm, &pattern);
                texts.iter().for_each(|text| check(&searcher, text));
            }
        }
    }
}

/// Names an input in a failure message.
pub fn describe(searcher: &Searcher<u8>, text: &[u8]) -> String {
    let (pattern, text) = (searcher.pattern().escape_ascii(), text.escape_ascii());
    format!("{}: {pattern} in {text}", searcher.algorithm())
}

pub fn seeded(cases: u32) -> ProptestConfig {
    let rng_seed = RngSeed::Fixed(1977);
    ProptestConfig { cases, rng_seed, failure_persistence: None, ..ProptestConfig::default() }
}

/// A nearly periodic pattern of up to `longest` symbols, and a text made of `pieces` of it.
pub fn pattern_and_text(
    longest: usize,
    pieces: usize,
) -> impl Strategy<Value = (Vec<u8>, Vec<u8>)> {
    let letter = || b'a'..=b'c';
    let pattern = (vec(letter(), 1..6), 1..=longest, vec((0..longest, letter()), 0..3));
    let piece = (0..longest, 0..longest, 0..5u8);
    (pattern, vec(piece, 0..=pieces)).prop_map(|((root, m, flaws), pieces)| {
        let mut pattern: Vec<u8> = root.into_iter().cycle().take(m).collect();
        flaws.into_iter().for_each(|(at, letter)| pattern[at % m] = letter);
        let mut text = Vec::new();
        for (start, end, kind) in pieces {
            text.extend_from_slice(match kind {
                0 => &pattern,
                1 => &pattern[..end % m],
                2 => &pattern[start % m..],
                3 => &pattern[(start % m).min(end % m)..end % m],
                _ => &b"abcd"[start % 4..=start % 4],
            });
        }
        (pattern, text)
    })
}
