// The keys that move between fields and act on one, and the list of them.

import { findField } from "./finder.js";
import { kitArrived } from "./kit.js";
import { form } from "./page.js";
import { enter, firstBox, rowsOf } from "./rows.js";

/**
 * @param {HTMLElement | null} field
 * @param {-1 | 1} step
 */
function goOn(field, step) {
  const fields = [...form.querySelectorAll(".field:has(.row:not(.removed))")];
  const next = fields[fields.indexOf(field) + step];
  if (next) enter(rowsOf(next)[0]);
}

/** @param {HTMLElement} field */
function addRow(field) {
  const blank = rowsOf(field).find((row) => row.querySelector(".text")?.value === "");
  if (blank) firstBox(blank).focus();
  else if (!field.matches(".single")) field.querySelector(".another")?.click();
}

async function listKeys() {
  await kitArrived;
  const list = document.getElementById("key-list");
  if (isApple) for (const key of list.querySelectorAll("kbd")) key.textContent = key.textContent.replace("Ctrl+", "⌘ ");
  list.showModal();
}

const isApple = /Mac|iPad|iPhone/.test(navigator.userAgent);

/** @type {Record<string, (field: HTMLElement) => void>} */
const inField = {
  pagedown: (field) => goOn(field, 1),
  pageup: (field) => goOn(field, -1),
  "alt+enter": addRow,
  "ctrl+d": (field) => field.querySelector(".copy")?.click(),
};

/** @type {Record<string, () => void>} */
const anywhere = { "ctrl+k": findField, "ctrl+/": listKeys };

/**
 * @param {KeyboardEvent} event
 * @returns {string} such as "ctrl+k", with ⌘ counted as Ctrl. AltGr is both Ctrl and Alt, and so matches nothing.
 */
function chordOf({ key, altKey, ctrlKey, metaKey }) {
  const control = isApple ? metaKey : ctrlKey;
  return `${control ? "ctrl+" : ""}${altKey ? "alt+" : ""}${key?.toLowerCase()}`;
}

export function attachKeys() {
  document.addEventListener("keydown", (event) => {
    const [chord, field] = [chordOf(event), event.target.closest(".field")];
    const act = anywhere[chord] ?? (field && inField[chord]);
    if (!act || event.defaultPrevented || event.isComposing || event.target.closest("dialog")) return;
    event.preventDefault();
    act(field);
  });
  const button = document.getElementById("show-keys");
  button.hidden = false;
  button.addEventListener("click", listKeys);
  if (isApple) for (const key of form.querySelectorAll("[data-apple]")) key.textContent = key.dataset.apple;
}
