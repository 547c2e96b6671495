// Keeps the page's address true to the draft, so that Reload and Back return to what was typed.

const opened = location.pathname + location.search;

/** @param {string | undefined} draft where the form's draft opens, if it has one */
export function followDraft(draft) {
  const address = draft ?? opened;
  if (address !== location.pathname + location.search) history.replaceState(null, "", address);
}

/** Back may show the form as it was first served, and typing there would overwrite its later draft. */
export function refreshIfFromCache() {
  const [navigation] = performance.getEntriesByType("navigation");
  if (navigation?.type === "back_forward" && navigation.transferSize === 0) location.reload();
}
