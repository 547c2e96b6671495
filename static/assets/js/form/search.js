// Gathers the options for what is typed in a box: from its own list at once, and from each source as it answers.

import { bestMatches, matches, optionsOf } from "./options.js";
import { form } from "./page.js";

/** @typedef {import("./options.js").Option} Option */

const insidePause = 60;
const outsidePause = 400; // the authorities limit how often they may be asked
const shortestOutside = 3;

export class Search {
  /** @type {Map<string, Option[]>} by source */
  #answers = new Map();
  #abort = new AbortController();
  #requested = false;
  #onAnswer;
  #field;

  /**
   * @param {HTMLInputElement} input
   * @param {string} typed "" for everything
   * @param {() => void} onAnswer called when the options have changed
   * @param {Search | null} earlier one in the same box, whose answers stand in until the new ones come
   */
  constructor(input, typed, onAnswer, earlier) {
    this.input = input;
    this.typed = typed.trim();
    this.datalist = document.getElementById(input.dataset.list);
    this.#onAnswer = onAnswer;
    this.#field =
      input.matches(".text") && !input.closest(".entry").querySelector(".date") ? input.closest(".field").dataset : {};
    for (const [source, options] of earlier?.#answers ?? []) {
      this.#answers.set(
        source,
        options.filter((option) => option.text && matches(option, typed)),
      );
    }
    this.#askAfter(insidePause, this.#sources("inside"));
    if (this.typed.length >= shortestOutside) this.#askAfter(outsidePause, this.#sources("outside"));
  }

  /** After this, no answer is shown. */
  stop() {
    this.#abort.abort();
  }

  /** Whether the box takes only what its own list has, so that the best match there is as good as chosen. */
  get closed() {
    return this.datalist?.hasAttribute("data-closed") ?? false;
  }

  /** @returns {Option[]} what the box's own list has */
  get listed() {
    return this.datalist ? bestMatches(optionsOf(this.datalist), this.typed) : [];
  }

  /** @returns {Option[]} the catalogue's, most used first, then the list's, then the authorities' */
  get options() {
    const from = (/** @type {string} */ kind) =>
      this.#sources(kind).flatMap((source) => this.#answers.get(source) ?? []);
    const { listed } = this;
    const whole = this.datalist ? optionsOf(this.datalist) : [];
    // The server gives a value from the list its address, so the list's own option stands for it.
    const used = from("inside").map(
      (option) => whole.find(({ text, code }) => [text, code].includes(option.text)) ?? option,
    );
    const own = new Set(this.closed && this.typed ? [...listed, ...used] : [...used, ...listed]);
    return [...own, ...from("outside"), ...from("onRequest"), ...this.#requestOption()];
  }

  /** @param {string} kind */
  #sources(kind) {
    return this.#field[kind]?.split(" ") ?? [];
  }

  /** @returns {Option[]} */
  #requestOption() {
    if (!this.#field.onRequest || !this.typed || this.#requested) return [];
    const request = () => {
      this.#requested = true;
      for (const source of this.#sources("onRequest")) {
        this.#show(source, [{ text: "", label: form.dataset.searching }]);
        this.#ask(source, [{ text: "", label: form.dataset.nothing }]);
      }
    };
    return [{ text: "", label: this.#field.requestLabel, request }];
  }

  /**
   * @param {number} pause
   * @param {string[]} sources
   */
  #askAfter(pause, sources) {
    for (const source of sources) setTimeout(() => this.#ask(source, []), pause);
  }

  /**
   * @param {string} source
   * @param {Option[]} ifNone what to show for an empty answer
   */
  async #ask(source, ifNone) {
    const query = new URLSearchParams({
      profile: form.elements.profile.value,
      record: form.elements.number.value,
      field: this.#field.field,
      lang: this.input.lang,
      q: this.typed.slice(0, 400),
    });
    const request = { headers: { "X-Claru-Script": "1" }, signal: this.#abort.signal };
    try {
      const response = await fetch(`${document.body.dataset.suggestionsPrefix}${source}?${query}`, request);
      const { offers, trouble } = await response.json();
      this.#show(source, trouble ? [{ text: "", label: trouble }] : (offers ?? ifNone));
    } catch {
      // The form says for itself when the server is out of reach, so only someone who is waiting is told.
      this.#show(source, ifNone.length > 0 ? [{ text: "", label: form.dataset.failed }] : []);
    }
  }

  /**
   * @param {string} source
   * @param {Option[]} options
   */
  #show(source, options) {
    if (this.#abort.signal.aborted) return;
    this.#answers.set(source, options);
    this.#onAnswer();
  }
}
