// Sends files to a box, one at a time. It waits out a lost connection or a lapsed sign-in, and sends no file twice.

import { droppedFiles } from "./dropped.js";

/** @typedef {import("./dropped.js").Chosen} Chosen */

const panel = document.getElementById("box-progress");
const targets = "[data-begins-box], [data-box]";
const retryPause = 3000;
/** The server will answer these the same however often it is asked. */
const refusals = [404, 409, 413, 422];

/** @type {Chosen[]} */
const waiting = [];
let sending = false;

/** @param {string} text empty once the trouble is over */
function showTrouble(text) {
  const notice = panel.querySelector(".notice");
  if (notice.textContent !== text) notice.textContent = text;
  notice.hidden = !text;
}

/**
 * Uses XMLHttpRequest, because fetch does not report an upload's progress.
 * @param {"GET" | "POST"} method
 * @param {string} url
 * @param {FormData | null} body
 * @param {(share: number) => void} [progress]
 * @returns {Promise<XMLHttpRequest>} once it has ended, however that was
 */
function ask(method, url, body, progress) {
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    request.open(method, url);
    request.setRequestHeader("X-Claru-Script", "1");
    request.upload.addEventListener("progress", ({ loaded, total }) => progress?.(loaded / (total || 1)));
    request.addEventListener("loadend", () => resolve(request));
    request.send(body);
  });
}

/**
 * @param {XMLHttpRequest} failed
 * @returns {string}
 */
function reasonOf(failed) {
  if (failed.status === 401 || failed.status === 403) return panel.dataset.signedOut;
  const worded = failed.getResponseHeader("Content-Type")?.startsWith("text/plain") && failed.status !== 400;
  return worded ? failed.responseText : panel.dataset.offline;
}

/**
 * @param {() => Promise<XMLHttpRequest>} attempt
 * @returns {Promise<string>} the answer
 */
async function persist(attempt) {
  for (;;) {
    const request = await attempt();
    const succeeded = request.status >= 200 && request.status < 300;
    showTrouble(succeeded ? "" : reasonOf(request));
    if (succeeded) return request.responseText;
    if (refusals.includes(request.status)) throw new Error(reasonOf(request));
    await new Promise((resolve) => setTimeout(resolve, retryPause));
  }
}

/**
 * A file that has gone from its disk would otherwise pass for a lost connection, and be tried for ever.
 * @param {Chosen} chosen
 */
async function checkReadable({ file, path }) {
  try {
    await file.slice(0, 1).arrayBuffer();
  } catch {
    throw new Error(panel.dataset.unreadable.replace("{name}", () => path));
  }
}

/** @param {string} box its address */
async function sendWaiting(box) {
  const [label, bar] = [panel.querySelector("label span"), panel.querySelector("progress")];
  const sent = new Set(JSON.parse(await persist(() => ask("GET", `${box}/files`, null))));
  for (const [i, chosen] of waiting.entries()) {
    const { file, path } = chosen;
    const mark = `${file.size} ${file.lastModified} ${path}`;
    if (sent.has(mark)) continue;
    const values = { count: i + 1, total: waiting.length, name: path };
    label.textContent = panel.dataset.sending.replace(/\{(\w+)\}/g, (_, name) => values[name]);
    const body = new FormData();
    body.append("box", file, path);
    await persist(async () => {
      await checkReadable(chosen);
      return ask("POST", `${box}/files?${new URLSearchParams({ mark })}`, body, (share) => {
        bar.value = (i + share) / waiting.length;
      });
    });
  }
}

/**
 * Files that are chosen while others are on their way join those.
 * @param {HTMLElement} target
 * @param {Chosen[] | Promise<Chosen[]>} chosen
 */
async function send(target, chosen) {
  const link = panel.querySelector("a");
  const first = !sending;
  [sending, panel.hidden, link.hidden] = [true, false, true];
  panel.scrollIntoView({ block: "nearest" });
  try {
    for (const file of await chosen) waiting.push(file);
    if (!first) return;
    target.dataset.box ??= await persist(() => ask("POST", target.dataset.beginsBox, null));
    link.href = `${panel.dataset.boxes}/${target.dataset.box}`;
    await sendWaiting(link.href);
    sending = false;
    location.assign(link.href);
  } catch (refusal) {
    showTrouble(refusal.message);
    link.hidden = !link.href;
  }
  if (first) [sending, waiting.length] = [false, 0];
}

/** @param {DragEvent} event */
function onDrag(event) {
  const target = event.target.closest?.(targets);
  document.querySelector(".dropped-on")?.classList.remove("dropped-on");
  if (!target || !event.dataTransfer.types.includes("Files")) return;
  event.preventDefault();
  if (event.type === "dragover") target.classList.add("dropped-on");
  if (event.type === "drop") send(target, droppedFiles(event.dataTransfer));
}

if (panel) {
  for (const type of ["dragover", "dragleave", "drop"]) document.addEventListener(type, onDrag);
  for (const hint of document.querySelectorAll(".box-chooser [data-scripted]")) hint.hidden = false;
  for (const picker of document.querySelectorAll(".box-chooser [type=file]")) {
    picker.addEventListener("change", () => {
      const chosen = [...picker.files].map((file) => ({ file, path: file.webkitRelativePath || file.name }));
      picker.value = "";
      if (chosen.length > 0) send(picker.form, chosen);
    });
  }
  addEventListener("beforeunload", (event) => sending && event.preventDefault());
  // Back may bring this page out of the browser's memory, still naming a box that has since been added.
  addEventListener("pageshow", (event) => event.persisted && location.reload());
}
