// Puts the server's reply into the page without touching what is being typed.

import { announce, fill, form } from "./page.js";
import { markCurrentLines } from "./panels.js";
import { isChoosing } from "./picklist.js";
import { showIfUsed } from "./rows.js";

/** The parts that would scold a word which is only half typed. */
const advice = ".notes, .mark, #readiness, #readiness-link";

/**
 * Swaps an element for its new self. If the focus was inside, it goes to the same control again.
 * @param {Element} old
 * @param {Element} fresh
 */
function swap(old, fresh) {
  const focused = old.contains(document.activeElement) ? document.activeElement : null;
  const scrolled = old.scrollTop;
  old.replaceWith(fresh);
  fresh.scrollTop = scrolled;
  if (!focused) return;
  const twin =
    document.getElementById(focused.id) ??
    [...fresh.querySelectorAll("a, button")].find((control) => control.isEqualNode(focused));
  (twin ?? fresh.closest(".row")?.querySelector(".text") ?? fresh).focus({ preventScroll: true });
  if (typeof focused.selectionStart === "number") twin?.setSelectionRange(focused.selectionStart, focused.selectionEnd);
}

/**
 * From and To follow the reading for as long as they hold what the form itself offered.
 * @param {HTMLElement} widget
 */
function offerEnds(widget) {
  const reading = widget.querySelector(".reading").dataset;
  for (const end of ["from", "to"]) {
    const box = widget.querySelector(`[name$="-${end}"]`);
    const offered = widget.querySelector(`[name$="-${end}-offered"]`);
    if (box.value !== offered.value || box.value === reading[end]) continue;
    box.value = reading[end];
    offered.value = reading[end];
    // Someone who has just tabbed here is about to type a date of their own.
    if (box === document.activeElement) box.select();
  }
}

/** @param {HTMLElement} rows those of a field, as the server has just changed them */
function showRows(rows) {
  showIfUsed(rows.parentElement);
  const news = rows.querySelector("[data-announce]");
  if (news) announce(news.textContent);
}

/**
 * @param {HTMLElement} list
 * @param {string} focus the id of the button that was pressed, if any
 */
function announceFiles(list, focus) {
  // Where the pane shows none of the files, only their list says that they are there.
  if (list.querySelector(".notice, li.removed") || !list.querySelector("[aria-pressed]"))
    list.closest("details")?.setAttribute("open", "");
  const files = [...list.querySelectorAll("li:not(.removed)")];
  const number = files.indexOf(document.getElementById(focus)?.closest(".mover")?.closest("li")) + 1;
  if (number > 0) announce(fill(form.dataset.moved, { number, total: files.length }));
  else announce(list.querySelector("[data-announce]")?.textContent ?? "");
}

/**
 * A file's details become rows above the list of files, and would push it out of sight.
 * @returns {() => void} scrolls the list back to where it is now, if someone is working there
 */
function keepFilesInPlace() {
  const files = document.getElementById("attachments");
  const { top } = files.getBoundingClientRect();
  if (!files.contains(document.activeElement) || top > innerHeight) return () => {};
  return () => scrollBy(0, files.getBoundingClientRect().top - top);
}

/**
 * @param {HTMLElement} reply
 * @param {boolean} mayMoveFocus false once the person has gone on to something else
 */
export function showReply(reply, mayMoveFocus) {
  const verdict = document.getElementById("verdict").textContent;
  const returnToFiles = keepFilesInPlace();
  for (const fresh of [...reply.children]) {
    const old = document.getElementById(fresh.id);
    if (!old || (isChoosing() && fresh.matches(advice))) continue;
    if (fresh.dataset.version && fresh.dataset.version === old.dataset.version) continue;
    // Rows with the same markup may still hold different typing.
    if (old.isEqualNode(fresh) && !fresh.matches(".rows, #transcripts")) continue;
    swap(old, fresh);
    if (fresh.matches(".rows")) showRows(fresh);
    if (fresh.id === "files") announceFiles(fresh, reply.dataset.focus);
    if (fresh.id === "transcripts" && fresh.querySelector("textarea:not(:empty)")) fresh.parentElement.open = true;
    if (fresh.matches(".reading")) offerEnds(fresh.parentElement);
  }
  returnToFiles();
  const target = mayMoveFocus ? document.getElementById(reply.dataset.focus) : null;
  target?.focus();
  target?.setSelectionRange?.(target.value.length, target.value.length);
  markCurrentLines();
  const newVerdict = document.getElementById("verdict").textContent;
  if (newVerdict !== verdict) announce(newVerdict);
}
