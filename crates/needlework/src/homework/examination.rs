//! Trying a program on every case, and then on ever smaller inputs if one fails.

use std::collections::{HashSet, VecDeque};

use super::cases::{binary, edges, overlapping, periodic, telling};
use super::{Answer, Input, Mistake, shrink};

// The sizes up to which binary inputs are tried. On the command line each case takes a process, and
// starting one may take a quarter of a second, so few can be a must.
const ALL_ALWAYS: usize = 4;
const TELLING_ALWAYS: usize = 5;
const TELLING_FIRST: usize = 7;
const ALL_IN_TIME: usize = 9;
const TELLING_TO_SHRINK: usize = 12;
const PERIODIC_ALWAYS: usize = 60;
/// On a larger input a right program may be slow, and remembering it is not worth the memory.
const SMALL: usize = 200;

type Inputs = Box<dyn Iterator<Item = Input>>;

/// The smallest `input` found on which the program fails.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Failure {
    pub input: Input,
    pub mistake: Mistake,
}

/// How an [`Examination`] stands.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Verdict {
    /// How many inputs got the right answer.
    pub passed: usize,
    /// Whether the student's own input took too long, and so was not judged.
    pub own_unfinished: bool,
    /// None, if all is right so far.
    pub failure: Option<Failure>,
}

/// Ask it for the [`next`](Self::next) inputs and have it [`take`](Self::take) their answers, until
/// it has no more.
pub struct Examination {
    own: Option<Input>,
    with_empty_text: bool,
    /// Handed out, and not yet answered.
    open: VecDeque<Input>,
    needed: Inputs,
    /// Tried after those, unless there is a hurry.
    spare: Inputs,
    passed: HashSet<Input>,
    verdict: Verdict,
}

impl Examination {
    /// With the student's `own` input among the cases. A program that reads its input by words
    /// cannot be given an empty text.
    pub fn new(own: Option<Input>, with_empty_text: bool) -> Self {
        let own = own.filter(|input| !input.pattern.is_empty());
        let short = binary(1..=ALL_ALWAYS).chain(telling(ALL_ALWAYS + 1..=TELLING_ALWAYS));
        let long = periodic().take(PERIODIC_ALWAYS).chain(edges()).chain(own.clone());
        let likely = telling(TELLING_ALWAYS + 1..=TELLING_FIRST).chain(periodic());
        Self {
            needed: Box::new(short.chain(long)),
            spare: Box::new(likely.chain(binary(ALL_ALWAYS + 1..=ALL_IN_TIME))),
            own,
            with_empty_text,
            open: VecDeque::new(),
            passed: HashSet::new(),
            verdict: Verdict::default(),
        }
    }

    /// At `most` so many inputs, to be answered in this order. Those not answered come again.
    pub fn next(&mut self, most: usize) -> Vec<Input> {
        // A long input goes alone, since the rest of a batch is wasted on a failure.
        while self.open.len() < most && self.open.back().is_none_or(|input| input.size() <= SMALL) {
            let Some(input) = self.needed.next().or_else(|| self.spare.next()) else { break };
            if self.is_worth_trying(&input) {
                self.open.push_back(input);
            }
        }
        self.open.iter().take(most).cloned().collect()
    }

    fn is_worth_trying(&self, input: &Input) -> bool {
        let failure = self.verdict.failure.as_ref();
        (self.with_empty_text || !input.text.is_empty())
            && failure.is_none_or(|failure| input.is_smaller_than(&failure.input))
            && !self.passed.contains(input)
    }

    /// Takes the `answer` to the first open input. If it is the new smallest failure, that is said,
    /// and the other open inputs are withdrawn.
    pub fn take(&mut self, answer: &Answer) -> bool {
        let Some(input) = self.open.pop_front() else { return false };
        let is_long = input.size() > SMALL;
        if *answer == Answer::OutOfTime && is_long && self.own.as_ref() == Some(&input) {
            self.verdict.own_unfinished = true;
            return false;
        }
        let Some(mistake) = Mistake::of(&input, answer) else {
            let is_new = is_long || self.passed.insert(input);
            self.verdict.passed += usize::from(is_new);
            return false;
        };
        self.open.clear();
        self.needed = Box::new(shrink::candidates(&input));
        // Cutting a failure down may end far from the smallest, which can look quite different.
        let likely =
            overlapping().chain(telling(TELLING_ALWAYS + 1..=input.size().min(TELLING_TO_SHRINK)));
        self.spare = Box::new(likely.chain(binary(ALL_ALWAYS + 1..=input.size().min(ALL_IN_TIME))));
        self.verdict.failure = Some(Failure { input, mistake });
        true
    }

    /// Drops the inputs that are only tried while there is time. A failure brings new ones.
    pub fn hurry(&mut self) {
        self.spare = Box::new(std::iter::empty());
    }

    /// It is final once [`next`](Self::next) gives nothing.
    pub fn verdict(&self) -> &Verdict {
        &self.verdict
    }
}
