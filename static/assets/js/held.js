// The browser's own copy of a form, held until the server has said that it has the same.

const { base, cataloguer } = document.body.dataset;
const prefix = `claru:${base}:${cataloguer}:`;

/** @typedef {{body: string, submitted: boolean}} Held */

/**
 * Posts a form to the server, which keeps it as a draft.
 * @param {string} body
 * @param {boolean} [keepalive] whether the request is to outlive the page
 * @returns {Promise<Response>}
 */
export function postDraft(body, keepalive = false) {
  return fetch(`${base}/records/live`, {
    method: "POST",
    headers: { "Content-Type": "application/x-www-form-urlencoded", "X-Claru-Script": "1" },
    body,
    keepalive,
    signal: AbortSignal.timeout(20_000 + body.length / 50),
  });
}

/**
 * @param {string} token
 * @param {Held} held
 * @returns {boolean} whether the browser had room for it
 */
export function hold(token, held) {
  try {
    localStorage.setItem(prefix + token, JSON.stringify(held));
    return true;
  } catch {
    return false;
  }
}

/**
 * @param {string} token
 * @returns {Held | null}
 */
function heldFor(token) {
  try {
    return JSON.parse(localStorage.getItem(prefix + token));
  } catch {
    return null;
  }
}

/**
 * Lets go of a form, unless more has been typed since.
 * @param {string} token
 * @param {string} body what the server now has
 */
export function release(token, body) {
  if (heldFor(token)?.body === body) localStorage.removeItem(prefix + token);
}

/** @returns {string[]} */
function heldTokens() {
  try {
    return Object.keys(localStorage).flatMap((key) => (key.startsWith(prefix) ? [key.slice(prefix.length)] : []));
  } catch {
    return [];
  }
}

/** The address after a save names the form that was saved. */
function releaseSavedForm() {
  const token = location.hash.match(/^#saved-(\w+)$/)?.[1];
  if (!token) return;
  const held = heldFor(token);
  if (held?.submitted) release(token, held.body);
  history.replaceState(null, "", location.pathname + location.search.replace(/^\?download=.*/, ""));
}

/** Sends what earlier pages could not, and shows the offer to continue it. */
export async function sendHeldDrafts() {
  if (!cataloguer) return;
  releaseSavedForm();
  const ownToken = document.forms.record?.elements.token.value;
  for (const token of heldTokens()) {
    const held = heldFor(token);
    if (!held || (token === ownToken && held.submitted)) continue;
    const response = await postDraft(held.body).catch(() => null);
    if (!response?.ok) continue;
    const reply = new DOMParser().parseFromString(await response.text(), "text/html").getElementById("live");
    if (!reply?.hasAttribute("data-kept")) continue;
    release(token, held.body);
    showOffer(reply.dataset.draft);
  }
}

/** @param {string | undefined} address where the draft opens, if it holds anything new */
function showOffer(address) {
  const offer = document.getElementById("held-offer");
  if (!address || !offer || document.querySelector(`a[href="${CSS.escape(address)}"]`)) return;
  const copy = offer.content.firstElementChild.cloneNode(true);
  copy.querySelector("a").href = address;
  offer.after(copy);
}
