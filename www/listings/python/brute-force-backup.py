"""Brute force, with a pointer that backs up."""


def search(pattern: str, text: str) -> list[int]:
    m, n = len(pattern), len(text)
    found = []
    i = j = 0
    while i < n:
        if text[i] == pattern[j]:  # @1.3
            i, j = i + 1, j + 1  # @1.4
        else:
            i, j = i - j + 1, 0  # @1.6
        if j == m:
            found.append(i - m)  # @1.8
            i, j = i - m + 1, 0  # @1.9
    return found
