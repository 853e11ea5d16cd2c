//! The costs that the books promise.

use needlework::{Algorithm, Counts, Family, Options, Searcher, limits};
use proptest::prelude::*;

use crate::inputs::*;

fn check(searcher: &Searcher<u8>, text: &[u8]) {
    let (m, n) = (searcher.pattern().len() as u64, text.len() as u64);
    let counts = searcher.count(text).counts;
    let holds = match searcher.algorithm() {
        Algorithm::BruteForce | Algorithm::BruteForceReverse => {
            let windows = (n + 1).saturating_sub(m);
            counts.alignments == windows && counts.comparisons <= m * windows
        }
        Algorithm::Kmp | Algorithm::KmpStrong => {
            (n..=2 * n).contains(&counts.comparisons) && counts.preprocessing.comparisons <= 2 * m
        }
        Algorithm::KmpDfa | Algorithm::FiniteAutomaton => {
            counts.comparisons == 0 && counts.reads == n
        }
        Algorithm::ShiftOr | Algorithm::ShiftAnd | Algorithm::ForwardDawg => {
            counts.comparisons == 0 && counts.reads == n
        }
        Algorithm::BoyerMooreGalil => counts.comparisons <= 3 * n,
        Algorithm::RabinKarp | Algorithm::RabinKarpMonteCarlo => {
            counts.reads - counts.comparisons == if m > n { 0 } else { 2 * n - m }
        }
        Algorithm::TwoWay => counts.comparisons <= if m > n { 0 } else { 2 * n - m },
        Algorithm::TwoWayBreslauer => counts.comparisons <= if m > n { 0 } else { n + (n - m) / 2 },
        Algorithm::Z => counts.comparisons <= 2 * n,
        Algorithm::TurboReverseFactor => counts.comparisons == 0 && counts.reads <= 2 * n,
        Algorithm::KmpSkipSearch | Algorithm::OrderedAlphabets => counts.comparisons <= 3 * n,
        // These also test symbols at no window, and have a bound of their own.
        Algorithm::Simon => counts.comparisons <= 2 * n,
        Algorithm::GalilGiancarlo => counts.comparisons <= 3 * n / 2,
        Algorithm::PackedPair => {
            let lanes = 2 * (n + 1).saturating_sub(m);
            (lanes..=lanes + m * counts.alignments).contains(&counts.comparisons)
        }
        // Its middle symbol is compared twice.
        Algorithm::Raita => counts.comparisons <= (m + 1) * counts.alignments,
        _ => counts.comparisons <= m * counts.alignments,
    };
    check_claims(searcher, text, counts);
    let shown = searcher.algorithm().bound().and_then(|b| b.value(n as usize, m as usize));
    let holds = holds && shown.is_none_or(|shown| counts.comparisons <= shown);
    assert!(holds, "{} gave {counts:?}", describe(searcher, text));
    assert!(counts.comparisons <= counts.reads && counts.alignments <= counts.reads);
}

/// What the catalogue says of an algorithm holds on every input. These count reads, so that they
/// say something of an algorithm that never compares.
fn check_claims(searcher: &Searcher<u8>, text: &[u8], counts: Counts) {
    let (algorithm, m, n) =
        (searcher.algorithm(), searcher.pattern().len() as u64, text.len() as u64);
    let claim = |holds: bool, what: &str| {
        assert!(holds, "{what}: {} gave {counts:?}", describe(searcher, text))
    };
    claim(algorithm.compares() || counts.comparisons == 0, "it never compares");
    // Any stretch of `m` symbols that was not read at all could hide a match.
    claim(counts.reads >= n / m, "it reads enough");
    claim(counts.alignments <= n, "it tries no window twice");
    // Hashing the first window costs `m`, and a look-up outside a window or a roll costs 2 at most.
    // Probes, and a scan along a run, pass over the text once besides, and two lanes twice.
    let passes =
        algorithm.family() == Family::SkipSearches || algorithm == Algorithm::GalilGiancarlo;
    let besides = if algorithm == Algorithm::PackedPair {
        2 * n
    } else if passes {
        n
    } else {
        m
    };
    claim(
        counts.reads <= besides + (m + 2) * counts.alignments,
        "it reads little besides its windows",
    );
    let linear = algorithm
        .bound()
        .and_then(|bound| bound.value(n as usize, m as usize))
        .unwrap_or(0)
        .max(3 * n);
    claim(algorithm.complexity().search_time != "O(n)" || counts.reads <= linear, "it is linear");
}

#[test]
fn all_short_inputs() {
    for_all_short_inputs(check);
}

#[test]
fn two_way_on_longer_binary_inputs() {
    let texts = words(2, 13..=13);
    for pattern in words(2, 2..=7) {
        for algorithm in [Algorithm::TwoWay, Algorithm::TwoWayBreslauer] {
            let searcher = searcher(algorithm, &pattern);
            texts.iter().for_each(|text| check(&searcher, text));
        }
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn long_inputs((pattern, text) in pattern_and_text(80, 12)) {
        for &algorithm in Algorithm::ALL {
            check(&searcher(algorithm, &pattern), &text);
        }
        let comparisons = |algorithm| searcher(algorithm, &pattern).count(&text).counts.comparisons;
        prop_assert!(comparisons(Algorithm::KmpStrong) <= comparisons(Algorithm::Kmp));
    }
}

#[test]
fn best_and_worst_cases_grow_as_claimed() {
    for &algorithm in Algorithm::ALL {
        for case in [algorithm.best_case(), algorithm.worst_case()] {
            for (n, m) in [(3000, 60), (3000, 61), (12_000, 121)] {
                let (pattern, text) = case.input(n, m).unwrap();
                assert_eq!((text.len(), pattern.len()), (n, m));
                let reads =
                    searcher(algorithm, pattern.as_bytes()).count(text.as_bytes()).counts.reads;
                let ratio = reads as f64 / case.reads.value(n, m).unwrap() as f64;
                let claim = case.reads.printed;
                assert!(
                    (0.88..=1.05).contains(&ratio),
                    "{algorithm}, {n}, {m}: {ratio} of {claim}"
                );
            }
        }
    }
}

/// Time is bounded through steps and writes, which are all the work that preprocessing does.
#[test]
fn tables_for_the_longest_pattern_take_linear_work() {
    let m = limits::PATTERN_SYMBOLS;
    let mut fibonacci = (b"a".to_vec(), b"ab".to_vec());
    while fibonacci.1.len() < m {
        fibonacci = (fibonacci.1.clone(), [fibonacci.1, fibonacci.0].concat());
    }
    let almost_constant = [vec![b'a'; m - 1], vec![b'b']].concat();
    let options = Options::default().budget(12 * m as u64);
    for pattern in [&fibonacci.1[..m], &almost_constant, &vec![b'a'; m]] {
        for &algorithm in Algorithm::ALL {
            if algorithm.complexity().preprocessing_time.contains("m²") {
                continue;
            }
            let outcome = Searcher::with_options(algorithm, pattern, options).unwrap().count(b"");
            assert_eq!(outcome.complete, algorithm != Algorithm::FiniteAutomaton, "{algorithm}");
            assert!(outcome.counts.preprocessing.writes <= 6 * m as u64, "{algorithm}");
        }
    }
}
