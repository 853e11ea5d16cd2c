import { html, nothing, type TemplateResult } from "lit";
import type { Key, Settings } from "../settings/settings.ts";
import type { Labels } from "../words/en/labels.ts";
import type { Words } from "../words/words.ts";
import { icon } from "./icons.ts";

/** Its words are chosen when it is drawn, so that it follows a change of language. */
export interface Notice {
  error?: boolean;
  text(say: Labels["notices"], words: Words): string;
  /** Further controls, after its words. */
  controls?(words: Words): TemplateResult;
  /** The input that it is about. Editing that input drops the notice, all but its Undo. */
  about?: Partial<Settings>;
  action?: { label(say: Labels["notices"], words: Words): string; run(words: Words): void };
}

/** The messages above the panels. Each topic has at most one. */
export class Notices {
  readonly #byTopic = new Map<string, Notice>();
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  set(topic: string, notice: Notice | undefined): void {
    if (notice) this.#byTopic.set(topic, notice);
    else if (!this.#byTopic.delete(topic)) return;
    this.#onChange();
  }

  /** Says something else under `topic`, and keeps its action if it has one. */
  reword(topic: string, notice: Notice): void {
    this.set(topic, { ...this.#byTopic.get(topic), ...notice });
  }

  dropOutdated(settings: Settings): void {
    for (const [topic, { about = {}, action, error }] of this.#byTopic) {
      const holds = Object.entries(about).every(([key, value]) => settings[key as Key] === value);
      // Its Undo may be the only way back to what the user had typed.
      if (!holds)
        this.set(topic, error || !action ? undefined : { text: (say) => say.replaced, action });
    }
  }

  clear(): void {
    this.#byTopic.clear();
    this.#onChange();
  }

  /** `permanent` is a notice that follows from the run, and so cannot be dismissed. */
  render(words: Words, permanent: Notice | undefined): TemplateResult {
    const say = words.labels.notices;
    const row = ({ error, text, action, controls }: Notice, topic?: string) => html`
      <div class="notice ${error ? "error" : ""}" role=${error ? "alert" : "status"} data-topic=${topic ?? nothing}>
        <span>${text(say, words)}</span>
        ${controls?.(words)}
        ${action && html`<button class="small" @click=${() => action.run(words)}>${action.label(say, words)}</button>`}
        ${
          topic
            ? html`<button class="small bare" aria-label=${say.dismiss}
                @click=${() => this.set(topic, undefined)}>${icon("close")}</button>`
            : nothing
        }
      </div>`;
    return html`${Array.from(this.#byTopic, ([topic, notice]) => row(notice, topic))}
      ${permanent && row(permanent)}`;
  }
}
