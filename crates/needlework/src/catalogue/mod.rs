//! The list of algorithms. The page, the bindings and the conformance suite all start from it.

use std::fmt;
use std::str::FromStr;

use crate::algorithms;
use crate::families::many_patterns::{links, search, trie};
use crate::families::regular_expressions::{nfa, simulate};
use crate::model::cost::{ALL_A, ALL_B, B_LAST, Case, Complexity, Formula};
use crate::model::cues::{Cue, Cues, Machine};
use crate::model::table::TableSpec;
use crate::run::method::{CommonReason, Input, Method};
use crate::run::narrator::{Narrator, OrStop};
use crate::{Ending, Error, Phase, Probe, Symbol};

/// Each entry is `Variant => module::Type`, then the reason enums that the entry brings in.
/// The [`machines`](crate::machines) bring only reasons, and draw their own pictures.
macro_rules! registry {
    (
        $($variant:ident => $module:ident::$method:ident $(, $home:ident::$reasons:ident)*;)*
        @machines $($machine_home:ident::$machine_reasons:ident),*
    ) => {
        /// A search algorithm. The [`algorithms`] module describes them.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Algorithm {
            $(#[doc = concat!("See [`algorithms::", stringify!($module), "`].")] $variant,)*
        }

        /// The id of an algorithm, as the page's types know it.
        #[cfg(feature = "js")]
        #[derive(serde::Serialize, tsify::Tsify)]
        #[serde(rename_all = "kebab-case")]
        #[allow(dead_code, reason = "only its TypeScript type is used")]
        enum AlgorithmId { $($variant,)* }

        impl Algorithm {
            /// Every algorithm, in the order in which a course meets them.
            pub const ALL: &[Self] = &[$(Self::$variant,)*];

            fn info(self) -> &'static Info {
                match self { $(Self::$variant => &<algorithms::$module::$method>::INFO,)* }
            }
        }

        /// An algorithm with its tables built.
        #[derive(Clone, Debug)]
        pub(crate) enum Prepared { $($variant(algorithms::$module::$method),)* }

        impl Prepared {
            pub fn new<S: Symbol, P: Probe>(
                algorithm: Algorithm,
                pattern: &[S],
                tell: &mut Narrator<P>,
            ) -> OrStop<Self> {
                Ok(match algorithm {
                    $(Algorithm::$variant => Self::$variant(Method::prepare(pattern, tell)?),)*
                })
            }

            pub fn size(&self) -> usize {
                match self { $(Self::$variant(method) => method.size(),)* }
            }

            pub fn search<S: Symbol, P: Probe>(
                &self,
                input: Input<'_, S>,
                tell: &mut Narrator<P>,
            ) -> OrStop<Ending> {
                match self { $(Self::$variant(method) => search(method, input, tell),)* }
            }
        }

        /// Why a step happened. Each algorithm has its own reasons, beside the common ones.
        #[derive(Clone, Copy, PartialEq, Eq)]
        #[cfg_attr(feature = "js", derive(serde::Serialize, tsify::Tsify), serde(untagged))]
        #[non_exhaustive]
        #[allow(missing_docs, reason = "each variant is named after the type that it holds")]
        pub enum Reason {
            CommonReason(CommonReason),
            $($($reasons(algorithms::$home::$reasons),)*)*
            $($machine_reasons($machine_home::$machine_reasons),)*
        }

        $($(impl From<algorithms::$home::$reasons> for Reason {
            #[inline(always)]
            fn from(reason: algorithms::$home::$reasons) -> Self {
                Self::$reasons(reason)
            }
        })*)*

        $(impl From<$machine_home::$machine_reasons> for Reason {
            #[inline(always)]
            fn from(reason: $machine_home::$machine_reasons) -> Self {
                Self::$machine_reasons(reason)
            }
        })*

        impl Cue for Reason {
            fn point(self, m: usize, cues: &mut Cues) {
                match self {
                    Self::CommonReason(reason) => reason.point(m, cues),
                    $($(Self::$reasons(reason) => reason.point(m, cues),)*)*
                    $(Self::$machine_reasons(_))|* => {}
                }
            }

            fn linger(self, m: usize, cues: &mut Cues) {
                match self {
                    Self::CommonReason(reason) => reason.linger(m, cues),
                    $($(Self::$reasons(reason) => reason.linger(m, cues),)*)*
                    $(Self::$machine_reasons(_))|* => {}
                }
            }
        }

        impl fmt::Debug for Reason {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                match self {
                    Self::CommonReason(reason) => reason.fmt(f),
                    $($(Self::$reasons(reason) => reason.fmt(f),)*)*
                    $(Self::$machine_reasons(reason) => reason.fmt(f),)*
                }
            }
        }
    };
}

registry! {
    BruteForce => brute_force::BruteForce, brute_force::BruteForceReason;
    BruteForceBackup => brute_force_backup::Backup, brute_force_backup::BackupReason;
    BruteForceReverse => brute_force_reverse::Reverse, brute_force_reverse::ReverseReason;
    NotSoNaive => not_so_naive::NotSoNaive, not_so_naive::NotSoNaiveReason;
    Kmp => kmp::Kmp, kmp::KmpReason, prefix::PrefixReason;
    KmpStrong => kmp_strong::KmpStrong, kmp_strong::StrongReason;
    KmpDfa => kmp_dfa::KmpDfa, kmp_dfa::RestartReason, dfa::DfaReason;
    FiniteAutomaton => finite_automaton::FiniteAutomaton, finite_automaton::DefinitionReason;
    BadCharacter => bad_character::BadCharacter, bad_character::BadCharacterReason,
        last::LastReason, shift::ShiftReason;
    NextCharacter => next_character::NextCharacter, next_character::NextCharacterReason;
    GoodSuffix => good_suffix::GoodSuffix, good_suffix::GoodSuffixReason,
        suffix::SuffixReason, reach::ReachReason;
    NextCharacterGoodSuffix => next_character_good_suffix::Both,
        next_character_good_suffix::BothReason;
    BoyerMoore => boyer_moore::BoyerMoore, boyer_moore::BoyerMooreReason,
        strong_suffix::StrongSuffixReason;
    BoyerMooreGalil => boyer_moore_galil::Galil, boyer_moore_galil::GalilReason;
    Horspool => horspool::Horspool, horspool::HorspoolReason;
    Raita => raita::Raita, raita::RaitaReason;
    RabinKarp => rabin_karp::RabinKarp, rabin_karp::LasVegasReason, rolling::HashReason;
    RabinKarpMonteCarlo => rabin_karp_monte_carlo::MonteCarlo,
        rabin_karp_monte_carlo::MonteCarloReason;
    TwoWay => two_way::TwoWay, two_way::TwoWayReason, cut::CutReason;
    TwoWayBreslauer => two_way_breslauer::Breslauer, two_way_breslauer::BreslauerReason,
        periods::PeriodsReason;
    Z => z::Z, z::ZReason;
    ShiftOr => shift_or::ShiftOr, shift_or::ShiftOrReason;
    @machines trie::TrieReason, links::LinkReason, search::ManyReason, nfa::NfaReason,
        simulate::RegexReason
}

/// Gives each search a function of its own, where its counters can stay in registers.
#[inline(never)]
fn search<S: Symbol, P: Probe>(
    method: &impl Method,
    input: Input<'_, S>,
    tell: &mut Narrator<P>,
) -> OrStop<Ending> {
    method.search(input, tell)
}

impl From<CommonReason> for Reason {
    #[inline(always)]
    fn from(reason: CommonReason) -> Self {
        Self::CommonReason(reason)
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
}

/// What an algorithm says about itself.
pub(crate) struct Info {
    pub id: &'static str,
    pub name: &'static str,
    pub family: Family,
    pub phases: &'static [&'static Phase],
    /// The tables that are part of a result. The others are scaffolding.
    pub reports: &'static [&'static TableSpec],
    pub machine: Option<Machine>,
    /// `false` if its search only ever looks symbols up or hashes them.
    pub compares: bool,
    pub complexity: Complexity,
    /// The most comparisons on any input, where that is a lesson.
    pub bound: Option<Formula>,
    pub best: Case,
    pub worst: Case,
}

impl Info {
    /// Brute force. An algorithm starts from this, and states how it differs.
    pub const NAIVE: Self = Self {
        id: "brute-force",
        name: "Brute force",
        family: Family::BruteForce,
        phases: &[],
        reports: &[],
        machine: None,
        compares: true,
        complexity: Complexity::new(["0", "0"], ["O(n·m)", "O(1)"]),
        bound: None,
        best: Case::new(ALL_B, ALL_A, Formula::N),
        worst: Case::new(B_LAST, ALL_A, Formula::N_TIMES_M),
    };
}

impl Algorithm {
    /// Its stable name in links and requests, such as `"kmp-dfa"`.
    pub fn id(self) -> &'static str {
        self.info().id
    }

    /// Its name in English.
    pub fn name(self) -> &'static str {
        self.info().name
    }

    /// The family that it belongs to.
    pub fn family(self) -> Family {
        self.info().family
    }

    /// The phases of its run, the search last.
    pub fn phases(self) -> &'static [&'static Phase] {
        self.info().phases
    }

    /// The automaton that it runs, if any.
    pub fn machine(self) -> Option<Machine> {
        self.info().machine
    }

    /// Whether its search compares symbols at all. An automaton's does not.
    pub fn compares(self) -> bool {
        self.info().compares
    }

    /// Its time and space.
    pub fn complexity(self) -> Complexity {
        self.info().complexity
    }

    /// The most comparisons that it makes on any input, for the algorithms that promise few.
    pub fn bound(self) -> Option<Formula> {
        self.info().bound
    }

    /// Inputs on which its reads grow most slowly.
    pub fn best_case(self) -> Case {
        self.info().best
    }

    /// Inputs on which its reads grow fastest.
    pub fn worst_case(self) -> Case {
        self.info().worst
    }

    pub(crate) fn reports(self) -> &'static [&'static TableSpec] {
        self.info().reports
    }
}

impl fmt::Display for Algorithm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.id())
    }
}

impl FromStr for Algorithm {
    type Err = Error;

    fn from_str(id: &str) -> Result<Self, Error> {
        let known = Self::ALL.iter().copied().find(|algorithm| algorithm.id() == id);
        known.ok_or_else(|| Error::UnknownAlgorithm { id: id.chars().take(60).collect() })
    }
}
