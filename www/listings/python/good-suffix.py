"""Boyer-Moore, by the good suffix alone."""


def suffixes(p: str) -> list[int]:
    """How much of p's end also ends at each i."""
    m = len(p)
    suffix = [m] * m  # @1.1
    left = right = m
    for i in range(m - 2, -1, -1):
        k = 0  # @1.4
        if i >= left:
            twin = i + m - 1 - right
            k = min(suffix[twin], i - left + 1)  # @1.6
        if i - k < left:
            while k <= i and p[i - k] == p[-1 - k]:  # @1.9
                k += 1  # @1.10
            left, right = i - k + 1, i
        suffix[i] = k  # @1.12
    return suffix


def reaches(pattern: str) -> list[int]:
    m = len(pattern)
    suffix = suffixes(pattern)
    reach = [-1] * m
    k = m - 2  # @2.1
    for h in range(m - 1, -1, -1):
        while k >= 0 and suffix[k] < min(m - h, k + 1):
            k -= 1  # @2.5
        reach[h] = k  # @2.6
    return reach


def search(pattern: str, text: str) -> list[int]:
    m, n = len(pattern), len(text)
    reach = reaches(pattern)
    found = []
    s = 0
    while s <= n - m:
        j = m - 1
        while j >= 0 and text[s + j] == pattern[j]:  # @3.5
            j -= 1  # @3.6
        if j < 0:
            found.append(s)  # @3.8
        if j == m - 1:
            s += 1  # @3.10
        else:
            s += m - 1 - reach[j + 1]  # @3.12
    return found
