"""Rabin-Karp that trusts the hash, and may err."""

Q = 997


def search(pattern: str, text: str) -> list[int]:
    m, n = len(pattern), len(text)
    if m > n:
        return []
    # Digits are read as a decimal number.
    both = pattern + text
    digits = both.isascii() and both.isdigit()
    r, zero = (10, ord("0")) if digits else (256, 0)
    p = h = 0
    for c in pattern:
        p = (p * r + ord(c) - zero) % Q  # @1.3
    w = pow(r, m - 1, Q)  # @1.4 1.6
    for c in text[:m]:
        h = (h * r + ord(c) - zero) % Q  # @2.4
    found = []
    for s in range(n - m + 1):
        if h == p:  # @2.6
            found.append(s)  # @2.7
        if s < n - m:
            h -= (ord(text[s]) - zero) * w  # @2.9
            h = (h * r + ord(text[s + m]) - zero) % Q  # @2.10
    return found
