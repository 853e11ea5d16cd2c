//! How many copies of its first symbol the pattern starts with.

use crate::run::prelude::*;

pseudocode! {
    mod line {
        "run ← 1";
        TEST: "while run < m and pattern[run] = pattern[0]" | "while run < m and pattern[run+1] = pattern[1]";
        EXTEND: "  run ← run + 1";
    }
}

pub(super) const TABLE: TableSpec = TableSpec::single(
    "run",
    Values::Amounts,
    Definition::new(|e| e.p.iter().take_while(|&&c| c == e.p[0]).count() as isize).asked(
        |e| (1, e.m as isize),
        |e, run| e.clash(1, 0..run).or(Some(Why::GoesOn { a: 0, b: run })),
    ),
);

pub(super) const BUILD: Phase =
    Phase::building(&[&TABLE], line::CODE, || RunReason::BeginRun.into())
        .with_variables(&[Variable::amount("run", Follows::Equalities)]);

pub(super) fn measure<S: Symbol, P: Probe>(pattern: &[S], tell: &mut Narrator<P>) -> OrStop<usize> {
    tell.begin(&BUILD)?;
    let (test, mut run) = (Test { line: line::TEST, if_equal: line::EXTEND }, 1);
    while run < pattern.len() && tell.compare(test, (pattern, run), (pattern, 0))? {
        run += 1;
    }
    tell.note(Lines::NONE, RunReason::RunLength { run })?;
    tell.write(TABLE.at(0), run as isize);
    Ok(run)
}

reasons! {
    /// How the leading run is measured.
    RunReason {
        /// Measuring begins.
        BeginRun,
        /// The `run` has this length.
        RunLength { run: usize },
    }
}

impl Cue for RunReason {
    fn assign(self, _m: usize, variables: &mut Variables) {
        if self == Self::BeginRun {
            variables.set("run", 1);
        }
    }

    fn point(self, _m: usize, cues: &mut Cues) {
        if let Self::RunLength { run } = self {
            cues.span(Lane::Top, Role::Run, 0..run);
        }
    }
}
