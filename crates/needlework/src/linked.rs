//! Which parts of the crate a build contains.
//!
//! A library has them all. The page's smaller WebAssembly modules do not, since a visitor downloads
//! every byte: their build sets `NEEDLEWORK_FAMILIES` to the names of the [`Family`](crate::Family)
//! variants that they keep, with commas between. This is not a Cargo feature, because turning the
//! default features off would then take algorithms away from programs that have them today.

const KEPT: Option<&str> = option_env!("NEEDLEWORK_FAMILIES");

/// Only the whole crate sets exercises.
pub const EXERCISES: bool = KEPT.is_none();
