// Fetches the markup that the page leaves out until it is wanted: blank rows, the fields that are not in use, lists and dialogs.

import { form } from "./page.js";

const retryAfter = 3000;

/** @param {HTMLElement} parts what the kit has for one field */
function equip(parts) {
  const field = document.getElementById(`field-${parts.dataset.field}`);
  if (!field) return;
  const help = parts.querySelector(".help");
  if (!help || field.querySelector(".help")) {
    field.append(...parts.querySelectorAll("template"));
  } else {
    field.querySelector(".rows").before(help);
    field.append(...parts.children);
  }
}

/** @param {HTMLElement} part a dialog or a list, of which the page may have the start */
function replaceOrAdd(part) {
  document.getElementById(part.id)?.remove();
  form.after(part);
}

/** @returns {Promise<HTMLElement[]>} the kit's parts, once the server has given them */
async function fetchKit() {
  for (;;) {
    const response = await fetch(form.dataset.kit, { headers: { "X-Claru-Script": "1" } }).catch(() => null);
    const markup = response?.ok && (await response.text().catch(() => ""));
    if (markup) return [...document.createRange().createContextualFragment(markup).children];
    await new Promise((resolve) => setTimeout(resolve, retryAfter));
  }
}

/** Settles once the kit is in the page. Until then, the server adds rows. */
export const kitArrived = fetchKit().then((parts) => {
  for (const part of parts) {
    if (part.dataset.field) equip(part);
    else replaceOrAdd(part);
  }
});
