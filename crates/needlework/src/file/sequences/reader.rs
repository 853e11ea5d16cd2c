//! Takes the sequences out of a file that may come in pieces, and puts them one to a line.

use super::{Layout, is_comment, is_filler, opens_annotated_sequence};

/// So many characters tell what a line is.
const TELLING: usize = "ORIGIN".len();

#[derive(Debug)]
pub(crate) struct Reader {
    layout: Layout,
    part: Part,
    /// The line under way, until it is known what it is. A line may be longer than any piece.
    opening: String,
    line: Option<Line>,
    /// Whether a record has begun since the last symbol.
    is_fresh: bool,
    pub records: usize,
    /// Whether a line was dropped that the layout has no place for.
    pub has_skipped: bool,
}

/// Where in a record the reader is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Part {
    Outside,
    /// With how many lines of it there have been.
    Sequence(usize),
    /// With how many lines are left. They may start with any sign, so only their number tells them.
    Qualities(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Line {
    Kept,
    Dropped,
}

impl Reader {
    pub fn new(layout: Layout) -> Self {
        let part = if layout == Layout::Bare { Part::Sequence(0) } else { Part::Outside };
        let opening = String::new();
        Self { layout, part, opening, line: None, is_fresh: true, records: 0, has_skipped: false }
    }

    pub fn read(&mut self, piece: &str, is_last: bool) -> String {
        let mut sequences = String::with_capacity(piece.len());
        for character in piece.chars().chain(is_last.then_some('\n')) {
            let ends_line = matches!(character, '\n' | '\r');
            match self.line {
                Some(_) if ends_line => self.line = None,
                Some(Line::Kept) => self.keep(character, &mut sequences),
                Some(Line::Dropped) => {}
                None if self.opening.is_empty()
                    && is_filler(character)
                    && !character.is_ascii_digit() => {}
                None => {
                    self.opening.push(character);
                    if ends_line || self.opening.len() >= TELLING {
                        self.take_opening(&mut sequences);
                        self.line = self.line.filter(|_| !ends_line);
                    }
                }
            }
        }
        sequences
    }

    fn take_opening(&mut self, sequences: &mut String) {
        let mut opening = std::mem::take(&mut self.opening);
        self.line = Some(self.classify(&opening));
        for character in opening.drain(..) {
            if self.line == Some(Line::Kept) {
                self.keep(character, sequences);
            }
        }
        self.opening = opening;
    }

    fn classify(&mut self, line: &str) -> Line {
        let opens_record = match (self.layout, self.part) {
            (Layout::Fasta | Layout::Bare, _) => line.starts_with('>'),
            (Layout::Fastq, part) => part == Part::Outside && line.starts_with('@'),
            (Layout::Annotated, part) => part == Part::Outside && opens_annotated_sequence(line),
        };
        self.is_fresh |= opens_record;
        let is_fastq = self.layout == Layout::Fastq;
        self.part = match self.part {
            _ if opens_record => Part::Sequence(0),
            Part::Qualities(1) => Part::Outside,
            Part::Qualities(left) => Part::Qualities(left - 1),
            Part::Sequence(0) if is_fastq && line.starts_with('+') => Part::Outside,
            Part::Sequence(lines) if is_fastq && line.starts_with('+') => Part::Qualities(lines),
            Part::Sequence(_) if self.layout == Layout::Annotated && line.starts_with("//") => {
                Part::Outside
            }
            part if is_comment(line) => part,
            Part::Sequence(lines) => {
                self.part = Part::Sequence(lines + 1);
                return Line::Kept;
            }
            Part::Outside => {
                self.has_skipped |= self.layout != Layout::Annotated;
                Part::Outside
            }
        };
        Line::Dropped
    }

    #[inline]
    fn keep(&mut self, character: char, sequences: &mut String) {
        if matches!(character, '>' | ';') {
            self.line = Some(Line::Dropped);
            self.is_fresh |= character == '>';
        } else if !is_filler(character) {
            if std::mem::take(&mut self.is_fresh) {
                sequences.extend((self.records > 0).then_some('\n'));
                self.records += 1;
            }
            sequences.push(character.to_ascii_uppercase());
        }
    }
}
