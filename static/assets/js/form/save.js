// Saving is an ordinary post. This makes sure that the server is there first, and returns to the same place after.

import { uploading, uploadsFinished } from "../files/upload.js";
import { finishSending, handOver, keepTrying, showTrouble, tooLarge } from "./live.js";
import { announce, form, serialise } from "./page.js";
import { enter } from "./rows.js";

const placeKey = "claru:place";

/** @typedef {{field?: string, row?: number, control: string, caret: number | null, top: number}} Place */

/** @type {"idle" | "checking" | "cleared"} */
let stage = "idle";

/** @returns {Promise<boolean>} */
async function serverAnswers() {
  try {
    const response = await fetch(document.body.dataset.healthUrl, {
      cache: "no-store",
      signal: AbortSignal.timeout(10_000),
    });
    // A proxy answers 502 and above for a server that is down. The server's own failures still hand the form back.
    return response.status < 502;
  } catch {
    return false;
  }
}

/**
 * Leaving the page would end the uploads, and would hide the refusal of one.
 * @returns {Promise<boolean>} whether all of them arrived
 */
async function awaitUploads() {
  const notice = Object.assign(document.createElement("p"), { className: "notice", textContent: form.dataset.waiting });
  document.getElementById("trouble").append(notice);
  announce(form.dataset.waiting);
  const allArrived = await uploadsFinished();
  notice.remove();
  return allArrived;
}

/**
 * A post to a server that is down would swap the form for the browser's error page.
 * @param {SubmitEvent} event
 */
export async function save(event) {
  if (stage === "cleared") {
    handOver();
    return;
  }
  event.preventDefault();
  if (stage === "checking") return;
  if (tooLarge(serialise())) return showTrouble("too-large");
  const action = event.submitter?.value ?? "save";
  stage = "checking";
  if (uploading() && !(await awaitUploads())) {
    stage = "idle";
    return;
  }
  const reachable = await serverAnswers();
  if (reachable) {
    await finishSending();
    stage = "cleared";
    if (action === "save") rememberPlace();
    form.requestSubmit(event.submitter);
  } else {
    showTrouble("offline");
    keepTrying();
  }
  stage = "idle";
}

/**
 * Saving drops the rows that are empty.
 * @param {Element} row
 */
function isFilled(row) {
  return [...row.querySelectorAll('.text, .parts input, [name$="-uri"]')].some((box) => box.value.trim() !== "");
}

/** Rows get new keys on each page, so a place in one is given by field and position. A transcription keeps its id. */
function rememberPlace() {
  const control = document.activeElement;
  const row = control.closest(".row");
  if (!row && !control.closest(".transcript")) return;
  /** @type {Place} */
  const place = {
    control: control.id,
    caret: control.selectionStart ?? null,
    top: control.getBoundingClientRect().top,
  };
  if (row) {
    const field = row.closest(".field");
    place.field = field.id;
    place.row = [...field.querySelectorAll(".row:not(.removed)")].filter((r) => r === row || isFilled(r)).indexOf(row);
    place.control = control.id.slice(row.dataset.key.length);
  }
  try {
    sessionStorage.setItem(placeKey, JSON.stringify(place));
  } catch {
    // The page then opens at its top.
  }
}

/** @returns {Place | null} */
function takePlace() {
  try {
    const place = JSON.parse(sessionStorage.getItem(placeKey));
    sessionStorage.removeItem(placeKey);
    return place;
  } catch {
    return null;
  }
}

function returnToPlace() {
  const place = takePlace();
  // A warning or a refusal at the top of the page must be seen.
  if (!place || form.querySelector(".sections > :is(.alert, .questions, p.warning), [autofocus]")) return;
  const row = document.getElementById(place.field)?.querySelectorAll(".row")[place.row];
  const control = document.getElementById((row?.dataset.key ?? "") + place.control);
  // A control behind the row's ⋯ is out of sight again.
  if (!control?.getClientRects().length) return row && enter(row);
  control.focus({ preventScroll: true });
  if (place.caret !== null) control.setSelectionRange?.(place.caret, place.caret);
  scrollBy(0, control.getBoundingClientRect().top - place.top);
}

export function attachSaving() {
  document.addEventListener("keydown", (event) => {
    const button = { s: "#save", enter: "#save-and-add, #save-and-next" }[event.key?.toLowerCase()];
    if (!button || !(event.ctrlKey || event.metaKey) || event.altKey || event.isComposing) return;
    // On a link, the same keys open a new tab.
    if (event.key === "Enter" && event.target.matches("a")) return;
    event.preventDefault();
    if (!event.repeat) form.requestSubmit(document.querySelector(button));
  });
  returnToPlace();
}
