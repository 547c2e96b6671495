// Reads and writes the boxes of a Point's or a Box's row.

/**
 * @param {number} degrees
 * @param {number} zoom
 * @returns {string} with as many decimals as one pixel needs
 */
function inDecimals(degrees, zoom) {
  const pixelsPerDegree = (256 * 2 ** zoom) / 360;
  const decimals = Math.max(2, Math.min(Math.ceil(Math.log10(2 * pixelsPerDegree)), 6));
  return String(Number(degrees.toFixed(decimals)));
}

export class Numbers {
  /** @type {Map<HTMLInputElement, string>} what the boxes held before the map wrote into them */
  #before = new Map();
  #row;
  #prefix;

  /** @param {HTMLElement} row */
  constructor(row) {
    this.#row = row;
    this.#prefix = `${row.dataset.key}-part-`;
  }

  /**
   * @param {string} key
   * @returns {HTMLInputElement | null}
   */
  box(key) {
    return this.#row.querySelector(`[name="${this.#prefix}${key}"]`);
  }

  /** @returns {Record<string, string>} the parts that say where the place is, and its stored text */
  query() {
    const keys = ["projection", "north", "east", "northlimit", "southlimit", "westlimit", "eastlimit"];
    const parts = keys.filter((key) => this.box(key)).map((key) => [key, this.box(key).value]);
    const stored = this.#row.querySelector(`[name="${this.#row.dataset.key}-stored"]`)?.value ?? "";
    return { ...Object.fromEntries(parts), stored };
  }

  /** @returns {boolean} whether the map has replaced anything */
  get canRestore() {
    return [...this.#before.values()].some((text) => text !== "");
  }

  /**
   * @param {Record<string, number>} parts in degrees, by key
   * @param {number} zoom
   * @returns {string} what was written, for a screen reader to say
   */
  write(parts, zoom) {
    const texts = new Map(Object.entries(parts).map(([key, degrees]) => [this.box(key), inDecimals(degrees, zoom)]));
    for (const box of texts.keys()) if (!this.#before.has(box)) this.#before.set(box, box.value);
    return enter(texts);
  }

  /** @returns {string} what was written, for a screen reader to say */
  restore() {
    const texts = this.#before;
    this.#before = new Map();
    return enter(texts);
  }

  /** @param {HTMLElement} control one in which someone has typed, so that there is no going back to before that */
  typedIn(control) {
    if (control === this.box("projection")) this.#before.clear();
    else this.#before.delete(control);
  }
}

/**
 * @param {Map<HTMLInputElement, string>} texts
 * @returns {string} each box's label and text
 */
function enter(texts) {
  for (const [box, text] of texts) box.value = text;
  for (const box of texts.keys()) box.dispatchEvent(new Event("input", { bubbles: true }));
  return [...texts].map(([box, text]) => `${box.labels[0].textContent.trim()} ${text}`).join(", ");
}
