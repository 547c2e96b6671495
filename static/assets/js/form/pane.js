// The pane while it has a file to show: its tabs, and its ties to the list of files. It is loaded only then.

import { viewer } from "../files/viewer.js";
import { changed, form } from "./page.js";
import { showTranscriptOf } from "./transcripts.js";

const pane = form.querySelector(".panels");
const tabList = pane.querySelector(".pane-tabs");
const tabs = [...tabList.children];
const [pictureTab, checksTab] = tabs;
const showButtons = '#files [value^="file-show:"]';

let chosen = pictureTab;

/** Without a file, the parts are all in view and are not tabs. */
function arrange() {
  const tabbed = pane.classList.contains("pictured");
  for (const tab of tabs) {
    const part = document.getElementById(tab.getAttribute("aria-controls"));
    tab.setAttribute("aria-selected", tab === chosen);
    tab.tabIndex = tab === chosen ? 0 : -1;
    part.classList.toggle("away", tabbed && tab !== chosen);
    const attributes = { role: "tabpanel", "aria-labelledby": tab.id };
    if (tab === checksTab) attributes.tabindex = "0"; // it scrolls, and may hold no link
    for (const [name, value] of Object.entries(attributes)) {
      if (tabbed) part.setAttribute(name, value);
      else part.removeAttribute(name);
    }
  }
}

/** @param {HTMLElement} tab */
function choose(tab) {
  chosen = tab;
  arrange();
}

/**
 * Tells the form which file is shown, so that the server's next reply agrees and replaces nothing.
 * @param {number} index among the files that can be shown
 */
function noteShown(index) {
  const buttons = form.querySelectorAll(showButtons);
  for (const [i, button] of buttons.entries()) button.setAttribute("aria-pressed", i === index);
  const input = form.elements["file-shown"];
  const file = buttons[index].closest("[data-key]");
  showTranscriptOf(file);
  input.value = file.dataset.key;
  document.getElementById("shown-file").dataset.version = input.value;
  changed(input);
}

tabList.addEventListener("keydown", (event) => {
  const at = tabs.indexOf(chosen);
  const index = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
  if (index === undefined || event.altKey || event.metaKey) return;
  event.preventDefault();
  choose(tabs.at(index % tabs.length));
  chosen.focus();
});
form.addEventListener("click", ({ target }) => {
  const tab = target.closest(".pane-tabs > *");
  if (tab) choose(tab);
  else if (target.closest('[href="#readiness"]')) choose(checksTab);
  else if (target.closest(showButtons)) choose(pictureTab);
});
viewer.addEventListener("turn", ({ detail }) => noteShown(detail));
viewer.addEventListener("look", () => {
  const wasInPart = pane.contains(document.activeElement) && !viewer.contains(document.activeElement);
  choose(pictureTab);
  if (wasInPart) pictureTab.focus();
});
addEventListener("hashchange", () => location.hash === "#readiness" && choose(checksTab));
new MutationObserver(() => choose(pictureTab)).observe(pane, { attributeFilter: ["class"] });

choose(location.hash === "#readiness" ? checksTab : pictureTab);
