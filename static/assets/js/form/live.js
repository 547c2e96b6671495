// Sends the form as it is typed, and shows what the server makes of it. One request is out at a time.

import { cameBack, hold, noteLeaving, postDraft, release, replyIn } from "../held.js";
import { followDraft } from "./address.js";
import { form, serialise } from "./page.js";
import { showReply } from "./reply.js";

const pause = 250;
const longestWait = 2000; // so that unbroken typing is kept too
const retryAfter = 3000;

const token = form.elements.token.value;

/** What the server is known to have. A form that came back may have done so because a write failed. */
let known = cameBack ? "" : serialise();
let held = true;
let leaving = false;
/** @type {Promise<void> | null} */
let sending = null;
let timer = 0;
let waitingSince = 0;
/** @type {{value: string, focused: Element}[]} each with what had the focus when it was asked for */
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
    return (await replyIn(response)) ?? "offline";
  } catch {
    return "offline";
  }
}

/** Holds the form, and sends it unless a request is out already. */
function send() {
  if (leaving) return;
  waitingSince = 0;
  const body = serialise();
  held = hold(token, { body, submitted: false });
  sending ??= sendAndShow(body).finally(() => {
    sending = null;
  });
}

/** @param {string} body */
async function sendAndShow(body) {
  const action = actions[0];
  const reply = await exchange(action ? `${body}&action=${encodeURIComponent(action.value)}` : body);
  if (typeof reply === "string") {
    actions.length = 0;
    showTrouble(reply);
    known = "";
    if (reply !== "too-large" || serialise() !== body) sendIn(retryAfter);
    return;
  }
  const kept = reply.hasAttribute("data-kept");
  showTrouble(kept ? "" : "not-kept");
  if (kept) followDraft(reply.dataset.draft);
  known = kept ? body : "";
  // A reply to earlier text is dropped, and an action is asked for again, so that nothing typed is replaced.
  if (serialise() !== body) return sendIn(action ? 0 : pause);
  if (action) actions.shift();
  showReply(reply, action?.focused === document.activeElement);
  if (kept) {
    release(token, body);
    known = serialise();
  }
  if (actions.length > 0) sendIn(0);
  else if (!kept) sendIn(retryAfter);
}

/** @param {string} value that of an action which the server carries out on a field's rows */
export function requestAction(value) {
  leaving = false;
  // A second press means a second step for a move, and is a slip for anything else.
  const repeated = !/^file-(up|down):/.test(value) && actions.some((action) => action.value === value);
  if (!repeated) actions.push({ value, focused: document.activeElement });
  sendIn(0);
}

/** Waits until each action is shown and no draft is on its way, since one that arrived after a save would linger. */
export async function finishSending() {
  while (sending || actions.length > 0) {
    if (!sending) send();
    await sending;
  }
}

/** Holds the form as it goes to be saved, and stops sending it. */
export function handOver() {
  leaving = true;
  known = serialise();
  held = hold(token, { body: known, submitted: true });
}

/** Sends the form until the server answers again. */
export function keepTrying() {
  leaving = false;
  sendIn(0);
}

/** Typing that the server has not had is held at once, and sent if the browser still can. */
function holdUnsent() {
  const body = serialise();
  if (body === known) return;
  held = hold(token, { body, submitted: false });
  noteLeaving(token);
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
  if (cameBack) send();
}
