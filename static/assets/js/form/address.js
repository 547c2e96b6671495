// Keeps the page's address true to the draft, so that Reload and Back return to what was typed.

const opened = location.pathname + location.search;

/** @param {string | undefined} draft where the form's draft opens, if it has one */
export function followDraft(draft) {
  const address = draft ?? opened;
  if (address !== location.pathname + location.search) history.replaceState(null, "", address);
}

/**
 * Back may show the form as it was first served, or a draft as it was just before its last typing arrived.
 * Typing there would overwrite the later draft.
 */
export function refreshIfFromCache() {
  const [navigation] = performance.getEntriesByType("navigation");
  const wasDraft = opened.includes(document.body.dataset.draftsPrefix);
  if (navigation?.type === "back_forward" && (navigation.transferSize === 0 || wasDraft)) {
    document.forms.record.inert = true;
    location.reload();
  }
}
