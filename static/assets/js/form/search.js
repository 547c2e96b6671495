// Gathers the options for what is typed in a box: from its own list at once, and from each source as it answers.

import { bestMatches, matches, optionsOf } from "./options.js";
import { boxOf, form } from "./page.js";

/** @typedef {import("./options.js").Option} Option */

const insidePause = 60;
const outsidePause = 400; // the authorities limit how often they may be asked
const shortestOutside = 3;
const vocabularies = "vocabulary";

/** @type {Map<string, number>} the id of the one vocabulary that a row has been limited to, by the row's key */
const limits = new Map();

/**
 * @param {Option} term
 * @param {Option} used a value that other records have
 * @returns {boolean} whether that came from the term
 */
const isSame = (term, used) =>
  [term.text, term.otherName].includes(used.text) && term.uri === used.uri && term.scheme === used.scheme;

/**
 * Makes each term private, and says so, if other records keep it private.
 * @param {Option[]} terms
 * @param {Option[]} used
 */
function markPrivate(terms, used) {
  for (const term of terms.filter((term) => !term.private)) {
    const hidden = used.find((option) => option.private && isSame(term, option));
    if (hidden) Object.assign(term, { private: true, hint: `${hidden.hint} · ${term.hint}` });
  }
}

export class Search {
  /** @type {Map<string, Option[]>} by source */
  #answers = new Map();
  /** @type {Option[][]} for each step from term to term, the terms round it */
  #steps = [];
  #abort = new AbortController();
  #requested = false;
  #onAnswer;
  #field;
  #row;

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
    this.#row = input.closest(".row");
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

  /** @returns {Option[]} the catalogue's, most used first, then the list's, the vocabularies' and the authorities' */
  get options() {
    if (this.walking) {
      return [...this.#steps.at(-1), { text: "", label: `← ${this.#field.backLabel}`, request: () => this.back() }];
    }
    const terms = this.#answers.get(vocabularies) ?? [];
    markPrivate(terms, this.#answers.get("used") ?? []);
    if (this.#limit) return terms;
    const from = (/** @type {string} */ kind) =>
      this.#sources(kind).flatMap((source) => this.#answers.get(source) ?? []);
    const { listed } = this;
    const whole = this.datalist ? optionsOf(this.datalist) : [];
    // The server gives a value from the list its address, so the list's own option stands for it.
    const used = from("inside")
      .filter((option) => !terms.includes(option) && !terms.some((term) => isSame(term, option)))
      .map((option) => whole.find(({ text, code }) => [text, code].includes(option.text)) ?? option);
    const own = new Set(this.closed && this.typed ? [...listed, ...used] : [...used, ...listed]);
    return [...own, ...terms, ...from("outside"), ...from("onRequest"), ...this.#requestOption()];
  }

  /** Whether the options are the terms round one term, and not what matches the typing. */
  get walking() {
    return this.#steps.length > 0;
  }

  /** @returns {string} the words for the way to a term's neighbours */
  get walkLabel() {
    return this.#field.walkLabel;
  }

  /** @param {Option} option the term whose broader, narrower and related terms to show */
  async walk(option) {
    const options = await this.#fetch(vocabularies, { term: String(option.walk) });
    if (this.#abort.signal.aborted) return;
    this.#steps.push(options ?? [{ text: "", label: form.dataset.failed }]);
    this.#onAnswer();
  }

  back() {
    this.#steps.pop();
    this.#onAnswer();
  }

  get #limit() {
    return limits.get(this.#row?.dataset.key) ?? 0;
  }

  /**
   * @param {{only: number, label: string}} limit
   * @returns {Option}
   */
  #limitOption({ only, label }) {
    const request = () => {
      limits.set(this.#row.dataset.key, only);
      for (const source of this.#sources("inside")) this.#ask(source, []);
    };
    return { text: "", label, request };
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
    const options = await this.#fetch(source, { q: this.typed.slice(0, 400) });
    // The form says for itself when the server is out of reach, so only someone who is waiting is told.
    if (!options) this.#show(source, ifNone.length > 0 ? [{ text: "", label: form.dataset.failed }] : []);
    else this.#show(source, options.length > 0 ? options : ifNone);
  }

  /**
   * @param {string} source
   * @param {Record<string, string>} question
   * @returns {Promise<Option[] | null>} null if the server gave no answer
   */
  async #fetch(source, question) {
    // A scheme that came with an earlier choice has an address beside it, and limits nothing.
    const scheme = boxOf(this.#row, "uri")?.value ? null : this.#row.querySelector("input.scheme");
    const query = new URLSearchParams({
      profile: form.elements.profile.value,
      record: form.elements.number.value,
      field: this.#field.field,
      row: this.#row.dataset.key,
      lang: this.input.lang,
      scheme: scheme?.value ?? "",
      only: String(this.#limit),
      ...question,
    });
    const request = { headers: { "X-Claru-Script": "1" }, signal: this.#abort.signal };
    try {
      const response = await fetch(`${document.body.dataset.suggestionsPrefix}${source}?${query}`, request);
      const { offers = [], limits: others = [], trouble } = await response.json();
      if (trouble) return [{ text: "", label: trouble }];
      if (offers.length === 0 && this.#limit && source === vocabularies)
        offers.push({ text: "", label: form.dataset.nothing });
      // A list that held only ways to narrow it would open at every word that matches nothing.
      return offers.length > 0 ? [...offers, ...others.map((limit) => this.#limitOption(limit))] : [];
    } catch {
      return null;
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
