// Enhances the cataloguing form. Each button also works without this, by posting the form.

import { refreshIfFromCache } from "./address.js";
import { attachChoices } from "./choice.js";
import { attachFiles } from "./files.js";
import { followTyping, requestAction } from "./live.js";
import { form } from "./page.js";
import { attachPanels } from "./panels.js";
import { attachPasting } from "./paste.js";
import { attachPickLists } from "./picklist.js";
import { actOnRows, attachRows } from "./rows.js";
import { attachSaving, save } from "./save.js";

/** The verbs that need the server's rules, but not a new page. */
const serverVerbs = new Set(["fix", "not-known", "cite", "reset-date", "choose", "relink", "add-point"]);

form.addEventListener("submit", (event) => {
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
});

// Pasted coordinates belong in a Point's own boxes, which the server lays out.
form.addEventListener("input", (event) => {
  const row = event.target.closest(".row");
  if (
    event.inputType === "insertFromPaste" &&
    row?.closest(".field").querySelector('[data-builder="point"], [data-builder="gnis"]')
  ) {
    requestAction(`reshape:${row.dataset.key}`);
  }
});

form.classList.add("scripted");
refreshIfFromCache();
attachRows();
attachFiles();
attachPasting();
attachChoices();
attachPickLists();
attachPanels();
attachSaving();
followTyping();
