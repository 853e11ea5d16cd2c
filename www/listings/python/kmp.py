"""Knuth-Morris-Pratt, by the prefix function."""


def prefix_function(pattern: str) -> list[int]:
    pi = [0] * len(pattern)  # @1.1
    k = 0
    for j in range(1, len(pattern)):
        while pattern[j] != pattern[k]:  # @1.3
            if k == 0:
                break
            k = pi[k - 1]  # @1.6
        else:  # They are equal.
            k += 1  # @1.7
        pi[j] = k  # @1.5 1.8
    return pi


def search(pattern: str, text: str) -> list[int]:
    m = len(pattern)
    pi = prefix_function(pattern)
    found = []
    j = 0
    for i, c in enumerate(text):
        while c != pattern[j]:  # @2.3
            if j == 0:
                break  # @2.5
            j = pi[j - 1]  # @2.6
        else:  # They are equal.
            j += 1  # @2.7
        if j == m:
            found.append(i - m + 1)  # @2.9
            j = pi[m - 1]  # @2.10
    return found
