"""Knuth-Morris-Pratt, by Knuth's strong table."""


def strong_table(pattern: str) -> list[int]:
    m = len(pattern)
    nxt = [-1] * (m + 1)  # @1.1
    k = 0
    for j in range(1, m):
        c = pattern[j]
        if c == pattern[k]:  # @1.3
            nxt[j] = nxt[k]  # @1.4
        else:
            nxt[j] = k  # @1.6
            while k >= 0 and c != pattern[k]:  # @1.8
                k = nxt[k]  # @1.7
        k += 1
    nxt[m] = k  # @1.10
    return nxt


def search(pattern: str, text: str) -> list[int]:
    m = len(pattern)
    nxt = strong_table(pattern)
    found = []
    j = 0
    for i, c in enumerate(text):
        while j >= 0 and c != pattern[j]:  # @2.3
            j = nxt[j]  # @2.4
        j += 1  # @2.6
        if j == m:
            found.append(i - m + 1)  # @2.8
            j = nxt[m]  # @2.9
    return found
