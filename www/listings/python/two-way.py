"""Two-Way, by Crochemore and Perrin."""


def maximal_suffix(p: str, flip: bool) -> tuple[int, int]:
    """Its start and its period."""
    i, j, k, q = 0, 1, 0, 1  # @1.1 2.1
    while j + k < len(p):
        if p[j + k] == p[i + k]:  # @1.3 2.3
            k += 1  # @1.4 2.4
            if k == q:
                j, k = j + q, 0  # @1.6 2.6
        elif (p[j + k] < p[i + k]) != flip:
            j, k = j + k + 1, 0  # @1.8 2.8
            q = j - i
        else:
            i, j, k, q = j, j + 1, 0, 1  # @1.10 2.10
    return i, q  # @1.11 2.11


def search(pattern: str, text: str) -> list[int]:
    m, n = len(pattern), len(text)
    forward = maximal_suffix(pattern, False)
    flipped = maximal_suffix(pattern, True)
    cut, q = max(forward, flipped)  # @1.12 2.12 3.1
    if pattern[:cut] == pattern[q : q + cut]:  # @3.3
        shift, memory = q, m - q  # @3.5
    else:
        shift, memory = max(cut, m - cut) + 1, 0  # @3.7
    found = []
    s = known = 0  # @4.1
    while s <= n - m:
        j = max(cut, known)
        while j < m and text[s + j] == pattern[j]:  # @4.4
            j += 1
        if j < m:
            s, known = s + j - cut + 1, 0  # @4.6
            continue
        j = cut - 1
        while j >= known and text[s + j] == pattern[j]:  # @4.9
            j -= 1
        if j < known:
            found.append(s)  # @4.11
        s, known = s + shift, memory  # @4.12
    return found
