//! The macro that turns the catalogue's lines into enums, and into the calls that lead from a variant
//! to its algorithm.
//!
//! Each call is guarded by a constant that says whether this build has the algorithm, so that the
//! compiler leaves out the code of those that it lacks.

macro_rules! catalogue {
    (
        $($family:ident in $folder:ident {
            $($variant:ident = $number:literal, $module:ident::$method:ident, $own:ident;)*
        })*
        @recognizers { $($recognizer:ident in $kin:ident takes $takes:ident: $info:path;)* }
        @reasons { $($shared:ident in $($home:ident)::+, for $($user:ident)+;)* }
    ) => {
        use crate::linked::{has_algorithm, has_family};
        use crate::model::cues::{Cue, Cues};
        use crate::model::graph::Automaton;
        use crate::model::variables::Variables;
        use crate::run::method::{CommonReason, Input, Method};
        use crate::run::narrator::{Narrator, OrStop};
        use crate::{Detail, Ending, Probe, Symbol};

        /// A search algorithm for one literal pattern. The [`algorithms`](crate::algorithms) module
        /// describes them.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Algorithm {
            $($(
                #[doc = concat!("See [`", stringify!($module), "`](crate::algorithms).")]
                $variant = $number,
            )*)*
        }

        /// The id of an algorithm, as the page's types know it.
        #[cfg(feature = "js")]
        #[derive(tsify::Tsify)]
        #[serde(rename_all = "kebab-case")]
        #[allow(dead_code, reason = "only its TypeScript type is used")]
        enum AlgorithmId { $($($variant,)*)* }

        /// `None` stands for an algorithm that this build lacks.
        const LISTINGS: &[Option<Listing>] = &[
            $($(if has_algorithm(stringify!($family), stringify!($variant)) {
                Some(Listing {
                    key: Key::Algorithm(Algorithm::$variant),
                    family: Family::$family,
                    takes: Takes::Pattern,
                    info: &<families::$folder::$module::$method>::INFO,
                })
            } else { None },)*)*
            $(if has_family(&[stringify!($kin)]) {
                Some(Listing {
                    key: Key::Recognizer(MachineId::$recognizer),
                    family: Family::$kin,
                    takes: Takes::$takes,
                    info: &$info,
                })
            } else { None },)*
        ];

        impl Algorithm {
            /// Every algorithm, in the order in which a course meets them.
            pub const ALL: &[Self] = &[$($(Self::$variant,)*)*];

            pub(crate) fn tables_depend_on_text(self) -> bool {
                match self {
                    $($(Self::$variant => <families::$folder::$module::$method>::TABLES_DEPEND_ON_TEXT,)*)*
                }
            }

            pub(crate) fn longest_shift(self, m: usize, n: usize) -> usize {
                match self {
                    $($(Self::$variant => <families::$folder::$module::$method>::longest_shift(m, n),)*)*
                }
            }

            pub(crate) fn automaton(self, pattern: &[u32]) -> Option<Box<dyn Automaton>> {
                match self {
                    $($(Self::$variant if const { has_algorithm(stringify!($family), stringify!($variant)) } => {
                        <families::$folder::$module::$method>::automaton(pattern)
                    })*)*
                    _ => None,
                }
            }
        }

        /// An algorithm with its tables built.
        #[derive(Clone, Debug)]
        pub(crate) enum Prepared { $($($variant(families::$folder::$module::$method),)*)* }

        impl Prepared {
            pub fn new<S: Symbol, P: Probe>(
                algorithm: Algorithm,
                input: Input<S>,
                tell: &mut Narrator<P>,
            ) -> OrStop<Self> {
                Ok(match algorithm {
                    $($(Algorithm::$variant if const { has_algorithm(stringify!($family), stringify!($variant)) } => {
                        Self::$variant(Method::prepare(input, tell)?)
                    })*)*
                    _ => unreachable!(),
                })
            }

            pub fn size(&self) -> usize {
                match self { $($(Self::$variant(method) => method.size(),)*)* }
            }

            pub fn search<S: Symbol, P: Probe>(
                &self,
                input: Input<S>,
                tell: &mut Narrator<P>,
            ) -> OrStop<Ending> {
                /// Gives each search a function of its own, which a browser optimizes as soon as it
                /// is hot.
                #[inline(never)]
                fn search<S: Symbol, P: Probe>(
                    method: &impl Method,
                    input: Input<S>,
                    tell: &mut Narrator<P>,
                ) -> OrStop<Ending> {
                    method.search(input, tell)
                }
                match self {
                    $($(Self::$variant(method) if const { has_algorithm(stringify!($family), stringify!($variant)) } => {
                        search(method, input, tell)
                    })*)*
                    _ => unreachable!(),
                }
            }
        }

        dispatch::reason_enum! {
            CommonReason(CommonReason) if true;
            $($($own(families::$folder::$module::$own) if has_algorithm(stringify!($family), stringify!($variant));)*)*
            $($shared($($home)::+::$shared) if has_family(&[$(stringify!($user)),+]);)*
        }
    };
}
pub(super) use catalogue;

macro_rules! reason_enum {
    ($($name:ident($type:ty) if $is_linked:expr;)*) => {
        /// Why a step happened. Each algorithm has its own reasons, beside the common ones.
        #[derive(Clone, Copy, PartialEq, Eq)]
        #[cfg_attr(feature = "js", derive(tsify::Tsify), serde(untagged))]
        #[non_exhaustive]
        #[allow(missing_docs, reason = "each variant is named after the type that it holds")]
        pub enum Reason { $($name($type),)* }

        $(impl From<$type> for Reason {
            #[inline(always)]
            fn from(reason: $type) -> Self {
                Self::$name(reason)
            }
        })*

        impl Cue for Reason {
            fn point(self, m: usize, cues: &mut Cues) {
                match self {
                    $(Self::$name(reason) if const { $is_linked } => reason.point(m, cues),)*
                    _ => unreachable!(),
                }
            }

            fn assign(self, m: usize, variables: &mut Variables) {
                match self {
                    $(Self::$name(reason) if const { $is_linked } => reason.assign(m, variables),)*
                    _ => unreachable!(),
                }
            }

            fn linger(self, m: usize, cues: &mut Cues) {
                match self {
                    $(Self::$name(reason) if const { $is_linked } => reason.linger(m, cues),)*
                    _ => unreachable!(),
                }
            }

            fn pin(self) -> Option<crate::model::cues::Pin> {
                match self {
                    $(Self::$name(reason) if const { $is_linked } => reason.pin(),)*
                    _ => None,
                }
            }

            fn report(self, detail: &mut Detail) {
                match self { $(Self::$name(reason) => reason.report(detail),)* }
            }
        }

        #[cfg(feature = "js")]
        impl serde::Serialize for Reason {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                match self {
                    $(Self::$name(reason) if const { $is_linked } => reason.serialize(serializer),)*
                    _ => unreachable!(),
                }
            }
        }

        impl std::fmt::Debug for Reason {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                match self { $(Self::$name(reason) => reason.fmt(f),)* }
            }
        }

        #[cfg(test)]
        impl Reason {
            const VARIANTS: &[&[&str]] = &[$(<$type>::VARIANTS),*];
        }
    };
}
pub(super) use reason_enum;
