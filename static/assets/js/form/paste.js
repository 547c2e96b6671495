// Offers a row for each line that is pasted into a one-line box. The paste itself is left to the browser,
// which joins the lines with spaces, so that declining or ignoring the offer loses nothing.

import { announce, fill, form } from "./page.js";
import { spreadOverRows } from "./rows.js";

const mostLines = 2000; // as many values as a record can have

/**
 * @param {HTMLInputElement} input
 * @param {string[]} lines
 */
function offerRows(input, lines) {
  const offer = document.getElementById("paste-offer").content.firstElementChild.cloneNode(true);
  const sentence = offer.querySelector("span");
  sentence.textContent = fill(sentence.textContent, { count: lines.length });
  input.after(offer);
  announce(offer.textContent);
  offer.addEventListener("click", ({ target }) => {
    if (!target.matches("button")) return;
    input.focus();
    offer.remove();
    if (target.hasAttribute("data-split")) spreadOverRows(input.closest(".row"), lines);
  });
}

/** Call it before the pick lists are attached, which make way for an offer. */
export function attachPasting() {
  /** @type {string[]} what the box will hold once the paste that is under way has landed */
  let lines = [];
  form.addEventListener("paste", ({ target, clipboardData }) => {
    lines = [];
    if (!target.matches?.(".field:not(.single):has(template) input.text")) return;
    const { value, selectionStart, selectionEnd } = target;
    const whole = value.slice(0, selectionStart) + clipboardData.getData("text/plain") + value.slice(selectionEnd);
    lines = whole.split(/[\r\n\v\u2028\u2029]+/).flatMap((line) => line.trim() || []);
  });
  form.addEventListener("input", (event) => {
    const { target } = event;
    if (!target.matches("input.text")) return;
    // The lines would no longer be what the box holds.
    if (event instanceof InputEvent || target.value !== target.dataset.pasted)
      target.parentElement.querySelector(".pasted")?.remove();
    if (event.inputType === "insertFromPaste" && lines.length > 1 && lines.length <= mostLines) {
      target.dataset.pasted = target.value;
      offerRows(target, lines);
    }
    lines = [];
  });
}
