// Opens any field by its name, whether or not it is in the form yet.

import { kitArrived } from "./kit.js";
import { bestMatches } from "./options.js";
import { form } from "./page.js";
import { enter, rowsOf } from "./rows.js";

const files = document.getElementById("attachments");
const transcribing = document.getElementById("transcribing");

/** @type {import("./options.js").Option[]} */
let listed = [];
let active = 0;

/** @param {string} id */
function openField(id) {
  const [row] = rowsOf(document.getElementById(`field-${id}`));
  if (row) enter(row);
  else document.getElementById(`show-${id}`).click();
}

function openFiles() {
  document.getElementById("files").closest("details")?.setAttribute("open", "");
  (files.querySelector("#files li :is(a, button)") ?? document.getElementById("choose-files")).focus();
}

/** @returns {HTMLTextAreaElement | null} */
const shownTranscript = () => transcribing.querySelector(".transcript:not([hidden]) textarea");

function openTranscript() {
  transcribing.open = true;
  shownTranscript().focus();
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
  const fields = [...form.querySelectorAll(".field")];
  // Of two names that match equally, the one that is in the form comes first.
  const places = [
    ...fields.filter((field) => rowsOf(field).length > 0),
    ...fields.filter((field) => rowsOf(field).length === 0 && document.getElementById(`show-${field.dataset.field}`)),
  ].map(({ dataset }) => ({ text: dataset.name, request: () => openField(dataset.field) }));
  places.push({ text: files.querySelector("h2").textContent, request: openFiles });
  if (shownTranscript()) places.push({ text: transcribing.firstElementChild.textContent, request: openTranscript });
  [listed, active] = [bestMatches(places, input.value), 0];
  input.nextElementSibling.replaceChildren(
    ...listed.map(({ text }, i) =>
      Object.assign(document.createElement("li"), { id: `field-match-${i}`, role: "option", textContent: text }),
    ),
  );
  highlight(input);
}

/** @param {number} index */
function choose(index) {
  if (!listed[index]) return;
  document.getElementById("field-finder").close();
  listed[index].request();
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
