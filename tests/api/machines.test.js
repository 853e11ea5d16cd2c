import { expect, test } from "@playwright/test";
import { init, search, searchMany, searchRegex } from "../../dist/api.js";

test.beforeAll(init);

const refusal = (code, message) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });

test("each of many patterns gets its own matches, in one pass", () => {
  const request = { patterns: ["he", "she", "his", "hers", "he"], text: "ushers: he" };
  expect(searchMany(request)).toMatchObject({ matches: [[2, 8], [1], [], [2], [2, 8]], reads: 10 });
  expect(searchMany({ ...request, find: "first" }).matches).toEqual([[2], [1], [], [2], [2]]);
  expect(searchMany({ patterns: ["a\nÇ"], text: "a\nç", ignoreCase: true }).matches).toEqual([[0]]);
});

test("nested patterns take linear time for their first matches, and the budget for all", () => {
  const patterns = Array.from({ length: 999 }, (_, at) => "a".repeat(at + 1));
  const [text, total] = ["a".repeat(100_000), patterns.join("").length];
  const first = searchMany({ patterns: [...patterns, "b"], text, find: "first" });
  expect(first.matches).toEqual([...patterns.map(() => [0]), []]);
  expect(first.steps).toBeLessThan(2 * (total + text.length));
  const all = searchMany({ patterns, text, budget: 1_000_000 });
  expect([all.complete, all.steps]).toEqual([false, 1_000_000]);
});

test("a regular expression accepts, and finds the leftmost-longest matches", () => {
  const accepts = (pattern, text) => searchRegex({ pattern, text }).accepts;
  expect(["AAAABD", "AAAAC"].map((text) => accepts("((A*B|AC)D)", text))).toEqual([true, false]);
  expect(["", "aa", "ab"].map((text) => accepts("(a*)*", text))).toEqual([true, true, false]);
  expect(searchRegex({ pattern: "a|ab|", text: "😀aab" }).matches).toEqual([
    [1, 2],
    [2, 4],
  ]);
});

test("the expression that makes backtracking explode stays linear", () => {
  const steps = (n) => searchRegex({ pattern: "(a|aa)*b", text: "a".repeat(n) }).steps;
  expect(steps(100_000)).toBeLessThan(101 * steps(1000));
});

test("search takes both by id", () => {
  expect(search({ algorithm: "aho-corasick", pattern: "he\nshe", text: "she" })).toMatchObject({
    matches: [0, 1],
    patterns: [1, 0],
  });
  expect(search({ algorithm: "regex-nfa", pattern: "b+", text: "abb" })).toMatchObject({
    matches: [1],
    ends: [3],
    accepts: false,
  });
});

test("bad patterns and expressions are refused by name", () => {
  for (const [patterns, code, message] of [
    [[], "empty-pattern", /empty/],
    [["a", ""], "empty-pattern", /empty/],
    ["a", "bad-option", /array of strings/],
    [[1], "bad-option", /array of strings/],
    [["a".repeat(600_000), "b".repeat(600_000)], "too-large", /1000000/],
  ]) {
    expect(() => searchMany({ patterns, text: "a" })).toThrow(refusal(code, message));
  }
  for (const [pattern, code, message] of [
    ["ab(c", "bad-regex", /position 2/],
    ["a{2", "bad-regex", /position 1.*count/],
    ["\\p{L}", "bad-regex", /class/],
    ["", "empty-pattern", /empty/],
    ["(".repeat(201) + ")".repeat(201), "too-large", /200/],
    ["a".repeat(10_001), "too-large", /10000/],
  ]) {
    expect(() => searchRegex({ pattern, text: "a" })).toThrow(refusal(code, message));
  }
});
