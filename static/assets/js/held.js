// The browser's own copy of a form, held until the server has said that it has the same.

const { base, cataloguer, liveUrl } = document.body.dataset;
const prefix = `claru:${base}:${cataloguer}:`;

const ownForm = document.forms.record;

/** Whether this page is the form come back from a post, and so holds all that was posted. */
export const cameBack = ownForm?.getAttribute("action") === location.pathname;

/** @typedef {{body: string, submitted: boolean}} Held */

/**
 * Posts a form to the server, which keeps it as a draft.
 * @param {string} body
 * @param {boolean} [keepalive] whether the request is to outlive the page
 * @returns {Promise<Response>}
 */
export function postDraft(body, keepalive = false) {
  return fetch(liveUrl, {
    method: "POST",
    headers: { "Content-Type": "application/x-www-form-urlencoded", "X-Claru-Script": "1" },
    body,
    keepalive,
    signal: AbortSignal.timeout(20_000 + body.length / 50),
  });
}

/**
 * @param {Response} response to a posted draft
 * @returns {Promise<HTMLElement | null>} the parts of the page that follow the typing, if it holds them
 */
export async function replyIn(response) {
  const text = await response.text().catch(() => "");
  return new DOMParser().parseFromString(text, "text/html").getElementById("live");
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
  const address = new URL(location.href);
  address.hash = "";
  if (address.searchParams.has("download")) address.searchParams.delete("download");
  history.replaceState(null, "", address);
}

/**
 * @param {string} token
 * @returns {Promise<string | undefined>} where the draft opens, if the server took it and it holds anything new
 */
async function sendHeld(token) {
  const held = heldFor(token);
  if (!held) return;
  const reply = await postDraft(held.body).then(replyIn, () => null);
  if (!reply?.hasAttribute("data-kept")) return;
  release(token, held.body);
  return reply.dataset.draft;
}

const leftKey = "claru:left";

/** @param {string} token that of a form which this tab is leaving with typing unsent */
export function noteLeaving(token) {
  try {
    sessionStorage.setItem(leftKey, `${token} ${location.href}`);
  } catch {
    // A reload then offers the typing, and does not open it.
  }
}

/** @returns {string | undefined} the token of the form that this page is a reload of, since each load gets a new one */
function reloadedToken() {
  try {
    const [token, address] = sessionStorage.getItem(leftKey).split(" ");
    sessionStorage.removeItem(leftKey);
    const [navigation] = performance.getEntriesByType("navigation");
    return navigation.type === "reload" && address === location.href ? token : undefined;
  } catch {
    return undefined;
  }
}

/** Sends what earlier pages could not, and offers to continue it. */
export async function sendHeldDrafts() {
  if (!cataloguer) return;
  releaseSavedForm();
  const ownToken = ownForm?.elements.token.value;
  const behind = [ownToken, reloadedToken()].find((token) => token && heldFor(token));
  if (ownForm && behind && !cameBack) await catchUp(behind);
  for (const token of heldTokens().filter((other) => other !== ownToken)) {
    const address = await sendHeld(token);
    if (address) showOffer(address);
  }
}

/**
 * This page may show an earlier state of the held draft, so nobody can type here until the later one is shown.
 * @param {string} token
 */
async function catchUp(token) {
  ownForm.inert = true;
  const address = await sendHeld(token);
  if (address) location.replace(address);
  else ownForm.inert = false;
}

/** @param {string} address where a draft opens */
function showOffer(address) {
  const listed = document.querySelector(`a[href^="${CSS.escape(address.split("?")[0])}"]`);
  const offer = document.getElementById("held-offer");
  if (listed || !offer) return;
  const copy = offer.content.firstElementChild.cloneNode(true);
  copy.querySelector("a").href = address;
  offer.after(copy);
}
