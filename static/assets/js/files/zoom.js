// Lays OpenSeadragon over a picture. It shows the preview, and fetches the scan's own pixels once that runs out.

const zoomStep = 1.6;

/** @type {Promise<void> | null} */
let library = null;

/**
 * @param {string} address
 * @returns {Promise<void>}
 */
function loadLibrary(address) {
  library ??= new Promise((resolve, reject) => {
    // It adds an inline style, which the site's policy forbids, unless it finds this. With no namespace it is inert.
    const marker = document.createElementNS(null, "style");
    marker.setAttribute("data-openseadragon-mobile-css", "");
    const script = Object.assign(document.createElement("script"), { src: address, onload: () => resolve() });
    script.onerror = () => {
      library = null; // so that the next picture tries again
      reject(new Error(`cannot load ${address}`));
    };
    document.head.append(marker, script);
  });
  return library;
}

export class ZoomablePicture {
  /** @type {OpenSeadragon.Viewer | null} */
  #dragon = null;
  #closed = false;
  #tilesAskedFor = false;

  /** @param {HTMLImageElement} image the preview, which stays as it is if the library cannot be had */
  constructor(image) {
    this.image = image;
    this.stage = image.closest(".stage");
    this.tools = this.stage.querySelector(".zoom-tools");
    Promise.all([image.decode(), loadLibrary(this.stage.dataset.library)]).then(
      () => this.#closed || this.#open(),
      () => {},
    );
  }

  /** @param {"in" | "out" | "fit" | "rotate"} tool */
  use(tool) {
    const viewport = this.#dragon?.viewport;
    if (!viewport) return;
    if (tool === "in") viewport.zoomBy(zoomStep).applyConstraints();
    if (tool === "out") viewport.zoomBy(1 / zoomStep).applyConstraints();
    if (tool === "fit") viewport.goHome();
    if (tool === "rotate") viewport.setRotation(viewport.getRotation() + 90, true).goHome(true);
  }

  close() {
    this.#closed = true;
    // Otherwise turning the page would leave a connection waiting on a picture that nobody wants.
    this.image.removeAttribute("src");
    this.#dragon?.destroy();
    this.tools.hidden = true;
    this.#sayTilesAre("");
  }

  #open() {
    const element = Object.assign(document.createElement("div"), { className: "zoomable" });
    this.image.after(element);
    const { src: url, naturalWidth: width, naturalHeight: height } = this.image;
    const dragon = OpenSeadragon({
      element,
      tileSources: { type: "legacy-image-pyramid", levels: [{ url, width, height }] },
      drawer: "canvas",
      showNavigationControl: false,
      animationTime: matchMedia("(prefers-reduced-motion)").matches ? 0 : 0.3,
      minZoomImageRatio: 1,
      maxZoomPixelRatio: 4,
      minPixelRatio: 0.9,
      visibilityRatio: 1,
      imageLoaderLimit: 3,
      gestureSettingsMouse: { clickToZoom: false, dblClickToZoom: true },
    });
    this.#dragon = dragon;
    dragon.canvas.setAttribute("role", "application");
    dragon.canvas.setAttribute("aria-label", this.image.alt);
    this.image.setAttribute("aria-hidden", "true");
    dragon.addOnceHandler("tile-drawn", () => {
      element.classList.add("drawn");
      this.tools.hidden = false;
    });
    // Without this, small print shimmers when the whole page is in view.
    dragon.addHandler("tile-drawing", ({ context }) => {
      context.imageSmoothingQuality = "high";
    });
    dragon.addHandler("zoom", () => this.#sharpen());
    // Where the picture scrolls with the page, the wheel is the page's until the picture is pressed.
    dragon.addHandler("canvas-scroll", (event) => {
      const pane = element.closest(".panels");
      const zooms = document.activeElement === dragon.canvas || (pane && getComputedStyle(pane).position === "sticky");
      event.preventDefault = Boolean(zooms);
      event.preventDefaultAction = !zooms;
    });
  }

  /** Adds the tiles when a preview that was shrunk is first seen at more than its own size. */
  async #sharpen() {
    const { naturalWidth, naturalHeight, dataset } = this.image;
    const shownWidth = this.#dragon.viewport.getZoom() * this.stage.clientWidth * devicePixelRatio;
    const wasShrunk = Math.max(naturalWidth, naturalHeight) >= Number(this.stage.dataset.previewSide);
    if (this.#tilesAskedFor || !wasShrunk || shownWidth <= naturalWidth) return;
    this.#tilesAskedFor = true;
    this.#sayTilesAre("coming");
    const pyramid = await fetch(dataset.pyramid)
      .then((response) => (response.ok ? response.json() : null))
      .catch(() => null);
    if (this.#closed) return;
    this.#sayTilesAre(pyramid ? "" : "missing");
    this.#tilesAskedFor = Boolean(pyramid);
    if (!pyramid) return;
    const getTileUrl = (level, column, row) => {
      const address = new URL(dataset.tile, location.href);
      for (const [name, value] of Object.entries({ level, column, row })) address.searchParams.set(name, value);
      return address.href;
    };
    this.#dragon.addTiledImage({ tileSource: { ...pyramid, minLevel: Math.min(3, pyramid.maxLevel), getTileUrl } });
  }

  /** @param {"coming" | "missing" | ""} state */
  #sayTilesAre(state) {
    for (const note of this.stage.querySelectorAll("[data-tiles-are]")) note.hidden = note.dataset.tilesAre !== state;
  }
}
