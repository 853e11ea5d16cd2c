use needlework::cues::{AutomatonCue, Edge, Machine};
use needlework::replay::Replay;
use needlework::table::Contents;
use needlework::{Algorithm, Reading, Searcher, Unit};
use proptest::prelude::*;

use super::{Automaton, Graph, Style};
use crate::layout::Layout;

const MACHINES: [Machine; 3] = [Machine::Links, Machine::StrongLinks, Machine::Dfa];

fn symbols(pattern: &str) -> Vec<u32> {
    Reading::default().pattern(pattern).unwrap()
}

fn graph(pattern: &str, machine: Machine, cue: AutomatonCue) -> Graph {
    Automaton::new(&symbols(pattern), Unit::Character).graph(Style::new(machine), cue)
}

fn assert_nothing_collides(pattern: &str, state: usize) {
    for machine in MACHINES {
        let mut graph = graph(pattern, machine, AutomatonCue { state, ..AutomatonCue::default() });
        let layout = Layout::of(&mut graph);
        let labels: Vec<_> = layout.labels.iter().flatten().collect();
        assert_eq!(labels.len(), graph.links.iter().filter(|link| !link.label.is_empty()).count());
        for (index, label) in labels.iter().enumerate() {
            assert!(!labels[..index].iter().any(|other| other.meets(**label)), "{pattern}");
            assert!(!layout.curves.iter().any(|curve| curve.meets(**label)), "{pattern}");
        }
        for point in layout.curves.iter().flat_map(|curve| &curve.trail) {
            let inside = |centre: &_| point.distance(*centre) < layout.radius - 0.5;
            assert!(!layout.centres.iter().any(inside), "{pattern} as {machine:?}");
        }
    }
}

#[test]
fn lecture_patterns_are_drawn_clear() {
    let forty = "abaababaabaababaababaabaababaabaababaaba";
    let zimin = "abacabadabacabaeabacabadabacabafabacabad";
    for pattern in [
        "a",
        "ABABAC",
        "ababaca",
        "ababbababba",
        "aaaaaaaa",
        "abracadabra",
        "ação 😀",
        forty,
        zimin,
    ] {
        assert_nothing_collides(pattern, 0);
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 200,
        rng_seed: proptest::test_runner::RngSeed::Fixed(1970),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_pattern_is_drawn_clear(pattern in "[ab]{1,48}|(a|ab|abc|😀|\u{200d}){1,16}") {
        assert_nothing_collides(&pattern, 0);
    }

    #[test]
    fn any_part_of_a_long_pattern_is_drawn_clear(pattern in "(ab|aab|c){60,90}", state in 0..60usize) {
        assert_nothing_collides(&pattern, state);
    }

    #[test]
    fn the_dfa_drawn_is_the_dfa_run(pattern in "[abc]{1,14}") {
        let searcher = Searcher::new(Algorithm::KmpDfa, &symbols(&pattern)).unwrap();
        let Contents::Rows(rows) = searcher.detail(&[]).tables.remove(0).1 else { panic!() };
        let graph = graph(&pattern, Machine::Dfa, AutomatonCue::default());
        for (symbol, row) in rows {
            let symbol = char::from_u32(symbol).unwrap();
            for (state, to) in row.into_iter().enumerate() {
                let drawn = graph.links.iter().filter(|l| l.from == state && l.label.contains(symbol));
                prop_assert_eq!(drawn.map(|link| link.to).collect::<Vec<_>>(), [Some(to as usize)]);
            }
        }
    }

    #[test]
    fn the_picture_keeps_its_size_and_lights_each_move(pattern in "[ab]{1,5}", text in "[abc]{0,9}") {
        for algorithm in Algorithm::ALL.iter().copied() {
            let Some(machine) = algorithm.machine() else { continue };
            let searcher = Searcher::new(algorithm, &symbols(&pattern)).unwrap();
            let mut replay = Replay::new(searcher, symbols(&text));
            let whole = Layout::of(&mut graph(&pattern, machine, AutomatonCue::default())).bounds;
            for step in 0..=replay.outcome().steps {
                let cue = replay.frame(step).automaton;
                let mut graph = graph(&pattern, machine, cue);
                prop_assert_eq!(Layout::of(&mut graph).bounds, whole);
                prop_assert_eq!(graph.nodes.iter().filter(|node| node.current).count(), 1);
                prop_assert_eq!(graph.links.iter().any(|link| link.lit), cue.edge.is_some());
            }
        }
    }
}

#[test]
fn among_failure_links_a_transition_lights_its_whole_chain() {
    let edge = Some(Edge::Consume { from: 5, to: 1 });
    let graph = graph("ABABAC", Machine::Links, AutomatonCue { edge, ..AutomatonCue::default() });
    let lit = graph.links.iter().filter(|link| link.lit).map(|link| (link.from, link.to.unwrap()));
    assert_eq!(lit.collect::<Vec<_>>(), [(0, 1), (1, 0), (3, 1), (5, 3)]);
}

#[test]
fn a_fall_from_far_away_is_drawn_from_the_elided_states() {
    let pattern = format!("ab{}ab{}", "c".repeat(500), "d".repeat(500));
    let cue = AutomatonCue { state: 2, edge: Some(Edge::Fail { from: 504 }), ..Default::default() };
    let graph = graph(&pattern, Machine::Links, cue);
    let lit = graph.links.iter().find(|link| link.lit).unwrap();
    assert_eq!((graph.nodes.len(), lit.source, lit.target), (25, 24, 2));
}

#[test]
fn markup_in_the_pattern_stays_text() {
    let automaton = Automaton::new(b"<b>&", Unit::Character);
    let svg = automaton.svg(Style::new(Machine::Dfa), AutomatonCue::default());
    assert!([">&lt;<", ">&gt;<", ">&amp;<"].iter().all(|label| svg.contains(label)));
}
