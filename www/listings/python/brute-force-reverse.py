"""Brute force: try each place, right to left."""


def search(pattern: str, text: str) -> list[int]:
    m, n = len(pattern), len(text)
    found = []
    for s in range(n - m + 1):  # @1.9
        j = m - 1
        while j >= 0 and text[s + j] == pattern[j]:  # @1.5
            j -= 1  # @1.6
        if j < 0:
            found.append(s)  # @1.8
    return found
