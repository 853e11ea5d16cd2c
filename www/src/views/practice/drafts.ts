import { tabStore } from "../../settings/storage.ts";

const MOST_EXERCISES = 20;

type Stored = [exercise: string, typed: [box: string, value: string][]][];

function stored(): Stored {
  try {
    const lists: Stored = JSON.parse(tabStore.get("drafts") ?? "");
    return lists.map(([key, typed]) => [key, typed.map(([box, value]) => [`${box}`, `${value}`])]);
  } catch {
    return [];
  }
}

/** So that moving between exercises loses nothing where there is no storage. */
const opened = new Map<string, Drafts>();

/** What is typed in one exercise and not yet marked, by the name of its box. It survives a reload. */
export class Drafts {
  readonly #key: string;
  readonly #typed: Map<string, string>;

  static of(key: string): Drafts {
    const drafts = opened.get(key) ?? new Drafts(key);
    opened.set(key, drafts);
    return drafts;
  }

  private constructor(key: string) {
    this.#key = key;
    this.#typed = new Map(stored().find(([each]) => each === key)?.[1]);
  }

  get(box: string): string | undefined {
    return this.#typed.get(box);
  }

  set(box: string, value: string): void {
    this.#typed.set(box, value);
    this.#save();
  }

  clear(): void {
    this.#typed.clear();
    this.#save();
  }

  #save(): void {
    const others = stored().filter(([each]) => each !== this.#key);
    tabStore.set(
      "drafts",
      JSON.stringify([...others, [this.#key, [...this.#typed]]].slice(-MOST_EXERCISES)),
    );
  }
}
