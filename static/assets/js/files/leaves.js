// The pages within one file, such as a multi-page TIFF. The picture's address says which of them is shown.

/**
 * @param {string} address
 * @param {number} page
 * @returns {string}
 */
function atPage(address, page) {
  const url = new URL(address, location.href);
  url.searchParams.set("page", page);
  return url.href;
}

/**
 * @param {HTMLImageElement} image
 * @returns {number}
 */
function pageOf(image) {
  return Number(new URL(image.src).searchParams.get("page") ?? 1);
}

/**
 * @param {HTMLImageElement} image
 * @param {number} step
 * @returns {HTMLElement} a holder like the image's own, with the page that many further on
 */
export function mediaAfter(image, step) {
  const page = pageOf(image) + step;
  const next = Object.assign(new Image(), { alt: image.alt, src: atPage(image.src, page) });
  for (const name of ["pyramid", "tile"]) next.dataset[name] = atPage(image.dataset[name], page);
  const media = image.parentElement.cloneNode();
  media.append(next);
  return media;
}

/**
 * Makes a caption name the page that is shown, and lead to it.
 * @param {HTMLElement} caption
 * @param {HTMLImageElement} image
 */
export function captionPage(caption, image) {
  const leaves = caption.querySelector(".leaves");
  if (!leaves) return;
  const page = pageOf(image);
  const position = leaves.querySelector("span");
  position.textContent = position.dataset.wording.replace("#", page);
  for (const button of leaves.querySelectorAll("button")) {
    const to = page + Number(button.dataset.step);
    button.hidden = false;
    button.ariaDisabled = to < 1 || to > Number(leaves.dataset.count);
  }
  const link = caption.querySelector("a");
  link.href = atPage(link.href, page);
}
