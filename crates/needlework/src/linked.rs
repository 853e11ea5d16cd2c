//! Which parts of the crate a build contains.
//!
//! A library has them all. The page's smaller WebAssembly modules do not, since a visitor downloads
//! every byte: their build sets `NEEDLEWORK_FAMILIES` to the ids of the families or single algorithms
//! that they keep, with commas between. This is not a Cargo feature, because turning the default
//! features off would take algorithms away from programs that have them.

const KEPT: Option<&str> = option_env!("NEEDLEWORK_FAMILIES");

/// Only the whole crate sets exercises.
pub const EXERCISES: bool = KEPT.is_none();

/// Only the whole crate brings Unicode tables. A part of it runs in a browser, which has its own.
pub const UNICODE_TABLES: bool = KEPT.is_none();

/// Whether the build has the algorithm that is this `variant` of this `family`.
pub const fn has_algorithm(family: &str, variant: &str) -> bool {
    let Some(kept) = KEPT else { return true };
    lists(kept.as_bytes(), family.as_bytes()) || lists(kept.as_bytes(), variant.as_bytes())
}

/// Whether it has any of the families, or of the single algorithms, with these `names`.
pub const fn has_family(names: &[&str]) -> bool {
    match names {
        [name, others @ ..] => has_algorithm(name, name) || has_family(others),
        [] => false,
    }
}

/// Written with loops, since a constant cannot call `split`.
const fn lists(mut list: &[u8], name: &[u8]) -> bool {
    // The part of the name that the current item has yet to spell, unless it has gone astray.
    let mut awaited = Some(name);
    while let [byte, rest @ ..] = list {
        awaited = match (*byte, awaited) {
            (b',', Some([])) => return true,
            (b',', _) => Some(name),
            (b'-', _) => awaited,
            (_, Some([next, others @ ..])) if byte.eq_ignore_ascii_case(next) => Some(others),
            _ => None,
        };
        list = rest;
    }
    matches!(awaited, Some([]))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_list_of_ids_has_a_variant_only_if_it_spells_all_of_it() {
        let has = |name: &str| lists(b"two-way,other,boyer-moore", name.as_bytes());
        assert_eq!(["TwoWay", "Other", "BoyerMoore"].map(has), [true; 3]);
        assert_eq!(["Two", "Moore", "Others", "RabinKarp"].map(has), [false; 4]);
    }
}
