"""The automaton, built from its definition."""


def automaton(pattern: str) -> dict[str, list[int]]:
    m = len(pattern)
    dfa = {c: [0] * (m + 1) for c in pattern}
    for q in range(m + 1):
        for c, row in dfa.items():
            w = pattern[:q] + c  # @1.2
            k = min(m, q + 1)
            while not w.endswith(pattern[:k]):  # @1.5 1.6
                k -= 1  # @1.8
            row[q] = k  # @1.9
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
