//! The figures of many patterns and of regular expressions.

use needlework::machines::{Recognizer, Tape};
use needlework::{Error, Extent};

use super::alignments::{CELL, PITCH, text_row};
use super::tables::{Line, draw_lines};
use super::{Format, Kind, LONGEST_PATTERN, MOST_COLUMNS, finish, graph, refuse_dot};
use crate::MachinePicture;
use crate::drawing::{Drawing, Pen, Shape};
use crate::geometry::{Rect, point};
use crate::glyph;
use crate::layout::MOST_NESTED_STATES;

const MOST_MATCHES: usize = 400;

impl MachinePicture<'_> {
    /// A figure as a document. [`Kind::Alignments`] is the text, with each match up to this `step`
    /// under it; `text` is as it is searched, and then as it was typed.
    ///
    /// # Errors
    /// If it would be larger than a page can hold.
    pub fn write(
        &self,
        kind: Kind,
        format: Format,
        text: (&[u32], &[u32]),
        step: u64,
    ) -> Result<String, Error> {
        refuse_dot(kind, format)?;
        let (states, most_states) = match self.recognizer {
            Recognizer::Dictionary(dictionary) => (dictionary.trie().size(), LONGEST_PATTERN + 1),
            Recognizer::Regex(regex) => (regex.nfa().size(), MOST_NESTED_STATES),
        };
        if kind != Kind::Alignments && states > most_states {
            return Err(Error::FigureTooLarge { limit: most_states, of: Extent::States });
        }
        let figure = match kind {
            Kind::Alignments => self.matches(text, step)?,
            Kind::Tables => draw_lines(vec![self.table()]),
            Kind::Automaton => return Ok(graph::write(self.graph(None), format)),
        };
        Ok(finish(figure, format))
    }

    fn matches(&self, (text, typed): (&[u32], &[u32]), step: u64) -> Result<Drawing, Error> {
        if text.len() > MOST_COLUMNS {
            return Err(Error::FigureTooLarge { limit: MOST_COLUMNS, of: Extent::Symbols });
        }
        let findings = self.recognizer.count_watched(text, &mut |_| ());
        if findings.ends.len() > MOST_MATCHES {
            return Err(Error::FigureTooLarge { limit: MOST_MATCHES, of: Extent::Matches });
        }
        let Drawing { mut bounds, mut shapes } = text_row(typed, self.unit, self.from_one);
        for bar in Tape::of_matches(&findings, text.len(), step).bars {
            let y = (bar.lane as f32 + 0.2) * PITCH;
            let cell = |column: usize| Rect::around(point(column as f32 * PITCH, y), CELL, CELL);
            let rect = cell(bar.start).union(cell(bar.end - 1));
            shapes.push(Shape::Box { rect, shaded: true, pen: Pen::Plain });
            shapes.extend((bar.start..bar.end).map(|column| {
                Shape::label(
                    cell(column).centre(),
                    CELL - 3.0,
                    glyph(typed[column], self.unit),
                    false,
                )
            }));
            bounds = bounds.union(rect);
        }
        Ok(Drawing { bounds, shapes })
    }

    /// A column for each state. The headings are signs, the same in every language.
    fn table(&self) -> Vec<Line> {
        let line = |heading: &str, boxed, cells| Line { heading: heading.into(), cells, boxed };
        match self.recognizer {
            Recognizer::Dictionary(dictionary) => {
                let trie = dictionary.trie();
                let each = |cell: &dyn Fn(usize) -> String| (1..trie.size()).map(cell).collect();
                let symbol =
                    |q: usize| self.quote(trie.spelling(q).end - 1..trie.spelling(q).end, 1);
                vec![
                    line("q", false, each(&|q| q.to_string())),
                    line("c", false, each(&symbol)),
                    line("fail[q]", true, each(&|q| trie.failure(q).to_string())),
                    line(
                        "out[q]",
                        true,
                        each(&|q| trie.output(q).map_or(String::new(), |u| u.to_string())),
                    ),
                ]
            }
            Recognizer::Regex(regex) => {
                let nfa = regex.nfa();
                let each = |cell: &dyn Fn(usize) -> String| (0..nfa.size()).map(cell).collect();
                let label = |q: usize| match nfa.moves(q).first() {
                    Some(edge) => regex.label(*edge, |span| self.quote(span, 12)),
                    None => String::new(),
                };
                let targets = |q: usize| {
                    let mut targets: Vec<usize> = nfa.moves(q).iter().map(|edge| edge.to).collect();
                    targets.sort_unstable();
                    targets.iter().map(usize::to_string).collect::<Vec<_>>().join(",")
                };
                vec![
                    line("q", false, each(&|q| q.to_string())),
                    line("c", true, each(&label)),
                    line("→", true, each(&targets)),
                ]
            }
        }
    }
}
