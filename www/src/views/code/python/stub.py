def search(pattern: str, text: str) -> list[int]:
    """The start of each match, counted from 0."""
    found: list[int] = []
    # Your search goes here.
    return found
