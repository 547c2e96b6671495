// Joins uploads to the form. The server attaches them, so that saving or a kept draft never misses one.

import { acceptFiles } from "../files/upload.js";
import { requestAction } from "./live.js";
import { changed, form } from "./page.js";

export function attachFiles() {
  document.getElementById("files-drop").hidden = false;
  acceptFiles(document.getElementById("choose-files"), (input) => {
    document.getElementById("files").append(input);
    changed(input);
  });
  form.addEventListener("click", preferViewingCopy);
  form.addEventListener("keydown", (event) => {
    const file = event.target.closest(".files > li:not(.removed)");
    const verb = { ArrowUp: "file-up", ArrowDown: "file-down" }[event.key];
    if (file && verb && event.altKey) {
      event.preventDefault();
      requestAction(`${verb}:${file.dataset.key}`);
    }
  });
}

/**
 * Starts a file that is ticked Public as a viewing copy. It goes by the click, which comes before the draft is noted.
 * @param {MouseEvent} event
 */
function preferViewingCopy({ target }) {
  if (target.name === "file-public" && target.checked) {
    const viewing = target.closest("li").querySelector('[name="file-viewing"]');
    if (viewing) viewing.checked = true;
  }
}
