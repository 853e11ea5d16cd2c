/** A course that holds one student's progress on one exercise, as a short string. */
export interface ProgressKeeper {
  /** The most characters that it takes. */
  capacity: number;
  read(): string;
  write(progress: string): void;
}

/**
 * While there is a `keeper`, the browser's own storage is not used for progress: on a shared
 * computer it holds the answers of whoever sat there before.
 */
export const course: { keeper?: ProgressKeeper } = {};
