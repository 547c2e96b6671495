// Keeps the form beside the profile editor up to date.

import "./site.js";

const pause = 350;
const editor = document.getElementById("profile-editor");
const sample = document.getElementById("sample");

let unsaved = "unsaved" in editor.dataset;
let timer;
/** @type {AbortController | undefined} */
let asking;

/**
 * Marks the field that is being changed, and scrolls only the sample to it.
 * @param {Element | null} control
 */
function pointAt(control) {
  const id = control?.closest("[data-edits]")?.dataset.edits;
  sample.querySelector(".pointed")?.classList.remove("pointed");
  const shown =
    id && sample.querySelector(`#field-${CSS.escape(id)}:not([hidden]), #show-${CSS.escape(id)}:not([hidden])`);
  if (!shown) return;
  shown.classList.add("pointed");
  const pane = sample.parentElement;
  pane.scrollTop += shown.getBoundingClientRect().top - pane.getBoundingClientRect().top - pane.clientHeight / 3;
}

async function update() {
  asking?.abort();
  asking = new AbortController();
  const { signal } = asking;
  const body = new URLSearchParams(new FormData(editor));
  const markup = await fetch(editor.dataset.preview, {
    method: "POST",
    headers: { "X-Claru-Script": "1" },
    body,
    signal,
  })
    .then((response) => (response.ok ? response.text() : null))
    .catch(() => null);
  if (signal.aborted) return;
  document.getElementById("sample-stale").hidden = markup !== null;
  if (markup === null) return;
  sample.innerHTML = markup;
  pointAt(document.activeElement);
}

/** @param {HTMLElement} row a field's, whose heading follows its label and obligation */
function rename(row) {
  const typed = (setting) => row.querySelector(`[name$=".${setting}"]`);
  const label = typed(`label-${document.documentElement.lang}`).value.trim() || typed("label-en").value.trim();
  row.querySelector("summary strong").textContent = label || row.dataset.edits;
  row.querySelector("summary .quiet").textContent = typed("obligation").selectedOptions[0].text;
}

editor.addEventListener("input", (event) => {
  unsaved = true;
  const row = event.target.closest("[data-edits]");
  if (!row) return;
  rename(row);
  clearTimeout(timer);
  timer = setTimeout(update, pause);
});
editor.addEventListener("focusin", (event) => pointAt(event.target));
editor.addEventListener("submit", () => {
  unsaved = false;
});
addEventListener("beforeunload", (event) => {
  if (unsaved) event.preventDefault();
});
pointAt(document.activeElement);
