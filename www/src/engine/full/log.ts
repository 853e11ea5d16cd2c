/** An answer has its positions from 0, whatever the reader's index base. */
type Attempt = number | "hint" | "reveal" | { pattern: string; text: string };

/** Each attempt, in order, with the index of its question. Marks follow from this alone. */
export type Log = [question: number, attempt: Attempt][];
