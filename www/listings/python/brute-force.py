"""Brute force: try each place, left to right."""


def search(pattern: str, text: str) -> list[int]:
    m, n = len(pattern), len(text)
    found = []
    for s in range(n - m + 1):  # @1.9
        j = 0
        while j < m and text[s + j] == pattern[j]:  # @1.5
            j += 1  # @1.6
        if j == m:
            found.append(s)  # @1.8
    return found
