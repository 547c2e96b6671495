// Puts a chosen option into its row, with the vocabulary, address, language and position that go with it.

import { requestAction } from "./live.js";
import { boxOf, form } from "./page.js";
import { noticeExtras, setLanguage } from "./rows.js";

/** @typedef {import("./options.js").Option} Option */

/** @type {WeakMap<HTMLInputElement, Option>} what was last chosen in each box */
const chosen = new WeakMap();

/**
 * Drops an address that came with another text, and brings back the one that came with this. One that was typed stays.
 * @param {HTMLInputElement} input
 */
function unlink(input) {
  const row = input.closest(".row");
  const [address, scheme] = [boxOf(row, "uri"), boxOf(row, "scheme")];
  const earlier = chosen.get(input);
  const asRendered = input.value === input.defaultValue;
  if (earlier?.scheme === scheme.value) scheme.value = "";
  if (address.value === address.defaultValue || address.value === earlier?.uri) {
    if (address.value) scheme.value = "";
    address.value = asRendered ? address.defaultValue : "";
  }
  if (asRendered && earlier) address.value ||= address.defaultValue;
  if (asRendered) scheme.value ||= scheme.defaultValue;
  boxOf(row, "point")?.remove();
  chosen.delete(input);
}

/**
 * @param {HTMLInputElement} input
 * @param {Option} option
 */
export function choose(input, option) {
  input.value = option.text;
  if (!input.matches(".text")) return;
  const { uri, scheme, lang, point } = option;
  const row = input.closest(".row");
  unlink(input);
  chosen.set(input, option);
  if (uri) boxOf(row, "uri").value = uri;
  if (uri) boxOf(row, "linked")?.remove(); // this address was chosen for the new text, even if it is the old one
  if (scheme) boxOf(row, "scheme").value = scheme;
  if (option.private) boxOf(row, "private").checked = true;
  if (uri || scheme || option.private) noticeExtras(row);
  if (lang) setLanguage(row, lang);
  if (point) {
    const name = `${row.dataset.key}-point`;
    row.append(Object.assign(document.createElement("input"), { type: "hidden", name, value: point }));
  }
  if (option.then) requestAction(option.then);
}

/** Typing over a choice takes back what came with it, which would otherwise name something else. */
export function attachChoices() {
  form.addEventListener("input", ({ target }) => {
    if (chosen.has(target) && target.value.trim() !== chosen.get(target).text) unlink(target);
  });
}
