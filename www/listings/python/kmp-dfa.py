"""Knuth-Morris-Pratt, as an automaton."""


def automaton(pattern: str) -> dict[str, list[int]]:
    m = len(pattern)
    dfa = {c: [0] * (m + 1) for c in pattern}  # @1.1
    dfa[pattern[0]][0] = 1  # @1.2
    x = 0  # The restart state.
    for q in range(1, m + 1):
        for row in dfa.values():
            row[q] = row[x]  # @1.4
        if q < m:
            dfa[pattern[q]][q] = q + 1  # @1.6
            x = dfa[pattern[q]][x]  # @1.7
    return dfa


def search(pattern: str, text: str) -> list[int]:
    m = len(pattern)
    dfa = automaton(pattern)
    found = []
    q = 0
    for i, c in enumerate(text):
        q = dfa[c][q] if c in dfa else 0  # @2.3
        if q == m:
            found.append(i - m + 1)  # @2.5
    return found
