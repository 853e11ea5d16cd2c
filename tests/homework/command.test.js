// `needlework check` and `needlework search`.

import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "@playwright/test";

function needlework(args, input) {
  const { status, stdout, stderr } = spawnSync("node", ["bin/needlework.js", ...args], {
    input,
    encoding: "utf8",
  });
  return { status, stdout, stderr };
}

function file(name, content) {
  mkdirSync(test.info().outputDir, { recursive: true });
  writeFileSync(test.info().outputPath(name), content);
  return test.info().outputPath(name);
}

/** The listing of KMP, with these changes. Its name would not survive a shell. */
function compiled(...changes) {
  const listing = readFileSync("www/listings/c/kmp.c", "utf8");
  const source = file(
    "kmp.c",
    changes.reduce((code, [from, to]) => code.replace(from, to), listing),
  );
  const program = test.info().outputPath("my $kmp; 1");
  execFileSync("cc", [source, "-o", program]);
  return program;
}

test("a right program passes, and gets no link", () => {
  const { status, stdout } = needlework(["check", "--", compiled()]);
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/^It is right on all [\d,]+ inputs tried.\n$/),
  ]);
});

test("a wrong one gets the smallest input, both answers and a link", () => {
  const { status, stdout } = needlework(["check", "--", compiled(["j = pi[m - 1]", "j = 0"])]);
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /misses a match.*text +aaa\n +pattern +aa\n +yours +0\n +right +0 1\n.*#pattern=aa&text=aaa\n$/s,
  );
});

test("with --count it is the number that is checked", () => {
  const counting = [
    ['printf("%d\\n", i - m + 1)', "total++"],
    ["static int pi", "static int total, pi"],
    ["search(pattern, text);\n}", 'search(pattern, text);\nprintf("%d", total); }'],
  ];
  const { status, stdout } = needlework([
    "check",
    "--count",
    "--",
    compiled(...counting, ["j = pi[m - 1]", "j = 0"]),
  ]);
  expect([status, stdout]).toEqual([1, expect.stringMatching(/too few.*yours +1\n +right +2\n/s)]);
});

test("a crash, a loop, a flood and a prompt are each named", () => {
  for (const [script, words] of [
    ["console.error('\\x1b[2Jsorry'); process.exit(3)", /exit status is 3.*\n {2}\[2Jsorry/s],
    ["for (;;);", /does not end. It was stopped after 2 s/],
    ["for (;;) require('fs').writeSync(1, '0 '.repeat(999))", /would not stop printing|error/],
    ["console.log('Text?')", /should print the starts/],
  ]) {
    const { status, stdout } = needlework(["check", "--timeout", "2", "--", "node", "-e", script]);
    expect([status, stdout]).toEqual([1, expect.stringMatching(words)]);
    expect(stdout).toContain("#pattern=a&text=a\n");
  }
});

test("a right search that reads or prints in another way is told just that", () => {
  const program = (lines, print) =>
    `const [${lines}] = require("fs").readFileSync(0, "utf8").split("\\n");
    const starts = [...t].map((_, s) => s).filter((s) => t.startsWith(p, s)); ${print}`;
  for (const [flags, script, words] of [
    [[], program("t, p", "console.log(String(starts.length))"), "add --count"],
    [["--count"], program("t, p", "console.log(starts.join(' '))"), "leave out --count"],
    [[], program("p, t", "console.log(starts.join(' '))"), "The text comes first"],
    [[], program("t, p", ""), "It prints nothing"],
  ]) {
    const { status, stdout } = needlework(["check", ...flags, "--", "node", "-e", script]);
    expect([status, stdout.split("\n")[0]]).toEqual([1, expect.stringContaining(words)]);
  }
});

test("a wrong call has status 2, and names its cause", () => {
  for (const [args, cause] of [
    [["check"], "takes a command"],
    [["check", "./a.out"], "after --"],
    [["check", "--", "./no-such-program"], "no such program"],
    [["check", "--timeout", "x", "--", "node"], "--timeout"],
    [["search"], "takes a pattern"],
    [["search", ""], "empty"],
    [["search", "--algorithm", "kpm", "a"], "no algorithm called “kpm”"],
    [["search", "a", "no-such-file"], "no such file"],
    [["search", "a", file("a.pdf", "%PDF-1.4\n\0\0")], /pdf/i],
  ]) {
    const { status, stdout, stderr } = needlework(args, "");
    expect([status, stdout], `${args}`).toEqual([2, ""]);
    expect(stderr).toMatch(cause);
  }
});

test("search prints matches and counts, with grep's statuses", () => {
  expect(needlework(["search", "abacab"], "abadaabaccabacabacab")).toMatchObject({
    status: 0,
    stdout: "10\n14\nkmp: matches 2, comparisons 24, reads 24, alignments 8\n",
  });
  expect(needlework(["search", "--algorithm", "horspool", "--", "-x"], "abc").status).toBe(1);
});

test("search reads a file as the page does", () => {
  const fasta = file("genes.fa.gz", gzipSync(">one\nacgtgat\ntacagg\n"));
  const { status, stdout } = needlework(["search", "--json", "gattaca", fasta]);
  expect([status, JSON.parse(stdout)]).toMatchObject([
    0,
    { matches: [4], notes: ["fasta", "unpacked"] },
  ]);
  const latin = needlework(["search", "ação", file("old.txt", Buffer.from("a\r\nação", "latin1"))]);
  expect([latin.stdout.split("\n")[0], latin.stderr]).toEqual([
    "2",
    expect.stringContaining("windows-1252"),
  ]);
});
