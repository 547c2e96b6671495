// The map in a Point's or a Box's row. The boxes hold the value: the map writes into them, and shows what the server
// makes of them.

import { asker } from "./ask.js";
import { editBox } from "./box.js";
import { Numbers } from "./numbers.js";
import { ireland, openPanel } from "./panel.js";
import { editPoint } from "./point.js";
import { boundsOf, bringIntoView } from "./shapes.js";

/** @typedef {import("./ask.js").Area} Area */
/** @typedef {(parts: Record<string, number>) => void} Write puts degrees into the boxes with these keys */
/** @typedef {{show: (area: Area | null, editable: boolean) => void, takeView: () => void}} Editor */

/** Long enough that the map does not chase each digit of a number. */
const typingPause = 300;

class RowMap {
  /** Only the server knows whether the row is in degrees, so nothing is written until it has said so. */
  #inDegrees = false;
  /** Whether the next answer may move the map. What was set on the map is in view already. */
  #follows = true;
  #writing = false;
  #timer = 0;
  #row;
  #panel;
  #map;
  #numbers;
  #editor;
  #ask;

  /**
   * @param {HTMLElement} row
   * @param {HTMLElement} panel
   * @param {L.Map} map
   */
  constructor(row, panel, map) {
    this.#row = row;
    this.#panel = panel;
    this.#map = map;
    this.#numbers = new Numbers(row);
    this.#ask = asker(panel, panel.dataset.place, (place) => this.#show(place));
    const kind = this.#numbers.box("northlimit") ? "box" : "point";
    for (const part of panel.querySelectorAll("[data-for]")) {
      if (part.dataset.for === kind) part.hidden = false;
      else part.remove();
    }
    /** @type {Write} */
    const write = (parts) => this.#inDegrees && this.#change(false, () => this.#numbers.write(parts, map.getZoom()));
    this.#editor = kind === "box" ? editBox(map, write, this.#tool("draw")) : editPoint(map, write);
  }

  start() {
    const view = this.#map.getContainer();
    this.#tool("take").addEventListener("click", this.#editor.takeView);
    this.#tool("restore").addEventListener("click", () => {
      view.focus();
      this.#change(true, () => this.#numbers.restore());
    });
    view.addEventListener("keydown", (event) => {
      const isPlainEnter = event.key === "Enter" && !event.ctrlKey && !event.metaKey && !event.altKey;
      if (!isPlainEnter || event.target !== view) return;
      event.preventDefault();
      this.#editor.takeView();
    });
    const closed = new AbortController();
    this.#map.on("unload", () => closed.abort());
    this.#row.addEventListener("input", ({ target }) => this.#onInput(target), { signal: closed.signal });
    this.#map.fitBounds(ireland);
    this.#ask(this.#numbers.query());
  }

  /**
   * @param {string} name
   * @returns {HTMLButtonElement}
   */
  #tool(name) {
    return this.#panel.querySelector(`[data-tool="${name}"]`);
  }

  /**
   * @param {boolean} follow whether the map may move to show the result
   * @param {() => string} edit changes the boxes, and says how
   */
  #change(follow, edit) {
    this.#writing = true;
    this.#panel.querySelector("[data-written]").textContent = edit();
    this.#writing = false;
    this.#refresh(follow, 0);
  }

  /** @param {HTMLElement} control */
  #onInput(control) {
    if (this.#writing || !control.closest(".parts") || control === this.#numbers.box("name")) return;
    if (control === this.#numbers.box("projection")) this.#inDegrees = false;
    this.#numbers.typedIn(control);
    this.#refresh(true, typingPause);
  }

  /**
   * @param {boolean} follow
   * @param {number} delay
   */
  #refresh(follow, delay) {
    this.#follows = follow;
    this.#tool("restore").hidden = !this.#numbers.canRestore;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#timer = 0;
      this.#ask(this.#numbers.query());
    }, delay);
  }

  /** @param {{area: Area | null, degrees: boolean}} place */
  #show({ area, degrees }) {
    if (this.#timer) return; // the boxes have changed since this was asked
    const isFirst = !this.#panel.dataset.ready;
    this.#panel.dataset.ready = "true";
    this.#inDegrees = degrees;
    this.#panel.querySelector(".map-tools").hidden = !degrees;
    this.#panel.querySelector("[data-metres]").hidden = degrees;
    this.#editor.show(area, degrees);
    if (!area || !this.#follows) return;
    if (isFirst || !this.#map.getBounds().contains(boundsOf(area))) bringIntoView(this.#map, boundsOf(area));
  }
}

/** @param {HTMLButtonElement} button a row's Map button */
export async function toggleMap(button) {
  const parts = button.closest(".parts");
  if (button.hasAttribute("aria-busy")) return;
  if (button.getAttribute("aria-expanded") === "true") {
    parts.querySelector(".map").remove();
    button.setAttribute("aria-expanded", "false");
    return;
  }
  button.setAttribute("aria-busy", "true");
  const { panel, map } = await openPanel(button.dataset.map, parts).finally(() => button.removeAttribute("aria-busy"));
  button.setAttribute("aria-expanded", "true");
  new RowMap(button.closest(".row"), panel, map).start();
  if (document.activeElement !== button) return;
  map.getContainer().focus({ preventScroll: true });
  map.getContainer().scrollIntoView({ block: "center" });
}
