"""Shift by the symbol just past the window."""


def search(pattern: str, text: str) -> list[int]:
    m, n = len(pattern), len(text)
    last = {c: j for j, c in enumerate(pattern)}  # @1.1 1.3
    found = []
    s = 0
    while s <= n - m:
        j = m - 1
        while j >= 0 and text[s + j] == pattern[j]:  # @2.5
            j -= 1  # @2.6
        if j < 0:
            found.append(s)  # @2.8
        if s + m == n:
            s += 1  # @2.10
        else:
            c = text[s + m]  # @2.12
            s += m - last.get(c, -1)  # @2.13
    return found
