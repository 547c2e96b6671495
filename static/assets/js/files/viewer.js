// Says so when a file cannot be shown, in place of a broken picture or a dead player.

/** @param {Element} media */
function giveUp(media) {
  const viewer = media.closest?.(".viewer");
  if (!viewer) return;
  viewer.querySelector(".picture, audio, video").hidden = true;
  viewer.querySelector("[data-unshown]").hidden = false;
}

document.addEventListener("error", ({ target }) => giveUp(target), true);
for (const media of document.querySelectorAll(".viewer :is(img, audio, video)")) {
  if (media.error || (media.complete && media.naturalWidth === 0)) giveUp(media);
}
