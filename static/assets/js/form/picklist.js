// Makes an ARIA combobox of each input that has a datalist, or a field with suggestions.

import { choose } from "./choice.js";
import { beginsWith, completionOf } from "./options.js";
import { announce, changed, form } from "./page.js";
import { Search } from "./search.js";

/** @typedef {import("./options.js").Option} Option */

const listbox = Object.assign(document.createElement("ul"), {
  id: "pick-list",
  className: "pick-list",
  role: "listbox",
});
listbox.ariaLabel = form.dataset.matches;
listbox.tabIndex = -1;

/** @type {Search | null} the one under way, whose list is open if it has found anything */
let search = null;
/** @type {Option[]} */
let shown = [];
let active = -1;
/** Whether the highlighted option only completes what is typed, so that ↓ goes to it and not past it. */
let completing = false;

/** @returns {boolean} whether the open list shows matches for a word that is being typed */
export const isChoosing = () => shown.length > 0 && search.typed !== "";

/** @param {number} index */
function activate(index) {
  active = index;
  for (const [i, item] of [...listbox.children].entries()) item.ariaSelected = String(i === index);
  if (index < 0) return search.input.removeAttribute("aria-activedescendant");
  search.input.setAttribute("aria-activedescendant", listbox.children[index].id);
  listbox.children[index].scrollIntoView({ block: "nearest" });
}

function hide() {
  search.input.ariaExpanded = "false";
  search.input.removeAttribute("aria-activedescendant");
  search.input.removeAttribute("aria-controls");
  [shown, active] = [[], -1];
  listbox.remove();
}

function close() {
  if (!search) return;
  search.stop();
  hide();
  search = null;
}

/**
 * @param {Option} option
 * @param {number} index
 * @returns {HTMLLIElement}
 */
function itemFor({ text, label = text, hint = "", note, walk, request }, index) {
  const item = Object.assign(document.createElement("li"), { id: `pick-${index}`, role: "option" });
  if (request) item.className = "request";
  else if (!text) item.ariaDisabled = "true";
  const part = (/** @type {string} */ tag, /** @type {string} */ className, /** @type {string} */ textContent) =>
    item.append(" ", Object.assign(document.createElement(tag), { className, textContent }));
  item.append(label);
  part("small", "", hint);
  if (walk) part("span", "walk", `${search.walkLabel} →`);
  if (note) part("small", "scope", note);
  return item;
}

/** Lists the search's options. One that is highlighted stays so, wherever a late answer has moved it. */
function show() {
  const { input, options } = search;
  if (options.length === 0 || !input.isConnected) return hide();
  const highlighted = shown[active];
  const news = options.find((option) => !option.text && !option.request && !shown.includes(option));
  if (news) announce(news.label);
  shown = options;
  listbox.replaceChildren(...options.map(itemFor));
  const opening = !listbox.isConnected;
  if (opening) input.after(listbox);
  listbox.classList.toggle("at-end", input.offsetLeft > 0);
  listbox.style.top = `${input.offsetTop + input.offsetHeight}px`;
  // The box goes last, since a low window may not have room for both.
  if (opening) for (const part of [listbox, input]) part.scrollIntoView({ block: "nearest" });
  input.ariaExpanded = "true";
  input.setAttribute("aria-controls", listbox.id);
  const place = options.findIndex(
    ({ text, label, uri }) =>
      text === highlighted?.text && uri === highlighted.uri && (text || label === highlighted.label),
  );
  // Namesakes in a gazetteer differ in nothing that a row would hold.
  const same = options.indexOf(highlighted);
  activate(same >= 0 ? same : place);
}

/**
 * @param {HTMLInputElement} input
 * @param {string} typed "" for the whole list
 */
function open(input, typed) {
  const earlier = search?.input === input ? search : null;
  close();
  search = new Search(input, typed, show, earlier);
  show();
  if (search.closed && shown[0]?.keys && beginsWith(shown[0], typed)) activate(0);
  const completion = shown.indexOf(completionOf(search.datalist, typed));
  completing = completion >= 0;
  if (completing) activate(completion);
}

/**
 * Closes the list, and lets the form judge what then stands in the box.
 * @param {Option} [option] the one picked, if any
 */
function finish(option) {
  if (!search) return;
  const { input } = search;
  const edited = option?.text || isChoosing();
  if (option?.text) choose(input, option);
  close();
  if (edited) changed(input);
}

/** Takes the highlighted option, if there is one. */
const accept = () => finish(shown[active]);

/** @param {Option | undefined} option one that was pressed */
const pick = (option) => (option?.request ? option.request() : finish(option));

/** @param {KeyboardEvent} event */
function onKey(event) {
  const { key, target } = event;
  if (target.role !== "combobox" || event.altKey || event.isComposing) return;
  if (key === "ArrowDown" || key === "ArrowUp") {
    event.preventDefault();
    if (!search) open(target, target.dataset.list ? "" : target.value);
    const count = shown.length;
    const next = completing ? active : active + 1;
    if (count > 0) activate(key === "ArrowDown" ? next % count : (Math.max(active, 0) + count - 1) % count);
    completing = false;
  } else if (key === "ArrowRight" && shown[active]?.walk) {
    event.preventDefault();
    search.walk(shown[active]);
  } else if (key === "ArrowLeft" && search?.walking) {
    event.preventDefault();
    search.back();
  } else if (key === "Enter") {
    if (active >= 0) event.preventDefault();
    pick(shown[active]);
  } else if (key === "Escape") {
    finish();
  }
}

/** Takes over each input that still has the browser's own list, or has yet to be given suggestions. */
function adoptInputs() {
  const suggested = "[data-inside] .entry:not(:has(> .date)) input.text:not([role])";
  for (const input of form.querySelectorAll(`input[list], ${suggested}`)) {
    if (input.hasAttribute("list")) input.dataset.list = input.getAttribute("list");
    input.removeAttribute("list");
    Object.assign(input, { role: "combobox", ariaExpanded: "false", ariaAutoComplete: "list" });
  }
}

export function attachPickLists() {
  adoptInputs();
  new MutationObserver(adoptInputs).observe(form.querySelector(".sections"), { childList: true, subtree: true });
  // The box stays the active element when it is the window that has lost the focus.
  form.addEventListener("focusout", () => document.activeElement !== search?.input && accept());
  form.addEventListener("submit", accept, { capture: true });
  form.addEventListener("keydown", onKey);
  form.addEventListener("input", (event) => {
    const { target } = event;
    if (!(event instanceof InputEvent) || target.role !== "combobox") return;
    // A list would cover what the form offers for pasted lines, and an emptied box asks for nothing.
    if (target.dataset.list || (target.value.trim() && !target.matches(":has(+ .pasted)"))) open(target, target.value);
    else close();
  });
  form.addEventListener("click", ({ target }) => {
    const item = target.closest("#pick-list li");
    const option = shown[[...listbox.children].indexOf(item)];
    if (item && target.matches(".walk")) search.walk(option);
    else if (item) pick(option);
    else if (target === search?.input && shown.length > 0) finish();
    else if (target.dataset.list) open(target, "");
  });
  // The input keeps the focus while the list is scrolled or pressed.
  listbox.addEventListener("mousedown", (event) => event.preventDefault());
}
