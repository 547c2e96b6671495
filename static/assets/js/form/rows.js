// Adds, moves and removes rows in place, from the templates that the server rendered.

import { announce, boxOf, changed, fill, form } from "./page.js";

const summaryLength = 40;

/**
 * @param {Element} field
 * @returns {HTMLElement[]} its rows that have not been removed
 */
export const rowsOf = (field) => [...field.querySelectorAll(".row:not(.removed)")];

/**
 * @param {Element} row
 * @returns {HTMLInputElement}
 */
export const firstBox = (row) => row.querySelector(".boxes :is(input[type=text], textarea)");

/**
 * Puts the caret after what a row already says, so that typing adds to it.
 * @param {Element} row
 */
export function enter(row) {
  const box = firstBox(row);
  box.focus();
  box.setSelectionRange(box.value.length, box.value.length);
}

/**
 * @param {Element} row
 * @returns {string}
 */
function summaryOf(row) {
  const text = [...firstBox(row).value.trim().replace(/\s+/g, " ")];
  return text.length > summaryLength ? `${text.slice(0, summaryLength).join("").trim()}…` : text.join("");
}

/**
 * Keeps the names of a row's controls true to its place and its text.
 * @param {HTMLElement} row
 * @param {HTMLElement[]} rows
 * @returns {string} the row's name with its text
 */
function nameRow(row, rows) {
  const field = row.closest(".field").dataset.name;
  const number = rows.indexOf(row) + 1;
  const name = rows.length > 1 && number > 0 ? fill(form.dataset.rowName, { field, number }) : field;
  const summary = summaryOf(row);
  const value = summary ? `${name}, ${summary}` : name;
  for (const control of row.querySelectorAll("[data-label]")) {
    control.setAttribute("aria-label", fill(control.dataset.label, { row: name, value }));
  }
  row.querySelector("[data-summary]").textContent = summary;
  return value;
}

/** @param {HTMLElement} field shown if it has rows, and otherwise offered as a button */
export function showIfUsed(field) {
  const chip = document.getElementById(`show-${field.dataset.field}`);
  field.hidden = !field.querySelector(".row");
  if (chip) chip.hidden = !field.hidden;
}

/** @param {HTMLElement} field one whose rows have changed */
function settle(field) {
  const rows = rowsOf(field);
  for (const row of field.querySelectorAll(".row")) nameRow(row, rows);
  showIfUsed(field);
  changed(field);
}

/**
 * @param {HTMLElement} field
 * @param {string} builder
 * @returns {HTMLElement} a blank row that is not yet in the page
 */
function newRow(field, builder) {
  const key = `n${crypto.getRandomValues(new Uint32Array(2)).join("")}`;
  const template = field.querySelector(`template[data-builder="${builder}"]`);
  return document.createRange().createContextualFragment(template.innerHTML.replaceAll("ROWKEY", key))
    .firstElementChild;
}

/**
 * @param {HTMLElement} field
 * @param {string} builder
 */
function add(field, builder) {
  const row = newRow(field, builder);
  field.querySelector(".rows").append(row);
  settle(field);
  firstBox(row).focus();
}

/**
 * Leaves the first text in a row, and gives each of the others a row after it of the same kind, role and language.
 * @param {HTMLElement} row
 * @param {string[]} texts
 */
export function spreadOverRows(row, [first, ...others]) {
  const field = row.closest(".field");
  const rows = others.map((text) => {
    const copy = newRow(field, boxOf(row, "builder")?.value ?? "");
    boxOf(copy, "text").value = text;
    boxOf(copy, "private").checked = boxOf(row, "private").checked;
    if (boxOf(row, "private").checked) noticeExtras(copy);
    for (const control of ["term", "role", "lang", "other-lang"]) {
      const [from, to] = [boxOf(row, control), boxOf(copy, control)];
      if (from?.options) to?.replaceChildren(...from.cloneNode(true).options);
      if (from && to) to.value = from.value;
    }
    boxOf(copy, "text").lang = boxOf(row, "text").lang;
    return copy;
  });
  boxOf(row, "text").value = first;
  row.after(...rows);
  settle(field);
  firstBox(rows.at(-1)).focus();
}

/**
 * @param {HTMLElement} row
 * @param {string} tag
 */
export function setLanguage(row, tag) {
  const menu = boxOf(row, "lang");
  if (!menu) return;
  const offered = [...menu.options].some((option) => option.value === tag);
  menu.value = offered ? tag : menu.querySelector(".other").value;
  if (!offered) boxOf(row, "other-lang").value = tag;
  boxOf(row, "text").lang = tag;
}

/**
 * Moves the neighbour and not the row, which so keeps its focus and caret.
 * @param {HTMLElement} row
 * @param {-1 | 1} step
 */
function move(row, step) {
  const field = row.closest(".field");
  const rows = rowsOf(field);
  const neighbour = rows[rows.indexOf(row) + step];
  if (step < 0 && neighbour) row.after(neighbour);
  if (step > 0 && neighbour) row.before(neighbour);
  settle(field);
  announce(fill(form.dataset.moved, { number: rowsOf(field).indexOf(row) + 1, total: rows.length }));
}

/**
 * @param {HTMLElement} row
 * @param {boolean} removed
 */
function markRemoved(row, removed) {
  row.classList.toggle("removed", removed);
  row.querySelector('[name$="-removed"]').value = removed ? "1" : "";
}

/** @param {HTMLElement} row */
function remove(row) {
  const field = row.closest(".field");
  const rows = rowsOf(field);
  const neighbour = rows[rows.indexOf(row) + 1] ?? rows[rows.indexOf(row) - 1];
  const blank = [...row.querySelectorAll("input[type=text], textarea")].every((box) => !box.value.trim());
  announce(fill(form.dataset.removed, { value: nameRow(row, rows) }));
  if (blank) row.remove();
  else markRemoved(row, true);
  settle(field);
  const adder = `${field.hidden ? "show" : "add"}-${field.dataset.field}`;
  (neighbour ? firstBox(neighbour) : document.getElementById(blank ? adder : `${row.dataset.key}-undo`))?.focus();
}

/** @param {HTMLElement} row */
function undo(row) {
  markRemoved(row, false);
  settle(row.closest(".field"));
  firstBox(row).focus();
}

/**
 * @param {HTMLElement} row
 * @param {boolean} shown
 */
export function showExtras(row, shown) {
  row.querySelector(".extras").hidden = !shown;
  row.querySelector("[aria-expanded].tool").setAttribute("aria-expanded", String(shown));
}

/** @param {HTMLElement} row one whose address, vocabulary or privacy a script has set. The compact layout marks it instead. */
export function noticeExtras(row) {
  if (!form.matches(".compact")) showExtras(row, true);
}

/** @type {Map<string, (row: HTMLElement) => void>} */
const rowVerbs = new Map([
  ["up", (row) => move(row, -1)],
  ["down", (row) => move(row, 1)],
  ["remove", remove],
  ["undo", undo],
  ["expand", (row) => showExtras(row, row.querySelector(".extras").hidden)],
]);

/**
 * @param {string} verb
 * @param {string} target a field's id or a row's key
 * @param {string} detail
 * @returns {boolean} whether it has been done here
 */
export function actOnRows(verb, target, detail) {
  const field = verb === "add" && document.querySelector(`#field-${CSS.escape(target)}:has(template)`);
  if (field) add(field, detail);
  rowVerbs.get(verb)?.(form.querySelector(`.row[data-key="${target}"]`));
  return Boolean(field) || rowVerbs.has(verb);
}

export function attachRows() {
  form.addEventListener("input", ({ target }) => {
    const row = target.closest(".row");
    if (!row) return;
    nameRow(row, rowsOf(row.closest(".field")));
    if (target.matches(".language, .other-language")) {
      row.querySelector(".text")?.setAttribute("lang", target.value.match(/^[a-z]{2,3}(-\w+)*$/i)?.[0] ?? "");
    }
  });
  form.addEventListener("keydown", (event) => {
    const row = event.target.closest(".row:not(.removed)");
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    // A menu keeps Alt+↓, which opens it.
    if (row && step && event.altKey && !event.target.matches("select")) {
      event.preventDefault();
      move(row, step);
    }
  });
}
