//! Predicting the move: the decisions of a run, read off its actions.

use super::story::Story;
use super::{Ask, Question, Why};
use crate::structures::rolling::HashReason;
use crate::{Action, Reason};

pub(super) fn questions(story: &Story) -> Vec<Question> {
    match story.searcher.hashing(&story.text) {
        Some(hashing) => hashes(story, hashing.modulus),
        None if story.searcher.algorithm().compares() => shifts(story),
        None => states(story),
    }
}

/// One for each way from an alignment to the next that compares a symbol.
fn shifts(story: &Story) -> Vec<Question> {
    let (m, n) = (story.pattern().len(), story.text.len());
    let best = story.searcher.algorithm().best_case().reads.value(n, m);
    let reads_all = best.is_some_and(|reads| reads >= n as u64);
    let mut questions = Vec::new();
    // The current alignment, its last step so far, and whether any of it is known to match.
    let (mut window, mut last, mut matched) = (0, story.search, false);
    let mut arrives_matched = false;
    for (number, step) in story.searching() {
        match step.action {
            Action::Compare { window: here, equal, .. } => {
                let shift = here as usize - window;
                // With nothing matched, an algorithm that never skips text has no choice.
                if shift > 1 || (shift == 1 && (matched || !reads_all)) {
                    let (ask, range) = (Ask::Shift { window }, (1, m as i64 + 1));
                    questions.push(Question::new(
                        ask,
                        shift as i64,
                        range,
                        last,
                        (last, number - 1),
                    ));
                }
                matched = equal || if shift > 0 { arrives_matched } else { matched };
                (window, last) = (here as usize, number);
            }
            Action::Match { .. } | Action::Read { .. } => last = number,
            Action::Slide { known, .. } => arrives_matched = known > 0,
            _ => {}
        }
    }
    questions
}

/// One for each transition that gives up some of what was matched.
fn states(story: &Story) -> Vec<Question> {
    let question = |(number, step): (usize, crate::Step)| match step.action {
        Action::Transition { i, from, to } if from > 0 && to <= from => {
            let (ask, range) =
                (Ask::State { i, from }, (0, story.pattern().len().min(from + 1) as i64));
            Some(Question::new(ask, to as i64, range, number - 1, (number - 1, number)))
        }
        _ => None,
    };
    story.searching().filter_map(question).collect()
}

/// One for each roll: a symbol leaves, one enters, and the hash is tested.
fn hashes(story: &Story, modulus: u32) -> Vec<Question> {
    let question = |number: usize| {
        let Reason::HashReason(HashReason::Leave { i, before, value: leaving, weight, .. }) =
            story.steps[number].reason
        else {
            return None;
        };
        let Reason::HashReason(HashReason::Enter { value: entering, hash, .. }) =
            story.steps[number + 1].reason
        else {
            return None;
        };
        let ask = Ask::Hash { window: i + 1, before, leaving, weight, entering };
        let (range, working) = ((0, i64::from(modulus) - 1), (number - 1, number + 2));
        Some(Question::new(ask, hash.into(), range, number - 1, working))
    };
    (story.search..story.steps.len()).filter_map(question).collect()
}

pub(super) fn explain(story: &Story, question: &Question, given: usize) -> Why {
    let right = question.answer as usize;
    match question.ask {
        Ask::Shift { window } => explain_shift(story, question.step, window, [given, right]),
        Ask::State { i, .. } => {
            let window = i + 1 - given;
            clash(story, window, &mut (window..=i).rev()).unwrap_or(Why::NotBest { larger: true })
        }
        Ask::Hash { before, leaving, weight, entering, .. } => {
            let hashing = story.searcher.hashing(&story.text).expect("it asks for a hash");
            if given == hashing.append(before, entering) as usize {
                return Why::KeptLeading;
            }
            Why::Sum { before: hashing.remove(before, leaving, weight), value: entering }
        }
        _ => Why::Definition,
    }
}

fn explain_shift(story: &Story, step: usize, from: usize, [given, right]: [usize; 2]) -> Why {
    // Latest first, and what matched before what did not, since that is what most rules go by.
    let so_far = || story.steps[story.search..=step].iter().rev().map(|step| step.action);
    let equal = so_far().filter(|action| matches!(action, Action::Compare { equal: true, .. }));
    let seen: Vec<usize> = equal.chain(so_far()).filter_map(Action::read).collect();
    let ruled_out = |window| clash(story, window, &mut seen.iter().copied());
    if given < right {
        return ruled_out(from + given).unwrap_or(Why::Definition);
    }
    let m = story.pattern().len();
    match (from + right..from + given).find(|&window| ruled_out(window).is_none()) {
        Some(window) => Why::Skips {
            window,
            agreed: (window..window + m).filter(|i| seen.contains(i)).collect(),
            matches: story.text.get(window..window + m) == Some(story.pattern()),
        },
        None => Why::Outruns { window: from + right },
    }
}

/// The first of these text `positions` that the pattern at `window` differs from.
fn clash(story: &Story, window: usize, positions: &mut dyn Iterator<Item = usize>) -> Option<Why> {
    let under = |i: usize| story.pattern().get(i.checked_sub(window)?);
    let mut differing = positions.filter(|&i| under(i).is_some_and(|&p| p != story.text[i]));
    differing.next().map(|i| Why::RuledOut { i, j: i - window })
}
