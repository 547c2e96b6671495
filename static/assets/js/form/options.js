// The options of a pick list, and how well each matches what is typed.

/**
 * @typedef {object} Option
 * @property {string} text what goes into the box; empty for an option that only informs, or asks for a search
 * @property {string} [label] shown in place of the text
 * @property {string} [code] what is stored, where that is not the text
 * @property {string} [hint]
 * @property {string} [scheme]
 * @property {string} [uri]
 * @property {string} [lang]
 * @property {string} [point]
 * @property {string} [note] a term's scope note
 * @property {number} [walk] the id by which to ask for the terms round it
 * @property {string} [otherName] a place's
 * @property {string} [then] an action for the server, which adds what comes with a place
 * @property {boolean} [private] whether it is hidden where it comes from
 * @property {string[]} [keys] its folded texts
 * @property {string[]} [otherNames] folded: its code, or what a language calls itself
 * @property {() => void} [request] what picking it does in place of filling the box
 */

/**
 * @param {string} text
 * @returns {string} the text without case or accents
 */
const fold = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().trim();

/** @type {WeakMap<HTMLDataListElement, Option[]>} */
const lists = new WeakMap();

/**
 * @param {HTMLDataListElement} datalist
 * @returns {Option[]}
 */
export function optionsOf(datalist) {
  if (!lists.has(datalist)) {
    const byLabel = datalist.hasAttribute("data-by-label");
    const options = [...datalist.options].map(({ value, text, dataset }) => ({
      text: value,
      label: byLabel ? text : value,
      hint: byLabel ? value : text,
      code: dataset.code,
      keys: [value, ...text.split(" · "), dataset.english ?? "", dataset.code ?? ""].map(fold),
      otherNames: [...text.split(" · ").slice(1), dataset.code ?? ""].map(fold),
    }));
    lists.set(datalist, options);
  }
  return lists.get(datalist);
}

const [exact, starts, startsOtherName, inWord, anywhere, nowhere] = [0, 1, 2, 3, 4, 5];

/**
 * @param {Option} option
 * @param {string} query folded
 * @returns {number} how well it matches; less is better
 */
function rank({ text, label = text, keys = [fold(text), fold(label)], otherNames = [] }, query) {
  if (!query) return anywhere;
  if (keys.includes(query)) return exact;
  if (fold(label).startsWith(query) || fold(label).startsWith(query.replaceAll(" ", ""))) return starts;
  if (otherNames.some((name) => name.startsWith(query))) return startsOtherName;
  const words = keys.join(" ").split(/[^\p{L}\p{N}]+/u);
  if (query.split(/[^\p{L}\p{N}]+/u).every((typed) => words.some((word) => word.startsWith(typed)))) return inWord;
  return keys.some((key) => key.includes(query)) ? anywhere : nowhere;
}

/**
 * @param {Option[]} options
 * @param {string} typed
 * @returns {Option[]} those that match, the best first
 */
export function bestMatches(options, typed) {
  const query = fold(typed);
  return options
    .map((option) => ({ option, rank: rank(option, query) }))
    .filter((match) => match.rank < nowhere)
    .sort((a, b) => a.rank - b.rank)
    .map((match) => match.option);
}

/**
 * @param {Option} option
 * @param {string} typed
 */
export const matches = (option, typed) => rank(option, fold(typed)) < nowhere;

/**
 * @param {Option} option
 * @param {string} typed
 */
export const beginsWith = (option, typed) => rank(option, fold(typed)) <= startsOtherName;

/**
 * @param {HTMLDataListElement | null} datalist
 * @param {string} typed
 * @returns {Option | undefined} the only one that begins so, in a list that finishes what is typed: "Still" is "Still image"
 */
export function completionOf(datalist, typed) {
  const shortest = 3;
  const closeUp = (/** @type {string} */ text) => fold(text).replaceAll(" ", "");
  const begun = closeUp(typed);
  if (!datalist?.hasAttribute("data-completes") || begun.length < shortest) return undefined;
  const found = optionsOf(datalist).filter(({ text, code = text }) =>
    [text, code].some((name) => closeUp(name).startsWith(begun)),
  );
  return found.length === 1 ? found[0] : undefined;
}
