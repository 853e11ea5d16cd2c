"""Horspool: shift by the window's last symbol."""


def search(pattern: str, text: str) -> list[int]:
    m, n = len(pattern), len(text)
    shift = {}  # @1.1
    for j in range(m - 1):
        shift[pattern[j]] = m - 1 - j  # @1.3
    found = []
    s = 0
    while s <= n - m:
        c = text[s + m - 1]
        if c == pattern[m - 1]:  # @2.4
            j = 0
            while j < m - 1:
                if text[s + j] != pattern[j]:  # @2.7
                    break
                j += 1  # @2.8
            if j == m - 1:
                found.append(s)  # @2.10
        s += shift.get(c, m)  # @2.11
    return found
