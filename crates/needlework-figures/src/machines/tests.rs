use needlework::internal::Stroke;
use needlework::internal::{Graph, NodeKind};
use needlework::machines::{MachineId, MachineReplay, Recognizer};
use needlework::{Options, Reading};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::MachinePicture;
use crate::layout::Layout;

fn laid_out(mut graph: Graph) -> (Graph, Layout) {
    let layout = Layout::of(&mut graph);
    (graph, layout)
}

fn read(id: MachineId, source: &str) -> (Recognizer, Vec<u32>) {
    let recognizer = Recognizer::new(id, source, Reading::default(), Options::default()).unwrap();
    (recognizer, source.chars().map(u32::from).collect())
}

/// What runs through a state or a label.
fn collisions(id: MachineId, source: &str) -> Vec<String> {
    let (recognizer, symbols) = read(id, source);
    let (graph, layout) = laid_out(MachinePicture::new(&recognizer, &symbols).graph(None));
    let mut found = Vec::new();
    for (link, curve) in graph.links.iter().zip(&layout.curves) {
        for (node, &centre) in layout.centres.iter().enumerate() {
            if ![link.source, link.target].contains(&node)
                && curve.comes_within(layout.radius, centre)
            {
                found.push(format!("{source:?}: {}→{:?} runs through {node}", link.from, link.to));
            }
        }
        if layout.labels.iter().flatten().any(|&label| curve.enters(label.grown(-2.0))) {
            found.push(format!("{source:?}: {}→{:?} runs through a label", link.from, link.to));
        }
    }
    found
}

#[test]
fn nothing_runs_through_a_state_or_a_label_of_the_examples() {
    let tries =
        ["he\nshe\nhis\nhers", "a\naa\naaa\naaaa", "a\nab\nbab\nbc\nbca\nc\ncaa", "ação\nção\n😀"];
    let regexes =
        ["((A*B|AC)D)", "A*|(A*BA*BA*)*", "(a|aa)*b", "(a*)*", "(|a|)+[^x-z]?", "a|b|c|d|e|f"];
    let mut found: Vec<String> =
        tries.iter().flat_map(|s| collisions(MachineId::AhoCorasick, s)).collect();
    found.extend(regexes.iter().flat_map(|source| collisions(MachineId::RegexNfa, source)));
    assert_eq!(found, [""; 0]);
}

fn expression() -> impl Strategy<Value = String> {
    "[ab]?".prop_recursive(4, 10, 3, |inner| {
        let list = prop::collection::vec(inner.clone(), 2..4);
        prop_oneof![
            (list, "\\|?").prop_map(|(parts, sign)| format!("({})", parts.join(&sign))),
            (inner, "[*+?]").prop_map(|(part, sign)| format!("({part}){sign}")),
        ]
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 200,
        rng_seed: RngSeed::Fixed(1968),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn no_edge_of_an_nfa_runs_through_a_state(source in expression()) {
        let mut found = collisions(MachineId::RegexNfa, &format!("({source})"));
        found.retain(|collision| !collision.ends_with("label"));
        prop_assert_eq!(found, [""; 0]);
    }

    #[test]
    fn no_link_of_a_small_trie_runs_through_a_state(patterns in prop::collection::vec("[abc]{1,4}", 1..5)) {
        let mut found = collisions(MachineId::AhoCorasick, &patterns.join("\n"));
        found.retain(|collision| !collision.ends_with("label"));
        prop_assert_eq!(found, [""; 0]);
    }
}

#[test]
fn a_picture_keeps_its_size_and_a_large_one_its_action_in_sight() {
    let words: Vec<String> = (0..300).map(|number| format!("{number:b}")).collect();
    let inputs = [
        (MachineId::AhoCorasick, "10\n010\n011".into(), true),
        (MachineId::RegexNfa, "(1|10)*1".into(), true),
        (MachineId::AhoCorasick, words.join("\n"), false),
        (MachineId::RegexNfa, words[..40].join("|"), false),
    ];
    for (id, source, small) in inputs {
        let (recognizer, symbols) = read(id, &source);
        let mut replay =
            MachineReplay::new(recognizer.clone(), b"1001011".map(u32::from), &mut |_| ());
        let picture = MachinePicture::new(&recognizer, &symbols);
        let whole = laid_out(picture.graph(None)).1.bounds;
        for step in (0..=replay.findings().outcome.steps).step_by(if small { 1 } else { 17 }) {
            let (graph, layout) = laid_out(picture.graph(Some(&replay.frame(step).insides)));
            assert!(!small || layout.bounds == whole, "{source} at {step}");
            assert!((1..=60).contains(&graph.nodes.len()), "{id:?} at {step}");
            let current = graph.nodes.iter().filter(|node| node.current);
            let current =
                current.filter(|node| matches!(node.kind, NodeKind::State { .. })).count();
            assert!(id == MachineId::RegexNfa || current == 1, "at {step}");
        }
    }
}

#[test]
fn the_output_link_of_she_crosses_no_edge_of_the_trie() {
    let (recognizer, symbols) = read(MachineId::AhoCorasick, "he\nshe\nhis\nhers");
    let (graph, layout) = laid_out(MachinePicture::new(&recognizer, &symbols).graph(None));
    let drawn = |stroke| {
        let links = graph.links.iter().zip(&layout.curves);
        links.filter(move |(link, _)| link.stroke == stroke).map(|(_, curve)| curve)
    };
    let output = drawn(Stroke::Dotted).next().unwrap();
    assert_eq!(drawn(Stroke::Solid).filter(|edge| output.crosses(edge)).count(), 0);
    assert!(output.start.distance(output.end()) < 200.0);
}
