//! The catalogue, and what the library refuses.

use needlework::{Algorithm, Error, Searcher, limits};

#[test]
fn an_id_is_its_variant_in_kebab_case_and_parses_back() {
    for &algorithm in Algorithm::ALL {
        let kebab: String = (format!("{algorithm:?}").chars())
            .flat_map(|c| c.is_uppercase().then_some('-').into_iter().chain(c.to_lowercase()))
            .collect();
        assert_eq!(algorithm.id(), &kebab[1..]);
        assert_eq!(algorithm.id().parse(), Ok(algorithm));
    }
    let error = "kpm".parse::<Algorithm>().unwrap_err();
    assert_eq!(error.code(), "unknown-algorithm");
    assert!(
        error.to_string().starts_with("unknown algorithm \"kpm\": choose one of brute-force, ")
    );
}

#[test]
fn a_pattern_must_be_neither_empty_nor_too_long() {
    let too_long = vec![b'a'; limits::PATTERN_SYMBOLS + 1];
    for &algorithm in Algorithm::ALL {
        assert_eq!(Searcher::new(algorithm, b"").unwrap_err(), Error::EmptyPattern);
        assert_eq!(Searcher::new(algorithm, &too_long).unwrap_err().code(), "too-large");
    }
}

#[test]
fn a_dfa_past_the_limit_points_to_kmp() {
    let distinct = |m: u32| (0..m).collect::<Vec<_>>();
    for algorithm in [Algorithm::KmpDfa, Algorithm::FiniteAutomaton] {
        assert!(Searcher::new(algorithm, &distinct(3999)).is_ok());
        let error = Searcher::new(algorithm, &distinct(4000)).unwrap_err();
        assert_eq!(error, Error::TableTooLarge { cells: 16_004_000, limit: 16_000_000 });
        assert!(error.to_string().contains("kmp"));
    }
    assert!(Searcher::new(Algorithm::Kmp, &distinct(4000)).is_ok());
}
