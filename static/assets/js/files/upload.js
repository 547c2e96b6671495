// Sends chosen or dropped files to the server, one at a time, and shows how far each has got.

const area = document.getElementById("uploads");
const picker = area.querySelector("input");
const [progressTemplate, refusalTemplate] = area.querySelector("template").content.children;

/** @typedef {{file: File, bar: HTMLProgressElement, cancelled: AbortSignal}} Upload */

let queue = Promise.resolve();
let unfinished = 0;

/**
 * @param {string} pattern a message with {name} in place of the file's name
 * @param {File} file
 * @returns {string}
 */
const about = (pattern, file) => pattern.replace("{name}", () => file.name);

/**
 * @param {XMLHttpRequest} request one that has failed
 * @param {File} file
 * @returns {string}
 */
function reasonOf(request, file) {
  if (request.status === 401 || request.status === 403) return about(area.dataset.signedOut, file);
  // A proxy's own refusals are pages.
  if (request.getResponseHeader("Content-Type")?.startsWith("text/plain")) return request.responseText;
  return about(area.dataset.cutShort, file);
}

/**
 * Uses XMLHttpRequest, because fetch does not report an upload's progress.
 * @param {"GET" | "POST"} method only a post carries the file's bytes
 * @param {string} url
 * @param {Upload} upload
 * @returns {Promise<string>} the answer
 */
function ask(method, url, { file, bar, cancelled }) {
  return new Promise((resolve, reject) => {
    cancelled.throwIfAborted();
    const request = new XMLHttpRequest();
    const query = new URLSearchParams({ name: file.name, size: file.size });
    request.open(method, `${url}?${query}`);
    request.setRequestHeader("Content-Type", "application/octet-stream");
    request.setRequestHeader("X-Claru-Script", "1");
    request.upload.addEventListener("progress", ({ loaded, total }) => {
      bar.value = loaded / (total || 1);
    });
    request.addEventListener("loadend", () => {
      if (request.status === 201 || request.status === 204) resolve(request.responseText);
      else reject(new Error(reasonOf(request, file)));
    });
    cancelled.addEventListener("abort", () => request.abort());
    request.send(method === "POST" ? file : null);
  });
}

/**
 * @param {File} file
 * @param {(input: HTMLInputElement) => void} arrived
 * @param {HTMLElement} opener takes the focus if the file's line had it
 */
function enqueue(file, arrived, opener) {
  const line = area.appendChild(progressTemplate.cloneNode(true));
  const [name, bar, cancel] = line.children;
  const cancelling = new AbortController();
  const removeLine = () => {
    if (line.contains(document.activeElement)) opener.focus();
    line.remove();
  };
  name.textContent = file.name;
  bar.ariaLabel = file.name;
  cancel.ariaLabel = `${cancel.textContent} ${file.name}`;
  cancel.addEventListener("click", () => {
    cancelling.abort();
    removeLine();
  });
  unfinished++;
  queue = queue.then(async () => {
    try {
      const upload = { file, bar, cancelled: cancelling.signal };
      await ask("GET", document.body.dataset.allowUploadUrl, upload);
      const value = `${await ask("POST", document.body.dataset.uploadUrl, upload)} ${file.name}`;
      arrived(Object.assign(document.createElement("input"), { type: "hidden", name: "file-arrived", value }));
    } catch (refusal) {
      if (!cancelling.signal.aborted) showRefusal(refusal.message, line);
    }
    removeLine();
    unfinished--;
  });
}

/**
 * @param {string} text
 * @param {HTMLElement} line
 */
function showRefusal(text, line) {
  const notice = refusalTemplate.cloneNode();
  notice.textContent = text;
  line.after(notice);
  notice.scrollIntoView({ block: "nearest" });
}

/** @returns {boolean} */
export const uploading = () => unfinished > 0;

/** @returns {Promise<boolean>} once nothing is on its way, whether none of the latest files was refused */
export async function uploadsFinished() {
  while (uploading()) await queue;
  return !area.querySelector(".notice");
}

/** @param {(files: File[]) => void} take */
function acceptDrops(take) {
  for (const type of ["dragover", "dragleave", "drop"]) {
    document.addEventListener(type, (event) => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dropping", type === "dragover");
      if (type !== "drop") return;
      // A drop comes in no useful order, and page 2 belongs before page 10.
      take([...event.dataTransfer.files].sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true })));
    });
  }
}

/**
 * @param {HTMLElement} opener the control that asks for files
 * @param {(input: HTMLInputElement) => void} arrived gets an input that names an uploaded file to the server
 */
export function acceptFiles(opener, arrived) {
  /** @param {File[]} files */
  const take = (files) => {
    if (!uploading()) for (const notice of area.querySelectorAll(".notice")) notice.remove();
    for (const file of files) enqueue(file, arrived, opener);
    area.scrollIntoView({ block: "nearest" });
  };
  opener.addEventListener("click", (event) => {
    event.preventDefault();
    picker.click();
  });
  picker.addEventListener("change", () => {
    take([...picker.files]);
    picker.value = "";
  });
  acceptDrops(take);
  addEventListener("beforeunload", (event) => uploading() && event.preventDefault());
}
