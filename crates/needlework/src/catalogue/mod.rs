//! What there is: every family and algorithm, and the reasons that they give. The page, the bindings
//! and the conformance suite all start from here.

mod algorithm;
mod dispatch;
mod info;
mod roles;

pub use algorithm::MachineId;
use dispatch::catalogue;
pub use info::{Access, GraphInfo, Info, Listing, Takes};
pub(crate) use info::{ExerciseInputs, Key};
pub use roles::Role;

pub(crate) use crate::structures::shift::Rule;
use crate::{families, structures};

// An algorithm's line is its variant, the variant's number, its type and its reasons. Programs may
// cast a variant to its number, so a new algorithm takes the next that is free, wherever it stands.
catalogue! {
    BruteForce in brute_force {
        BruteForce = 0, brute_force::BruteForce, BruteForceReason;
        BruteForceBackup = 1, brute_force_backup::Backup, BackupReason;
        BruteForceReverse = 2, brute_force_reverse::Reverse, ReverseReason;
        NotSoNaive = 3, not_so_naive::NotSoNaive, NotSoNaiveReason;
    }
    KnuthMorrisPratt in knuth_morris_pratt {
        Kmp = 4, kmp::Kmp, KmpReason;
        KmpStrong = 5, kmp_strong::KmpStrong, StrongReason;
        KmpDfa = 6, kmp_dfa::KmpDfa, RestartReason;
        FiniteAutomaton = 7, finite_automaton::FiniteAutomaton, DefinitionReason;
    }
    BoyerMoore in boyer_moore {
        BadCharacter = 8, bad_character::BadCharacter, BadCharacterReason;
        NextCharacter = 9, next_character::NextCharacter, NextCharacterReason;
        GoodSuffix = 10, good_suffix::GoodSuffix, GoodSuffixReason;
        NextCharacterGoodSuffix = 11, next_character_good_suffix::Both, BothReason;
        BoyerMoore = 12, boyer_moore::BoyerMoore, BoyerMooreReason;
        BoyerMooreGalil = 13, boyer_moore_galil::Galil, GalilReason;
        Horspool = 14, horspool::Horspool, HorspoolReason;
        Raita = 15, raita::Raita, RaitaReason;
        QuickSearch = 22, quick_search::QuickSearch, QuickReason;
    }
    Factors in factors {
        BackwardOracle = 23, backward_oracle::BackwardOracle, BackwardReason;
    }
    RabinKarp in rabin_karp {
        RabinKarp = 16, rabin_karp::RabinKarp, LasVegasReason;
        RabinKarpMonteCarlo = 17, rabin_karp_monte_carlo::MonteCarlo, MonteCarloReason;
    }
    TwoWay in two_way {
        TwoWay = 18, two_way::TwoWay, TwoWayReason;
        TwoWayBreslauer = 19, two_way_breslauer::Breslauer, BreslauerReason;
    }
    Other in other {
        Z = 20, z::Z, ZReason;
        ShiftOr = 21, shift_or::ShiftOr, ShiftOrReason;
    }

    // These take more than one literal pattern, and so have types of their own in the library.
    @recognizers {
        AhoCorasick in ManyPatterns takes Patterns: families::many_patterns::INFO;
        RegexNfa in RegularExpressions takes Regex: families::regular_expressions::INFO;
    }

    // A build has these only if it has one of the families that use them.
    @reasons {
        PrefixReason in structures::prefix, for Kmp KnuthMorrisPratt TwoWay;
        DfaReason in structures::dfa, for KnuthMorrisPratt;
        LastReason in structures::last, for BoyerMoore;
        ShiftReason in structures::shift, for BoyerMoore;
        SuffixReason in structures::suffix, for BoyerMoore;
        ReachReason in structures::reach, for BoyerMoore;
        StrongSuffixReason in structures::strong_suffix, for BoyerMoore;
        OracleReason in families::factors::oracle, for Factors;
        HashReason in structures::rolling, for RabinKarp;
        CutReason in structures::cut, for TwoWay;
        PeriodsReason in structures::periods, for TwoWay;
        TrieReason in families::many_patterns::trie, for ManyPatterns;
        LinkReason in families::many_patterns::links, for ManyPatterns;
        ManyReason in families::many_patterns::search, for ManyPatterns;
        NfaReason in families::regular_expressions::nfa, for RegularExpressions;
        RegexReason in families::regular_expressions::simulate, for RegularExpressions;
    }
}

/// A group of algorithms that share an idea.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "js", derive(serde::Serialize, tsify::Tsify))]
#[cfg_attr(feature = "js", serde(rename_all = "kebab-case"))]
#[non_exhaustive]
pub enum Family {
    /// Try every window.
    BruteForce,
    /// Never back up in the text.
    KnuthMorrisPratt,
    /// Compare from the right, and skip text.
    BoyerMoore,
    /// Compare hashes first.
    RabinKarp,
    /// Cut the pattern in two, and scan away from the cut.
    TwoWay,
    /// Ideas with one algorithm each.
    Other,
    /// Look for many patterns at once.
    ManyPatterns,
    /// Look for anything that an expression describes.
    RegularExpressions,
    /// Read each window backward, while that may be a part of the pattern.
    Factors,
}

impl Family {
    /// What its exercises are made of. Seeds in links depend on this.
    pub(crate) fn exercise_inputs(self) -> ExerciseInputs {
        match self {
            Self::BoyerMoore => ExerciseInputs::SUFFIXES,
            // Its shifts are so long that only a shorter pattern leaves enough of them to ask about.
            Self::Factors => {
                ExerciseInputs { lengths: [(4, 14), (5, 21), (6, 30)], ..ExerciseInputs::SUFFIXES }
            }
            Self::RabinKarp => ExerciseInputs::DIGITS,
            _ => ExerciseInputs::PREFIXES,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A reason's name keys its sentence on the page, so a second of that name would take the words
    /// of the first.
    #[test]
    fn no_two_reasons_share_a_name() {
        let mut names = Reason::VARIANTS.concat();
        assert!(names.contains(&"Found") && names.contains(&"FallBack"));
        names.sort_unstable();
        let repeated: Vec<_> = names.windows(2).filter(|pair| pair[0] == pair[1]).collect();
        assert!(repeated.is_empty(), "{repeated:?}");
    }
}
