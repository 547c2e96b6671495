// Keeps the box for a transcription on the page that is shown.

/**
 * @param {HTMLElement} model
 * @param {string} key
 * @param {string} name
 * @returns {HTMLElement} an empty box for another file, in the same language
 */
function boxLike(model, key, name) {
  const box = model.cloneNode(true);
  for (const control of box.querySelectorAll("[name]")) {
    const { value } = document.getElementById(control.id);
    control.id = control.id.replace(model.dataset.file, key);
    control.name = control.id;
    control.value = control.matches("textarea") ? "" : value;
  }
  box.dataset.file = key;
  box.querySelector("label").htmlFor = box.querySelector("textarea").id;
  box.querySelector("label bdi").textContent = name;
  model.after(box);
  return box;
}

/** @param {HTMLElement} file its line in the list of files */
export function showTranscriptOf(file) {
  const { key } = file.dataset;
  const shown = document.querySelector(".transcript:not([hidden])");
  const wasTyping = shown.contains(document.activeElement);
  const box =
    document.querySelector(`.transcript[data-file="${key}"]`) ??
    boxLike(shown, key, file.querySelector(".file-name bdi").textContent);
  shown.hidden = true;
  box.hidden = false;
  if (!wasTyping) return;
  const text = box.querySelector("textarea");
  text.focus({ preventScroll: true });
  text.setSelectionRange(text.value.length, text.value.length);
}
