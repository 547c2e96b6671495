// Enhances the cataloguing form. Each button also works without this, by posting the form.

import "../site.js";
import { refreshIfFromCache } from "./address.js";
import { attachChoices } from "./choice.js";
import { attachFiles } from "./files.js";
import { attachKeys } from "./keys.js";
import { followTyping, requestAction } from "./live.js";
import { form } from "./page.js";
import { attachPanels } from "./panels.js";
import { attachPasting } from "./paste.js";
import { attachPickLists } from "./picklist.js";
import { actOnRows, attachRows } from "./rows.js";
import { attachSaving, save } from "./save.js";
import { attachStops } from "./stops.js";

/** The verbs that need the server's rules, but not a new page. */
const serverVerbs = new Set(["add", "copy", "fix", "not-known", "cite", "reset-date", "choose", "relink", "add-point"]);

/** @param {SubmitEvent} event */
function onSubmit(event) {
  const action = event.submitter?.value ?? "";
  const [verb, target, detail] = action.split(":");
  if (actOnRows(verb, target, detail ?? "")) {
    event.preventDefault();
  } else if (serverVerbs.has(verb) || verb.startsWith("file-")) {
    event.preventDefault();
    requestAction(action);
  } else {
    save(event);
  }
}

/**
 * Pasted coordinates belong in a Point's own boxes, which the server lays out.
 * @param {InputEvent} event
 */
function reshapePasted(event) {
  const row = event.target.closest(".row");
  if (
    event.inputType === "insertFromPaste" &&
    row?.closest(".field").querySelector('.adders :is([value$=":point"], [value$=":gnis"])')
  ) {
    requestAction(`reshape:${row.dataset.key}`);
  }
}

/**
 * The map's script is fetched only when a map is asked for.
 * @param {MouseEvent} event
 */
async function openMap({ target }) {
  const button = target.closest(".map-opener");
  if (!button) return;
  const failure = button.nextElementSibling;
  failure.hidden = true;
  try {
    await (await import("../map/builder.js")).toggleMap(button);
  } catch {
    failure.hidden = false;
  }
}

// An older browser gets the form as it is without script.
if (CSS.supports("selector(:has(*))") && AbortSignal.timeout) {
  form.addEventListener("submit", onSubmit);
  form.addEventListener("input", reshapePasted);
  form.addEventListener("click", openMap);
  form.classList.add("scripted");
  refreshIfFromCache();
  attachRows();
  attachFiles();
  attachPasting();
  attachChoices();
  attachPickLists();
  attachPanels();
  attachSaving();
  attachStops();
  attachKeys();
  followTyping();
}
