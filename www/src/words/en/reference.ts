// The words of the About and Examples dialogs, which are downloaded when one is first opened.

import type { ExampleId } from "../../settings/examples.ts";
import type { Settings } from "../../settings/settings.ts";

const about: Record<Settings["algorithm"], { idea: string; choose: string; usedBy: string }> = {
  "brute-force": {
    idea: "Lay the pattern at every position in turn, and compare until a symbol differs. Nothing learnt in one alignment is used in the next.",
    choose:
      "For short patterns in ordinary text, where most alignments fail at once, and as the yardstick for the others.",
    usedBy:
      "Many standard libraries use it for short inputs. Java’s String.indexOf is a tuned form of it.",
  },
  "brute-force-backup": {
    idea: "Brute force with a single pointer into the text, which must back up after each attempt. That backing up is exactly what KMP removes.",
    choose: "To see why brute force cannot search a stream without a buffer.",
    usedBy: "Sedgewick and Wayne use it to lead up to KMP.",
  },
  "brute-force-reverse": {
    idea: "Brute force that compares from the pattern’s end. By itself it gains nothing, but a mismatch there says something about text further on.",
    choose: "As the starting point of Boyer–Moore, which is this with longer shifts.",
    usedBy: "Lectures that go on to Boyer–Moore.",
  },
  "not-so-naive": {
    idea: "Compare the second symbol first. If the first two symbols of the pattern are equal, a mismatch there rules out the next alignment too; if they differ, a match does.",
    choose: "To see how one comparison of preprocessing can save many in the search.",
    usedBy: "It is Hancart’s, of 1992, and known from Charras and Lecroq’s handbook.",
  },
  kmp: {
    idea: "After a mismatch, the text just read is known, since it equals a prefix of the pattern. So slide to that prefix’s longest border, and go on without backing up.",
    choose: "When the text is a stream, or the worst case matters more than the average.",
    usedBy:
      "Programming contests, for periods and borders. Aho–Corasick extends it to many patterns.",
  },
  "kmp-strong": {
    idea: "KMP with a sharper table: it skips a border when the symbol after it is the very one that just failed.",
    choose:
      "When the delay on any one text symbol matters: it is O(log m) comparisons, against m with π.",
    usedBy: "It is the algorithm of Knuth, Morris and Pratt’s paper of 1977.",
  },
  "kmp-dfa": {
    idea: "Work out in advance where every symbol leads from every state. The search is then one look-up for each text symbol.",
    choose: "When each symbol must take the same time, and the alphabet is small.",
    usedBy: "Lexers and regular-expression engines run automata of this kind.",
  },
  "finite-automaton": {
    idea: "The same automaton, with each transition found by trying every prefix against the definition. The search is identical; only the building is slow.",
    choose: "To understand what the table means, before learning how to build it quickly.",
    usedBy: "CLRS, as the step before KMP.",
  },
  "bad-character": {
    idea: "Compare from the right. When a text symbol fails, slide until the pattern’s last copy of it lies underneath, or past it if there is none.",
    choose: "For long patterns over a large alphabet, where most of the text is never read.",
    usedBy: "It is the Boyer–Moore of Sedgewick and Wayne, and half of the full algorithm.",
  },
  "next-character": {
    idea: "Whatever happens in a window, the symbol just past it lies in every later window that overlaps it. So line it up with its last copy in the pattern.",
    choose: "For short patterns over a large alphabet. It is among the easiest to write correctly.",
    usedBy:
      "Sunday published the shift as Quick Search in 1990. Feofiloff’s lectures teach it as the first Boyer–Moore algorithm.",
  },
  "good-suffix": {
    idea: "The end of the pattern that matched is now known text. Slide to the nearest place where the pattern agrees with it.",
    choose: "When the alphabet is small, or not known in advance: its table needs none.",
    usedBy: "Feofiloff’s lectures teach it as the second Boyer–Moore algorithm.",
  },
  "next-character-good-suffix": {
    idea: "Neither the next character’s shift nor the good suffix’s can skip a match, so take the larger each time.",
    choose: "When the alphabet may be large or small, since one of the two rules suits each.",
    usedBy: "Feofiloff’s lectures teach it as the third Boyer–Moore algorithm.",
  },
  "boyer-moore": {
    idea: "Compare from the right, and take the larger of two safe shifts: the bad character’s, and the good suffix’s, which also avoids the symbol that just failed.",
    choose:
      "For long patterns. It is linear when there is no match, but many overlapping matches make it quadratic.",
    usedBy:
      "GNU grep builds on it for a fixed string, and C++ has it as std::boyer_moore_searcher.",
  },
  "boyer-moore-galil": {
    idea: "After a match, Boyer–Moore slides by the period and compares the overlap all over again. Galil’s rule remembers it instead.",
    choose: "When you want Boyer–Moore’s skips and every match, with a linear worst case.",
    usedBy: "Courses that prove Boyer–Moore’s worst case. Galil published the rule in 1979.",
  },
  horspool: {
    idea: "Always shift by the text symbol over the pattern’s end. One small table gives most of Boyer–Moore’s speed.",
    choose: "For natural-language text, when the worst case is of no concern.",
    usedBy:
      "C++ has it as std::boyer_moore_horspool_searcher, and the V8 JavaScript engine uses it in indexOf.",
  },
  raita: {
    idea: "Neighbouring letters of a word go together, so when one matches the next often does. Test the last, the first and the middle symbol before the rest, and shift as Horspool does.",
    choose: "For natural-language text. The gain over Horspool is small.",
    usedBy: "It is Raita’s, of 1992, and known from Charras and Lecroq’s handbook.",
  },
  "rabin-karp": {
    idea: "Compare a number for each window instead of its symbols, and update that number in constant time as the window moves. Verify only where it equals the pattern’s.",
    choose: "When the idea must stretch to many patterns of one length, or to two dimensions.",
    usedBy:
      "Go’s strings.Index falls back on it, and rsync finds moved blocks with a rolling hash.",
  },
  "rabin-karp-monte-carlo": {
    idea: "Rabin–Karp without the check: equal hashes are taken for a match. It is always quick, and with a large random prime almost always right.",
    choose:
      "When a tiny chance of a false match is a fair price for linear time. It never misses a true one.",
    usedBy: "Fingerprinting, as in plagiarism detection, rests on the same trust in hashes.",
  },
  "two-way": {
    idea: "Cut the pattern at a critical place. Scan its right part rightward, as KMP would, and then its left part leftward. The cut makes the shifts safe without a table.",
    choose: "When you need a linear worst case and cannot allocate memory.",
    usedBy: "glibc’s strstr, CPython’s str.find and Rust’s str::find build on it.",
  },
  "two-way-breslauer": {
    idea: "Two-Way in which, once a right part has matched, no later alignment compares that window’s text. For that it keeps all the pattern’s periods, in a few arithmetic runs.",
    choose: "When comparisons are dear and memory is short.",
    usedBy:
      "It is of interest in theory. The rule here was worked out from the abstract of Breslauer’s paper, and checked against its bound.",
  },
  z: {
    idea: "For each position, measure how far the text equals the pattern’s start. Inside a stretch already measured, copy the answer from the same place in the pattern.",
    choose:
      "When you want the simplest proof of linear time, or the length of every partial match.",
    usedBy:
      "Programming contests, and Gusfield’s book, which derives the tables of KMP and Boyer–Moore from it.",
  },
  "shift-or": {
    idea: "Keep one bit for each prefix of the pattern, saying whether it ends here. A shift and an OR move all of them on by one symbol.",
    choose:
      "For patterns that fit in a machine word, above all if they have wildcards or may have errors.",
    usedBy: "agrep builds its approximate search on it, under the name bitap.",
  },
  "aho-corasick": {
    idea: "KMP on a tree. The patterns share their prefixes in a trie, and a failure link says which other prefix is still matched. Here m is the patterns’ total length, and z the number of matches.",
    choose:
      "When there are many patterns: one KMP run for each would read the text that many times.",
    usedBy:
      "The first fgrep, and scanners such as Snort and ClamAV that look for thousands of signatures.",
  },
  "regex-nfa": {
    idea: "Turn the expression into an automaton with choices, and follow all the choices at once. It has . [a-z] [^…] ( ) | * + ? and \\ escapes, and finds the leftmost-longest matches, z of them.",
    choose:
      "When the pattern is a set of strings, and no input may make the search slow, as backtracking can.",
    usedBy: "Thompson’s editor QED, and today RE2 and the regex libraries of Go and Rust.",
  },
};

/** What to watch for. */
const examples: Record<ExampleId, string> = {
  pi: "12345 first appears after 49,702 digits. Use Next match to go there.",
  dna: "Four letters at random: a small alphabet, which keeps Boyer–Moore’s shifts short.",
  fibonacci:
    "Repeats within repeats, so that nearly every mismatch has a long border to fall back on.",
  wastedWork: "Every alignment takes all five comparisons: 30 for a text of 10.",
  backingUp: "Watch the text pointer go back over symbols that it has already read.",
  tooLong:
    "The pattern does not fit, so nothing is compared. Switch to KMP, which still reads the text.",
  overlap: "The two matches overlap in ab, which is not compared a second time.",
  longBorder: "Nine symbols have matched when one fails, and π keeps four of them.",
  twicePerSymbol:
    "Each late symbol is compared twice: 36 comparisons, where brute force makes 143.",
  borderChain: "Only the table. At c, the border shrinks from 6 to 4, 2 and 0.",
  strongTable: "Only the table. Watch which entries are copied from earlier ones, and why.",
  strongSlide: "AABAA matches and then fails, and the pattern slides with AA still matched.",
  restartState: "Follow the restart state X as each new column is copied from X’s.",
  byDefinition:
    "See how long the building takes. Then switch to KMP (DFA), which makes the same table.",
  haystack: "Symbols that are not in NEEDLE let it jump, and much of the text is never read.",
  noHelp: "The bad character always points backward, so every shift is 1: 143 comparisons.",
  swallows:
    "A sentence in Portuguese. The symbol past the window decides each shift, even when it is a space.",
  recurringSuffix:
    "After a match, ba lines up with the pattern’s start and finds the overlapping match.",
  reachWithoutBorder: "Only the tables. a and aa recur, but no longer suffix does.",
  reachWithBorder:
    "Only the tables. Even the suffixes that do not recur keep ba, which starts the pattern.",
  twoRules: "DNA has only four letters. Watch the two rules make their offers, and see which wins.",
  digitsOfPi: "The hash rolls through 508, 201, 715, 971, 442 and 929 to the pattern’s 613.",
  plainNumbers: "With a modulus above 99999, each hash is simply the window’s own number.",
  spuriousHit:
    "A spurious hit: modulo 13, 67399 has the pattern’s hash. One comparison exposes it.",
  wrongAnswer: "Monte Carlo goes wrong: it takes 67399 for a match. Try a larger modulus.",
  memory: "After a match the pattern slides by its period, 3, and remembers bb.",
  box: "Inside the box of a match, some positions are settled without a comparison.",
  ushers: "At the e, an output link finds he inside she. Then a failure link keeps he, for hers.",
  nested:
    "Each pattern ends inside the next, so one symbol can set off a whole chain of output links.",
  accepted: "Both alternatives are live after the first A. Only one survives the second.",
  rejected: "No path reads the whole text, and no part of it matches either.",
  evenB: "It accepts just the strings with an even number of B. Add one, and watch the verdict.",
  noBacktracking:
    "Backtracking would try over a million ways to split the a’s. Here no state is live twice.",
  bits: "Two bits are enough. Watch a 0 travel from the first to the last.",
};

const labels = {
  time: "Time",
  space: "Space",
  preprocessing: "Preprocessing",
  search: "Search, at worst",
  readsBetween: (best: string, worst: string) =>
    best === worst
      ? `It makes about ${best} reads.`
      : `It makes from about ${best} to about ${worst} reads.`,
  letters: "The text has n symbols and the pattern m, σ of them distinct.",
  choose: "When to choose it",
  usedBy: "Who uses it",
  in: "in",
  longTexts: "Long texts, of 100,000 symbols",
  extremes: "Best and worst cases",
  of: "Of",
  n: "Length n",
  m: "Length m",
  best: "Best case",
  worst: "Worst case",
  patternTooLong: "The pattern’s length m must not be more than the text’s length n.",
  extreme: (worst: boolean, reads: string) =>
    `The ${worst ? "worst" : "best"} case: for long inputs, the reads come close to ${reads}.`,
};

export const reference = { about, examples, labels };

export type Reference = typeof reference;
