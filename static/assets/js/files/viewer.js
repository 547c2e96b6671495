// Brings the page's viewer to life, and follows it when a part is replaced.
// The viewer sends a "turn" event, with the page's index, when another file is chosen, and "look" when a key acts on it.

import { captionPage, mediaAfter } from "./leaves.js";
import { Strip } from "./strip.js";
import { ZoomablePicture } from "./zoom.js";

const rewindSeconds = 5;

/** @type {HTMLElement} */
export const viewer = document.querySelector(".viewer");

/** @type {HTMLElement | null} what holds the file that is shown */
let media = null;
/** @type {ZoomablePicture | null} */
let picture = null;
/** @type {Strip | null} */
let strip = null;

/** Says so when a file cannot be shown, in place of a broken picture or a dead player, and keeps its caption true. */
function checkMedia() {
  const file = media.firstElementChild;
  media.hidden = Boolean(file.error || (file.complete && file.naturalWidth === 0));
  viewer.querySelector("[data-unshown]").hidden = !media.hidden;
  const caption = viewer.querySelector(".caption");
  if (!caption || !file.matches("img")) return;
  caption.querySelector("a")?.toggleAttribute("hidden", media.hidden);
  captionPage(caption, file);
}

function followMedia() {
  const fresh = viewer.querySelector(".media");
  if (fresh !== media) {
    media = fresh;
    picture?.close();
    const image = media?.querySelector("img");
    picture = image ? new ZoomablePicture(image) : null;
  }
  if (media) checkMedia();
}

function followStrip() {
  const fresh = viewer.querySelector(".strip");
  if (fresh === strip?.element) return;
  strip?.close();
  strip = fresh ? new Strip(fresh, turnTo) : null;
}

/**
 * @param {DocumentFragment} page
 * @param {number} index
 */
function turnTo(page, index) {
  const hadFocus = media.parentElement.contains(document.activeElement);
  for (const part of [".media", ".caption"]) viewer.querySelector(part).replaceWith(page.querySelector(part));
  followMedia();
  if (hadFocus) strip.focus();
  viewer.dispatchEvent(new CustomEvent("turn", { detail: index }));
}

/** @param {number} step how many pages on, within the file */
function turnLeaf(step) {
  media.replaceWith(mediaAfter(media.querySelector("img"), step));
  followMedia();
}

/**
 * @param {HTMLMediaElement} recording
 * @param {KeyboardEvent} event
 */
function control(recording, event) {
  if (event.key === "F8") recording.currentTime = Math.max(0, recording.currentTime - rewindSeconds);
  else if (event.repeat) return;
  else if (recording.paused) recording.play().catch(checkMedia);
  else recording.pause();
}

/**
 * These keys type nothing on any keyboard, so they can work while the caret is in a box.
 * @param {KeyboardEvent} event
 * @returns {boolean} whether the key was the viewer's
 */
function obey(event) {
  if (event.ctrlKey || event.metaKey || event.shiftKey || event.isComposing) return false;
  const step = (event.altKey ? { PageUp: -1, PageDown: 1 } : { F8: -1, F9: 1 })[event.key];
  if (!step) return false;
  const recording = media?.querySelector("audio, video");
  if (!event.altKey && recording) {
    control(recording, event);
    return true;
  }
  if (!(event.altKey ? strip : picture)) return false;
  viewer.dispatchEvent(new Event("look"));
  if (event.altKey) strip.turnBy(step);
  else picture.use(step > 0 ? "in" : "out");
  return true;
}

document.addEventListener(
  "keydown",
  (event) => {
    if (!obey(event)) return;
    event.preventDefault();
    event.stopPropagation();
  },
  true,
);
viewer.addEventListener("error", () => media && checkMedia(), true);
viewer.addEventListener("click", ({ target }) => {
  const tool = target.closest("[data-tool]");
  if (tool) picture?.use(tool.dataset.tool);
  const leaf = target.closest('[data-step][aria-disabled="false"]');
  if (leaf) turnLeaf(Number(leaf.dataset.step));
});
// Pressing one of its buttons with the mouse leaves the caret where it is.
viewer.addEventListener("mousedown", (event) => event.target.closest("button") && event.preventDefault());

function follow() {
  followMedia();
  followStrip();
}

new MutationObserver(follow).observe(viewer, { childList: true });
follow();
