// What every page does.

import { sendHeldDrafts } from "./held.js";

/** @param {EventTarget | null} [inside] a node whose own menu stays open */
function closeMenus(inside) {
  for (const menu of document.querySelectorAll(".menu[open]")) {
    if (!menu.contains(inside ?? null)) menu.open = false;
  }
}

document.addEventListener("click", (event) => {
  // A choice closes its own menu too, since a download leaves the page as it is.
  const chosen = event.target.closest(".menu > div :is(a, button)");
  closeMenus(chosen ? null : event.target);
});
document.addEventListener("focusin", (event) => closeMenus(event.target));
document.addEventListener("keydown", (event) => {
  if (event.key !== "Escape") return;
  event.target.closest(".menu[open]")?.querySelector("summary").focus();
  closeMenus();
});

sendHeldDrafts();
