use std::ops::Range;

use needlework::machines::Regex;
use needlework::machines::regex::{Fault, MoveKind};
use needlework::{Error, Find, Notation, Options, Reading, Unit};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::inputs::{seeded, words};

fn found(source: &str, text: &str, reading: Reading) -> Vec<(usize, usize)> {
    let regex = Regex::with_options(source, reading, Options::default()).unwrap();
    regex.matches(&reading.text(text).unwrap()).iter().map(|span| (span.start, span.end)).collect()
}

pub fn expression() -> impl Strategy<Value = String> {
    let atom = prop::sample::select(&["a", "a", "b", "b", "c", "", ".", "[ab]", "[^a]", "[b-c]"]);
    let inner = atom.prop_map(String::from).prop_recursive(4, 16, 3, |inner| {
        prop_oneof![
            vec(inner.clone(), 2..4).prop_map(|parts| parts.concat()),
            vec(inner.clone(), 2..4).prop_map(|parts| format!("({})", parts.join("|"))),
            (inner, "[*+?]").prop_map(|(part, sign)| format!("({part}){sign}")),
        ]
    });
    vec(inner, 1..3).prop_map(|parts| parts.join("|")).prop_filter("empty", |s| !s.is_empty())
}

/// Tries every start from the left, and every end from the right.
fn leftmost_longest(whole: &regex::Regex, text: &str) -> Vec<Range<usize>> {
    let (mut matches, mut start) = (Vec::new(), 0);
    while start < text.len() {
        let end = (start + 1..=text.len()).rev().find(|&end| whole.is_match(&text[start..end]));
        matches.extend(end.map(|end| start..end));
        start = end.unwrap_or(start + 1);
    }
    matches
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn it_agrees_with_the_regex_crate(source in expression(), texts in vec("[aaabbc\n]{0,12}", 12)) {
        let (ours, whole) = (Regex::new(&source).unwrap(), regex::Regex::new(&format!(r"\A(?:{source})\z")).unwrap());
        let first = Regex::with_options(&source, Reading::default(), Options::default().find(Find::First)).unwrap();
        for text in texts {
            let (expected, bytes) = (leftmost_longest(&whole, &text), text.as_bytes());
            prop_assert_eq!(ours.accepts(bytes), whole.is_match(&text), "{:?}", text);
            prop_assert_eq!(&ours.matches(bytes), &expected, "{:?}", text);
            prop_assert_eq!(&first.matches(bytes)[..], &expected[..expected.len().min(1)]);
            let findings = ours.count(bytes);
            prop_assert_eq!(ours.accepted(&findings, text.len()), whole.is_match(&text));
            prop_assert_eq!((0..findings.ends.len()).map(|nth| findings.span(nth)).collect::<Vec<_>>(), expected);
        }
    }

    #[test]
    fn any_string_is_an_expression_or_has_a_fault_inside_it(
        source in r"[ab()|*+?\[\]^\\.:{},12$dé😀ε∅ ∪-]{1,12}|\PC{1,20}",
        bytes: bool,
        ignore_case: bool,
        notation in prop::sample::select(&[Notation::Grep, Notation::Textbook]),
    ) {
        let reading = Reading { unit: if bytes { Unit::Byte } else { Unit::Character }, ignore_case };
        match Regex::with_options(&source, reading, Options::default().notation(notation)) {
            Ok(regex) => prop_assert!(regex.count(&reading.text(&source).unwrap()).outcome.complete),
            Err(Error::BadRegex { position, .. }) => prop_assert!(position < source.chars().count()),
            Err(other) => prop_assert!(matches!(other, Error::EmptyPattern | Error::RegexTooLarge { .. }), "{other}"),
        }
    }
}

#[test]
fn the_lecture_examples_hold() {
    let regex = Regex::new("((A*B|AC)D)").unwrap();
    assert!(regex.accepts(b"AAAABD") && !regex.accepts(b"AAAAC"));
    let even = Regex::new("a*|(a*ba*ba*)*").unwrap();
    for word in words(2, 0..=9) {
        assert_eq!(
            even.accepts(&word),
            word.iter().filter(|&&letter| letter == b'b').count() % 2 == 0
        );
    }
}

#[test]
fn states_are_numbered_as_in_the_compilers_book() {
    let regex = Regex::new("(a|b)*abb").unwrap();
    let edges = (0..regex.nfa().size()).flat_map(|state| regex.nfa().moves(state));
    let reading = edges.filter(|edge| edge.kind == MoveKind::Read).map(|edge| (edge.from, edge.to));
    assert_eq!(reading.collect::<Vec<_>>(), [(2, 3), (4, 5), (7, 8), (8, 9), (9, 10)]);
}

#[test]
fn finding_matches_is_linear_where_starting_over_is_quadratic() {
    for (source, matches) in [("(a|aa)*b", 0), ("a*b|a", 1), ("(a*)*b|a", 1)] {
        let regex = Regex::new(source).unwrap();
        let [short, long] = [1000, 10_000].map(|n| regex.count(&vec![b'a'; n]).outcome);
        assert_eq!(long.matches.len(), matches * 10_000);
        assert!(long.steps < short.steps * 101 / 10, "{source}");
    }
}

#[test]
fn each_fault_is_named_at_its_position() {
    use Fault::*;
    for (source, fault, position) in [
        ("é(a(b)", OpenGroup, 1),
        ("a)b", StrayClose, 1),
        ("a[]", OpenSet, 1),
        ("[az-a]", BackwardRange, 2),
        ("a|*", NothingToRepeat, 2),
        ("a\\", TrailingBackslash, 1),
        ("a{2", CountedRepetition, 1),
        ("a{3,2}", CountedRepetition, 1),
        ("a{,2}", CountedRepetition, 1),
        ("{2}", NothingToRepeat, 0),
        ("a{2}?", LazyOrPossessive, 4),
        ("a\\b", Anchor, 1),
        ("\\p{L}", NamedClass, 0),
        ("[[:letter:]]", NamedClass, 1),
        ("[a-\\d]", BackwardRange, 1),
        ("(a)\\1", BackReference, 3),
        ("a+?", LazyOrPossessive, 2),
        ("(?:a)", SpecialGroup, 0),
        ("\\x41", UnknownEscape, 0),
    ] {
        assert_eq!(
            Regex::new(source).unwrap_err(),
            Error::BadRegex { fault, position },
            "{source}"
        );
    }
}

#[test]
fn signs_case_and_bytes() {
    let plain = Reading::default();
    assert_eq!(found(r"\(\.\n|[]-]+|[a\]^]}", "(.\n]-]^}", plain), [(0, 3), (3, 6), (6, 8)]);
    let folding = Reading { ignore_case: true, ..plain };
    assert_eq!(found("Ç[A-Z]+[^X]", "çaBc ÇaX", folding), [(0, 5)]);
    assert_eq!(found("[ς]+|[A-Z]", "Σσı", folding), [(0, 2)]);
    let bytes = Reading { unit: Unit::Byte, ..plain };
    assert_eq!(found("ç+", "aççb", bytes), [(1, 5)]);
    let refusal = Regex::with_options("a[ç]", bytes, Options::default()).unwrap_err();
    assert_eq!(refusal, Error::BadRegex { fault: Fault::WideSet, position: 2 });
}

#[test]
fn the_limits_are_met_exactly_and_nothing_overflows_the_stack() {
    let nested = |depth| format!("{}a{}", "(b|c".repeat(depth), ")*".repeat(depth));
    for source in
        [nested(200), "a".repeat(10_000), "|".repeat(10_000), format!("a{}", "*".repeat(9999))]
    {
        assert!(Regex::new(&source).unwrap().count(b"cca").outcome.complete);
    }
    for source in [nested(201), "(".repeat(9999), "a".repeat(10_001)] {
        assert_eq!(Regex::new(&source).unwrap_err().code(), "too-large");
    }
}
