//! The uncounted searches beside the bio, memchr and aho-corasick crates', over the same bytes, tables included.

mod many;

use std::hint::black_box;
use std::time::Instant;

use bio::pattern_matching::{horspool::Horspool, kmp::KMP};
use needlework::{Algorithm, Searcher};

const LENGTH: usize = 10_000_000;
const ROUNDS: usize = 21;

fn drawn(pieces: &[&[u8]], length: usize, mut state: u64) -> Vec<u8> {
    let mut text = Vec::new();
    while text.len() < length {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        text.extend_from_slice(pieces[(state >> 33) as usize % pieces.len()]);
    }
    text
}

/// The median milliseconds of each. They take turns, so that a slow spell hits both alike.
fn medians(searches: [&dyn Fn() -> usize; 2]) -> [f64; 2] {
    assert_eq!(searches[0](), searches[1](), "the two searches disagree");
    let mut times = [Vec::new(), Vec::new()];
    for _ in 0..ROUNDS {
        for (search, times) in searches.iter().zip(&mut times) {
            let start = Instant::now();
            black_box(search());
            times.push(start.elapsed());
        }
    }
    times.map(|mut times| times.select_nth_unstable(ROUNDS / 2).1.as_secs_f64() * 1e3)
}

fn main() {
    let manual = include_bytes!("../../../docs/using.md");
    let words = manual.split_inclusive(|&byte| byte == b' ');
    let words = words.filter(|word| word[..word.len() - 1].iter().all(u8::is_ascii_alphabetic));
    let inputs: [(&str, &[u8], Vec<&[u8]>); 3] = [
        ("English", b"the pattern", words.collect()),
        ("DNA", b"GATTACA", b"ACGT".chunks(1).collect()),
        ("digits", b"12345", b"0123456789".chunks(1).collect()),
    ];
    for (kind, pattern, pieces) in inputs {
        let (pattern, text) = (black_box(pattern), drawn(&pieces, LENGTH, 1));
        let theirs: [(Algorithm, &dyn Fn() -> usize); 2] = [
            (Algorithm::Kmp, &|| KMP::new(pattern).find_all(&text).count()),
            (Algorithm::Horspool, &|| Horspool::new(pattern).find_all(&text).count()),
        ];
        for (algorithm, theirs) in theirs {
            let ours = || Searcher::new(algorithm, pattern).unwrap().matches(&text).count();
            report(&format!("native {algorithm}, {kind}"), "bio", 1.1, [&ours, theirs]);
        }
        for m in [4, 16, 64] {
            let pattern = black_box(&text[LENGTH / 2..][..m]);
            let ours =
                || Searcher::new(Algorithm::PackedPair, pattern).unwrap().matches(&text).count();
            let theirs = || {
                // Its own iterator would skip overlapping matches.
                let finder = memchr::memmem::Finder::new(pattern);
                let after = |start: &usize| Some(start + 1 + finder.find(&text[start + 1..])?);
                std::iter::successors(finder.find(&text), after).count()
            };
            report(
                &format!("native packed-pair, {kind}, m = {m}"),
                "memmem",
                1.2,
                [&ours, &theirs],
            );
        }
    }
    many::measure();
}

fn report(work: &str, rival: &str, target: f64, searches: [&dyn Fn() -> usize; 2]) {
    let [ours, theirs] = medians(searches);
    let ratio = ours / theirs;
    let verdict = if ratio <= target { "met " } else { "MISS" };
    println!("{verdict}  {work:46}{ratio:.2} of {rival}  target ≤ {target}  {ours:.1} ms");
}
