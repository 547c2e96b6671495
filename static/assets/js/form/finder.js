// Opens any field by its name, whether or not it is in the form yet.

import { kitArrived } from "./kit.js";
import { bestMatches } from "./options.js";
import { form } from "./page.js";
import { firstBox, rowsOf } from "./rows.js";

/** @type {string[]} the ids of the fields that are listed */
let listed = [];
let active = 0;

/** @param {string} id */
function openField(id) {
  const [row] = rowsOf(document.getElementById(`field-${id}`));
  if (row) firstBox(row).focus();
  else document.getElementById(`show-${id}`).click();
}

/** @param {HTMLInputElement} input */
function highlight(input) {
  const items = [...input.nextElementSibling.children];
  for (const [i, item] of items.entries()) item.ariaSelected = String(i === active);
  items[active]?.scrollIntoView({ block: "nearest" });
  input.setAttribute("aria-activedescendant", items[active]?.id ?? "");
}

/** @param {HTMLInputElement} input */
function list(input) {
  const fields = [...form.querySelectorAll(".field")]
    .filter((field) => rowsOf(field).length > 0 || document.getElementById(`show-${field.dataset.field}`))
    .map(({ dataset }) => ({ text: dataset.field, label: dataset.name }));
  const matches = bestMatches(fields, input.value);
  [listed, active] = [matches.map(({ text }) => text), 0];
  input.nextElementSibling.replaceChildren(
    ...matches.map(({ label }, i) =>
      Object.assign(document.createElement("li"), { id: `field-match-${i}`, role: "option", textContent: label }),
    ),
  );
  highlight(input);
}

/** @param {number} index */
function choose(index) {
  if (!listed[index]) return;
  document.getElementById("field-finder").close();
  openField(listed[index]);
}

const finder = kitArrived.then(() => {
  const input = document.getElementById("field-name");
  const matches = input.nextElementSibling;
  matches.tabIndex = -1;
  input.addEventListener("input", () => list(input));
  input.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step && event.key !== "Enter") return;
    event.preventDefault();
    if (!step) return choose(active);
    active = (active + step + listed.length) % listed.length;
    highlight(input);
  });
  matches.addEventListener("click", ({ target }) => choose([...matches.children].indexOf(target)));
  return input;
});

export async function findField() {
  const input = await finder;
  input.value = "";
  input.closest("dialog").showModal();
  list(input);
}
