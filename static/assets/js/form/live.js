// Sends the form as it is typed, and shows what the server makes of it. One request is out at a time.

import { hold, postDraft, release } from "../held.js";
import { form, serialise } from "./page.js";
import { showReply } from "./reply.js";

const pause = 250;
const longestWait = 2000; // so that unbroken typing is kept too
const retryAfter = 3000;

const token = form.elements.token.value;

/** What the server is known to have. A form that came back from a failed write is known to nobody. */
let known = form.hasAttribute("data-unkept") ? "" : serialise();
let held = true;
let leaving = false;
let sending = false;
let timer = 0;
let waitingSince = 0;
/** @type {string[]} */
const actions = [];

/** @param {string} trouble the name of the message to show, or "" for none */
export function showTrouble(trouble) {
  for (const message of form.querySelectorAll("[data-trouble]")) {
    const name = message.dataset.trouble;
    message.hidden = name !== trouble && !(name === "not-held" && trouble && !held);
  }
}

/**
 * @param {string} body
 * @returns {boolean} whether the server would refuse it
 */
export function tooLarge(body) {
  const actionRoom = 200;
  return body.length + actionRoom > Number(form.dataset.maxBytes);
}

/** @param {number} delay */
function sendIn(delay) {
  clearTimeout(timer);
  timer = setTimeout(send, delay);
}

/**
 * @param {string} body
 * @returns {Promise<HTMLElement | string>} the reply, or the name of the trouble
 */
async function exchange(body) {
  if (tooLarge(body)) return "too-large";
  try {
    const response = await postDraft(body);
    if (response.status === 401 || response.status === 403) return "signed-out";
    if (response.status === 500) return "not-kept";
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    return page.getElementById("live") ?? "offline";
  } catch {
    return "offline";
  }
}

async function send() {
  if (sending || leaving) return;
  sending = true;
  waitingSince = 0;
  const body = serialise();
  const action = actions[0];
  held = hold(token, { body, submitted: false });
  const reply = await exchange(action ? `${body}&action=${encodeURIComponent(action)}` : body);
  sending = false;
  if (leaving) return;
  if (typeof reply === "string") {
    actions.length = 0;
    showTrouble(reply);
    if (reply !== "too-large") sendIn(retryAfter);
    return;
  }
  const kept = reply.hasAttribute("data-kept");
  showTrouble(kept ? "" : "not-kept");
  // A reply to earlier text is dropped, and an action is asked for again, so that nothing typed is replaced.
  if (serialise() !== body) return sendIn(action ? 0 : pause);
  if (action) actions.shift();
  showReply(reply);
  if (kept) {
    release(token, body);
    known = serialise();
  }
  if (actions.length > 0) sendIn(0);
  else if (!kept) sendIn(retryAfter);
}

/** @param {string} action one that the server carries out on a field's rows */
export function requestAction(action) {
  if (!actions.includes(action)) actions.push(action);
  sendIn(0);
}

/** @returns {boolean} whether an action has been asked for and is not yet shown */
export const actionPending = () => actions.length > 0;

/** Holds the form as it goes to be saved, and stops sending it. */
export function handOver() {
  leaving = true;
  known = serialise();
  held = hold(token, { body: known, submitted: true });
}

/** Sends the form until the server answers again. */
export function keepTrying() {
  sendIn(0);
}

/** Typing that the server has not had is held at once, and sent if the browser still can. */
function holdUnsent() {
  const body = serialise();
  if (body === known) return;
  held = hold(token, { body, submitted: false });
  const beaconLimit = 60_000;
  if (body.length < beaconLimit) postDraft(body, true).catch(() => {});
}

export function followTyping() {
  form.addEventListener("input", () => {
    leaving = false;
    waitingSince ||= Date.now();
    document.getElementById("status").textContent = "";
    sendIn(Math.min(pause, waitingSince + longestWait - Date.now()));
  });
  addEventListener("online", () => serialise() !== known && sendIn(0));
  addEventListener("pagehide", holdUnsent);
  document.addEventListener("visibilitychange", () => document.hidden && holdUnsent());
  addEventListener("beforeunload", (event) => {
    if (!held && serialise() !== known) event.preventDefault();
  });
  if (!known) sendIn(retryAfter);
}
