// Makes Tab go from box to box. A row's ⋯ button is its one other stop, and from there the arrow keys reach the rest.

import { form } from "./page.js";
import { firstBox } from "./rows.js";

const sheet = form.querySelector(".sheet");

/** The stop from which the arrow keys start. */
const gateway = ".tool[aria-expanded], .row > .undo button";
const ofRow = ".tool, .undo button, .reading button, .notes :is(a, button), .ends label:first-child input";
const ofField = ":is(.help, .citations, .adders) :is(button, summary), .unavailable input, .pin input";
const ofSection = "section > .chips > button";

/** @type {HTMLElement | null} the gateway that the focus last passed */
let origin = null;

/** @param {Element} row */
function setStops(row) {
  // Tab passes straight over an empty box that need not be filled. The arrow keys still lead from it to its buttons.
  const blank = row.querySelector(".text")?.value === "";
  const passed = blank && !row.closest(".field").querySelector(".demanded");
  for (const control of row.querySelectorAll(ofRow)) control.tabIndex = control.matches(gateway) && !passed ? 0 : -1;
  // A role or a language can wait until there is something for it to describe.
  for (const box of row.querySelectorAll(".role, .language, .kind, .scheme")) box.tabIndex = blank ? -1 : 0;
  // From and To are stops only when the form could not work them out.
  const asked = row.querySelector(".reading[data-asks], .ends:focus-within, .ends.adjusted");
  for (const box of row.querySelectorAll(".ends [type=text]")) box.tabIndex = asked ? 0 : -1;
}

function setAllStops() {
  for (const row of sheet.querySelectorAll(".row")) setStops(row);
  for (const control of sheet.querySelectorAll(`${ofField}, ${ofSection}`)) control.tabIndex = -1;
}

/**
 * @param {HTMLElement} row
 * @returns {HTMLElement[]} the controls that the arrow keys go through, in order
 */
function ringOf(row) {
  const field = row.closest(".field");
  const controls = [
    row.querySelectorAll(ofRow),
    field.querySelectorAll(ofField),
    field.parentElement.querySelectorAll(ofSection),
  ];
  return controls.flatMap((found) => [...found]).filter((control) => control.getClientRects().length > 0);
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  const { key, target } = event;
  const row = origin?.isConnected && origin.closest(".row");
  const ring = row && !event.altKey && !event.ctrlKey && !event.metaKey ? ringOf(row) : [];
  const at = ring.indexOf(target);
  const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
  // In From, the arrows move the caret until it is at an end.
  const movesCaret = target.type === "text" && target.selectionEnd !== (step < 0 ? 0 : target.value.length);
  if (key === "ArrowRight" && ring.length > 0 && target.matches(".text") && !target.value) return origin.focus();
  if (at < 0) return;
  if (step && !movesCaret) {
    event.preventDefault();
    ring[(at + step + ring.length) % ring.length].focus();
  } else if (key === "Escape") {
    firstBox(row).focus();
  } else if (key === "Tab" && target.type !== "text" && !target.closest(".chips")) {
    origin.focus(); // the browser goes on from there
  }
}

/** @param {Element} target what has the focus */
function followFocus(target) {
  const [field, row] = [target.closest(".field"), target.closest(".row")];
  if (row) origin = row.querySelector(row.matches(".removed") ? ".undo button" : gateway);
  target.closest(".ends")?.classList.add("adjusted");
  if (row) setStops(row);
  if (!field) return;
  sheet.querySelector(".field.current")?.classList.remove("current");
  field.classList.add("current");
}

export function attachStops() {
  setAllStops();
  new MutationObserver(setAllStops).observe(sheet, { childList: true, subtree: true });
  sheet.addEventListener("keydown", onKey);
  sheet.addEventListener("input", ({ target }) => {
    const row = target.closest(".row");
    if (row) setStops(row);
  });
  sheet.addEventListener("focusin", ({ target }) => followFocus(target));
  followFocus(document.activeElement);
}
