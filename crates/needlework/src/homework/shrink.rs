//! Smaller inputs that may fail as a given one does.

use std::ops::Range;
use std::rc::Rc;

use super::Input;

/// Past this many pairs of a pattern's and a text's symbol, taking out one pair is not worth trying.
const MOST_PAIRS: usize = 400;

/// The boldest come first, since each try may be a whole run of a program.
pub fn candidates(input: &Input) -> impl Iterator<Item = Input> + use<> {
    let input = Rc::new(input.clone());
    let (m, n) = (input.pattern.len(), input.text.len());
    let from_text = pieces(n).map(|piece| (0..0, Cut::Text(piece)));
    let from_pattern =
        pieces(m).flat_map(|piece| [(piece.clone(), Cut::Matches), (piece, Cut::Text(0..0))]);
    // A near miss stays one only if both strings lose the same symbol.
    let pairs = (0..m * n).filter(move |_| m * n <= MOST_PAIRS).map(move |nth| (nth / n, nth % n));
    let alike = input.clone();
    let from_both = pairs
        .filter(move |&(j, i)| alike.pattern[j] == alike.text[i])
        .map(|(j, i)| (j..j + 1, Cut::Text(i..i + 1)));
    let plainer = with_plainer_letters(input.clone());
    let cuts = from_text.chain(from_pattern).chain(from_both);
    cuts.map(move |(piece, cut)| without(&input, piece, cut))
        .filter(|smaller| !smaller.pattern.is_empty())
        .chain(plainer)
}

/// What the text loses.
enum Cut {
    Text(Range<usize>),
    /// In each match, what the pattern loses.
    Matches,
}

/// The halves of `0..length`, its quarters, and so on down to single positions.
fn pieces(length: usize) -> impl Iterator<Item = Range<usize>> {
    let widths = std::iter::successors(Some(length.div_ceil(2)), |&width| {
        (width > 1).then(|| width.div_ceil(2))
    });
    widths.flat_map(move |width| {
        (0..length).step_by(width.max(1)).map(move |start| start..length.min(start + width))
    })
}

fn without(input: &Input, piece: Range<usize>, cut: Cut) -> Input {
    let mut kept = vec![true; input.text.len()];
    match cut {
        Cut::Text(stretch) => kept[stretch].fill(false),
        Cut::Matches => {
            for start in input.matches() {
                kept[start..][piece.clone()].fill(false);
            }
        }
    }
    let mut pattern = input.pattern.clone();
    pattern.drain(piece);
    let text = input.text.iter().zip(kept).filter(|(_, kept)| *kept).map(|(&symbol, _)| symbol);
    Input { pattern, text: text.collect() }
}

/// Each symbol in turn becomes `a`, `b` or `c`: the same letter as those that are there, or in
/// exchange for them.
fn with_plainer_letters(input: Rc<Input>) -> impl Iterator<Item = Input> {
    let mut symbols = [&input.pattern[..], &input.text].concat();
    symbols.sort_unstable();
    symbols.dedup();
    let changes = symbols.into_iter().flat_map(|old| {
        ['a', 'b', 'c'].into_iter().flat_map(move |new| [(old, new, new), (old, new, old)])
    });
    changes.map(move |(old, new, in_place_of_new)| {
        let change = |&symbol: &char| match symbol {
            _ if symbol == old => new,
            _ if symbol == new => in_place_of_new,
            _ => symbol,
        };
        let [pattern, text] = [&input.pattern, &input.text].map(|s| s.iter().map(change).collect());
        Input { pattern, text }
    })
}
