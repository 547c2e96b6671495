// What the form's modules share.

/** @type {HTMLFormElement} */
export const form = document.getElementById("record");

/**
 * @param {string} pattern a message with {name} in place of each argument
 * @param {Record<string, string | number>} values
 * @returns {string}
 */
export function fill(pattern, values) {
  return pattern.replace(/\{(\w+)\}/g, (_, name) => values[name]);
}

/** @param {string} text for a screen reader to say */
export function announce(text) {
  document.getElementById("announcer").textContent = text;
}

/** @returns {string} the form as it would be posted */
export function serialise() {
  return new URLSearchParams(new FormData(form)).toString();
}

/** @param {HTMLElement} element the one whose value, or whose rows, a script has changed */
export function changed(element) {
  element.dispatchEvent(new Event("input", { bubbles: true }));
}

/**
 * @param {HTMLElement} row
 * @param {string} control such as "text" or "uri"
 * @returns {HTMLInputElement | null}
 */
export function boxOf(row, control) {
  return row.querySelector(`[name="${row.dataset.key}-${control}"]`);
}
