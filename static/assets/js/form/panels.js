// The small helps beside the form: the current section, the current line of the preview, Copy and the picture.

import { announce, form } from "./page.js";

/** Marks the lines of the preview that come from the row being edited. */
export function markCurrentLines() {
  const key = document.activeElement.closest(".row")?.dataset.key;
  const preview = document.getElementById("preview");
  for (const line of preview.children) line.classList.toggle("current", line.dataset.row === key);
  const line = preview.querySelector(".current");
  const box = preview.parentElement;
  if (
    line &&
    (line.offsetTop < box.scrollTop || line.offsetTop + line.offsetHeight > box.scrollTop + box.clientHeight)
  ) {
    box.scrollTop = line.offsetTop - box.clientHeight / 3;
  }
}

/** @param {Element} section */
function markCurrentSection(section) {
  for (const link of form.querySelectorAll(".section-nav a")) {
    link.ariaCurrent = link.hash === `#${section.id}` ? "true" : null;
  }
}

/** Selecting and copying also works on a site without HTTPS, where there is no clipboard object. */
function copyPreview() {
  /** @param {ClipboardEvent} event */
  const supply = (event) => {
    event.preventDefault();
    event.clipboardData.setData("text/plain", document.getElementById("preview").textContent);
  };
  document.addEventListener("copy", supply);
  const copied = document.execCommand("copy");
  document.removeEventListener("copy", supply);
  return copied;
}

/** Gives the pane half the width while it has a file to show, and only then fetches the script for that. */
function followShownFile() {
  const pictured = !document.getElementById("shown-file").hidden;
  form.querySelector(".panels").classList.toggle("pictured", pictured);
  if (pictured) import("./pane.js");
}

export function attachPanels() {
  new MutationObserver(followShownFile).observe(document.getElementById("pane-picture"), { childList: true });
  followShownFile();
  form.addEventListener("focusin", ({ target }) => {
    const section = target.closest(".sheet > section");
    if (section) markCurrentSection(section);
    markCurrentLines();
  });
  addEventListener("hashchange", () => {
    const section = document.querySelector(".sheet > section:target");
    if (section) markCurrentSection(section);
  });

  const copy = document.getElementById("copy");
  const label = copy.textContent;
  copy.hidden = false;
  copy.addEventListener("click", () => {
    if (!copyPreview()) return;
    copy.textContent = form.dataset.copied;
    announce(form.dataset.copied);
    setTimeout(() => {
      copy.textContent = label;
    }, 2000);
  });
}
