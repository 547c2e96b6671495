// Turns an input with a datalist into an ARIA combobox that searches both names and codes.

import { changed, form } from "./page.js";

/** @typedef {{value: string, label: string, hint: string, keys: string[]}} Option */

const listbox = Object.assign(document.createElement("ul"), {
  id: "pick-list",
  className: "pick-list",
  role: "listbox",
});
listbox.ariaLabel = form.dataset.matches;
listbox.tabIndex = -1;

/** @type {HTMLInputElement | null} the input whose list is open */
let owner = null;
let active = -1;
let searched = false;

/** @returns {boolean} whether the open list shows matches for a word that is being typed */
export const isChoosing = () => owner !== null && searched;

/**
 * @param {string} text
 * @returns {string} the text without case or accents
 */
const fold = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().trim();

/** @type {Map<string, Option[]>} */
const lists = new Map();

/**
 * @param {HTMLDataListElement} datalist
 * @returns {Option[]}
 */
function optionsOf(datalist) {
  if (!lists.has(datalist.id)) {
    const byLabel = datalist.hasAttribute("data-by-label");
    const options = [...datalist.options].map(({ value, text }) => ({
      value,
      label: byLabel ? text : value,
      hint: byLabel ? value : text,
      keys: [fold(value), fold(text)],
    }));
    lists.set(datalist.id, options);
  }
  return lists.get(datalist.id);
}

const [exact, starts, inWord, anywhere, nowhere] = [0, 1, 2, 3, 4];

/**
 * @param {Option} option
 * @param {string} query
 * @returns {number} how well it matches; less is better
 */
function rank({ keys, label }, query) {
  if (keys.includes(query)) return exact;
  if (fold(label).startsWith(query)) return starts;
  const words = keys.join(" ").split(/[^\p{L}\p{N}]+/u);
  if (query.split(/[^\p{L}\p{N}]+/u).every((typed) => words.some((word) => word.startsWith(typed)))) return inWord;
  return keys.some((key) => key.includes(query)) ? anywhere : nowhere;
}

/** @param {number} index */
function activate(index) {
  active = index;
  for (const [i, item] of [...listbox.children].entries()) item.ariaSelected = String(i === index);
  if (index < 0) return owner.removeAttribute("aria-activedescendant");
  owner.setAttribute("aria-activedescendant", listbox.children[index].id);
  listbox.children[index].scrollIntoView({ block: "nearest" });
}

function close() {
  if (!owner) return;
  owner.ariaExpanded = "false";
  owner.removeAttribute("aria-activedescendant");
  owner.removeAttribute("aria-controls");
  owner = null;
  listbox.remove();
}

/**
 * @param {Option} option
 * @param {number} index
 * @returns {HTMLLIElement}
 */
function itemFor({ value, label, hint }, index) {
  const item = Object.assign(document.createElement("li"), { id: `pick-${index}`, role: "option" });
  item.dataset.value = value;
  item.append(label, " ", Object.assign(document.createElement("small"), { textContent: hint }));
  return item;
}

/**
 * @param {HTMLInputElement} input
 * @param {string} query "" for the whole list
 */
function open(input, query) {
  const datalist = document.getElementById(input.dataset.list);
  const matches = optionsOf(datalist)
    .map((option) => ({ option, rank: query ? rank(option, query) : anywhere }))
    .filter((match) => match.rank < nowhere)
    .sort((a, b) => a.rank - b.rank);
  close();
  if (matches.length === 0) return;
  owner = input;
  searched = query !== "";
  listbox.replaceChildren(...matches.map(({ option }, index) => itemFor(option, index)));
  input.after(listbox);
  listbox.classList.toggle("at-end", input.offsetLeft > 0);
  listbox.style.top = `${input.offsetTop + input.offsetHeight}px`;
  input.ariaExpanded = "true";
  input.setAttribute("aria-controls", listbox.id);
  activate(datalist.hasAttribute("data-closed") && matches[0].rank <= starts ? 0 : -1);
}

/**
 * Closes the list, and lets the form judge what then stands in the box.
 * @param {HTMLElement} [item] the one picked, if any
 */
function finish(item) {
  const input = owner;
  const edited = item || isChoosing();
  if (item) input.value = item.dataset.value;
  close();
  if (edited) changed(input);
}

/** Takes the highlighted item, if there is one. */
function accept() {
  if (owner) finish(listbox.children[active]);
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  const { key, target } = event;
  if (!target.dataset.list || event.altKey || event.isComposing) return;
  if (key === "ArrowDown" || key === "ArrowUp") {
    event.preventDefault();
    if (!owner) open(target, "");
    const count = listbox.children.length;
    activate(key === "ArrowDown" ? (active + 1) % count : (Math.max(active, 0) + count - 1) % count);
  } else if (key === "Enter") {
    if (owner && active >= 0) event.preventDefault();
    accept();
  } else if (key === "Escape") {
    finish();
  }
}

/** Takes over each input that still has the browser's own list. */
function adoptInputs() {
  for (const input of form.querySelectorAll("input[list]")) {
    input.dataset.list = input.getAttribute("list");
    input.removeAttribute("list");
    Object.assign(input, { role: "combobox", ariaExpanded: "false", ariaAutoComplete: "list" });
  }
}

export function attachPickLists() {
  adoptInputs();
  new MutationObserver(adoptInputs).observe(form.querySelector(".sections"), { childList: true, subtree: true });
  // The box stays the active element when it is the window that has lost the focus.
  form.addEventListener("focusout", () => document.activeElement !== owner && accept());
  form.addEventListener("submit", accept, { capture: true });
  form.addEventListener("keydown", onKey);
  form.addEventListener("input", (event) => {
    if (event instanceof InputEvent && event.target.dataset.list) open(event.target, fold(event.target.value));
  });
  form.addEventListener("click", ({ target }) => {
    const item = target.closest("#pick-list li");
    if (item) finish(item);
    else if (target === owner) finish();
    else if (target.dataset.list) open(target, "");
  });
  // The input keeps the focus while the list is scrolled or pressed.
  listbox.addEventListener("mousedown", (event) => event.preventDefault());
}
