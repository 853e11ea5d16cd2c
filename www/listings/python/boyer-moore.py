"""Boyer-Moore: the larger of two shifts."""


def suffixes(p: str) -> list[int]:
    """How much of p's end also ends at each i."""
    m = len(p)
    suffix = [m] * m  # @2.1
    left = right = m
    for i in range(m - 2, -1, -1):
        k = 0  # @2.4
        if i >= left:
            twin = i + m - 1 - right
            k = min(suffix[twin], i - left + 1)  # @2.6
        if i - k < left:
            while k <= i and p[i - k] == p[-1 - k]:  # @2.9
                k += 1  # @2.10
            left, right = i - k + 1, i
        suffix[i] = k  # @2.12
    return suffix


def good_suffix_shifts(pattern: str) -> list[int]:
    m = len(pattern)
    suffix = suffixes(pattern)
    good = [0] * m  # 0 means not known yet.
    j = 0
    for d in range(1, m + 1):
        k = suffix[m - 1 - d] if d < m else 0  # @3.3
        if k < m - d:
            good[m - 1 - k] = good[m - 1 - k] or d  # @3.6
        else:
            while j < d:
                good[j] = good[j] or d  # @3.9
                j += 1
    return good


def search(pattern: str, text: str) -> list[int]:
    m, n = len(pattern), len(text)
    last = {c: j for j, c in enumerate(pattern)}  # @1.1 1.3
    good = good_suffix_shifts(pattern)
    found = []
    s = 0
    while s <= n - m:
        j = m - 1
        while j >= 0 and text[s + j] == pattern[j]:  # @4.5
            j -= 1  # @4.6
        if j < 0:
            found.append(s)  # @4.8
            s += good[0]  # @4.9
        else:
            a = j - last.get(text[s + j], -1)  # @4.11
            b = good[j]  # @4.12
            s += max(a, b)  # @4.13
    return found
