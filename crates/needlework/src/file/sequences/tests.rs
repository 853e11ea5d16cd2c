use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::file::tests::{in_chunks, packed};
use crate::file::{Choices, Instructions, Note, decode, decode_with};

fn read(file: &str) -> (String, Vec<Note>) {
    let decoded = decode(file.as_bytes(), Choices::default()).unwrap();
    (decoded.text, decoded.notes)
}

fn forced(file: &str, sequences: bool) -> String {
    let instructions = Instructions { sequences: Some(sequences), ..Instructions::default() };
    decode_with(file.as_bytes(), instructions).unwrap().text
}

#[test]
fn each_layout_gives_its_sequences() {
    for (file, text, notes) in [
        ("My genes\n\n>s\nACGT\nACGG\n", "ACGTACGG", &[Note::Fasta, Note::SkippedLines][..]),
        ("> seq 1\nAC..GT\nAC--GG\n# end\n", "AC..GTAC--GG", &[Note::Fasta]),
        (">p\n1 MVLSPADKTN VKAAWGKVGA\n21 HAG*\n", "MVLSPADKTNVKAAWGKVGAHAG*", &[Note::Fasta]),
        (">a\nACGT>b\nTT\n\u{FEFF}>c\nG", "ACGT\nTT\nG", &[Note::Fasta, Note::FastaRecords]),
        ("@a\nAC\nGT\n+a\n@I\n+I\n@b\nTT\n+\n#;\n", "ACGT\nTT", &[Note::Fastq, Note::FastaRecords]),
        (
            "ID   X; 8 BP.\nDE   cat\nSQ   Sequence\n  acgt acgt   8\n//\n",
            "ACGTACGT",
            &[Note::Genbank],
        ),
    ] {
        assert_eq!(read(file), (text.into(), notes.into()), "{file}");
    }
}

#[test]
fn prose_is_kept_and_the_user_has_the_last_word() {
    for (file, is_offered) in [
        ("> is.na(x)\nTRUE\n> y\nNULL\n", true),
        (">Did you see it?\nAbsolutely\n", true),
        ("> what now?\nI think we should go\n", false),
        ("@ana\nsee you\n+1\nok\n", false),
        ("LOCUS of control\nORIGIN of species\n", false),
        (">s\nACGTACGTACGTACGTACGTACGT\nTotal: 24\n", true),
        ("ACGTACGTACGTACGTACGTAC\nACGTACGTACGTACGTACGTAC\n", true),
    ] {
        let notes = Vec::from_iter(is_offered.then_some(Note::MaybeSequences));
        assert_eq!(read(file), (file.into(), notes));
    }
    assert_eq!(forced("> one\nCat\n", true), "CAT");
    assert_eq!(forced("ac\ngt\n", true), "ACGT");
    assert_eq!(forced(">s\r\nACGT\r\n", false), ">s\nACGT\n");
}

/// The `sequences` in one of the layouts, with lines of this `width`.
fn written(sequences: &[String], layout: usize, width: usize) -> String {
    let record = |sequence: &String| {
        let lines = || sequence.as_bytes().chunks(width).map(|line| str::from_utf8(line).unwrap());
        let numbered: String = lines()
            .enumerate()
            .map(|(nth, line)| format!("{:>9} {line}\n", nth * width + 1))
            .collect();
        let plain: String = lines().map(|line| format!("{line}\n")).collect();
        match layout {
            0 => format!(">gattaca\n{plain}"),
            1 => format!("; a cat\n>gattaca tag\n{numbered}\n"),
            2 => format!("@gattaca\n{plain}+\n{}", plain.replace(|c: char| c.is_alphabetic(), "@")),
            _ => format!("LOCUS  CAT  9 bp\nFEATURES  gattaca\nORIGIN\n{numbered}//\n"),
        }
    };
    sequences.iter().map(record).collect()
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 200, rng_seed: RngSeed::Fixed(1985), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn sequences_come_back_however_they_were_saved(
        sequences in vec("[ACGTacgtN]{10,90}", 1..4),
        (layout, width, chunk) in (0..4usize, 3..70usize, 1..50usize),
        line_end in "\n|\r\n|\r",
        (is_packed, padding) in (any::<bool>(), "\0?|\x1A{3}"),
    ) {
        let file = written(&sequences, layout, width).replace('\n', &line_end) + &padding;
        let bytes = if is_packed { packed(file.as_bytes()) } else { file.into_bytes() };
        let wanted = sequences.join("\n").to_uppercase();
        prop_assert_eq!(&decode(&bytes, Choices::default()).unwrap().text, &wanted);
        prop_assert_eq!(in_chunks(&bytes, chunk, 300).unwrap(), wanted);
    }
}
