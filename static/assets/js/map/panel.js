// Fetches all that a map needs, and makes one with land, towns and any tiles. Leaflet arrives as the global L.

import { get } from "./ask.js";
import { drawLand } from "./coast.js";
import { showTowns } from "./towns.js";

export const ireland = [
  [51.4, -10.6],
  [55.4, -5.4],
];

/**
 * @param {string} href
 * @returns {Promise<void>}
 */
async function loadStyles(href) {
  if (document.querySelector(`link[href="${href}"]`)?.sheet) return;
  const link = Object.assign(document.createElement("link"), { rel: "stylesheet", href });
  await arrivalOf(link);
}

/**
 * @param {HTMLLinkElement | HTMLScriptElement} element added to the page, and taken off again if it fails
 * @returns {Promise<void>}
 */
function arrivalOf(element) {
  return new Promise((resolve, reject) => {
    element.addEventListener("load", () => resolve());
    element.addEventListener("error", () => {
      element.remove();
      reject(new Error(`${element.src ?? element.href} did not load`));
    });
    document.head.append(element);
  });
}

/**
 * Leaflet's own tile layer blanks a tile with a data: address, which the site's security policy refuses.
 * @param {string} address
 * @returns {L.GridLayer}
 */
function tileLayer(address) {
  const Tiles = L.GridLayer.extend({
    createTile(place, done) {
      // Services ask to be told which site is using them.
      const tile = Object.assign(new Image(), { alt: "", referrerPolicy: "strict-origin" });
      tile.addEventListener("load", () => done(null, tile));
      tile.addEventListener("error", () => done(new Error("no tile"), tile));
      tile.src = L.Util.template(address, place);
      return tile;
    },
  });
  return new Tiles({ noWrap: true, bounds: L.latLngBounds([-85, -180], [85, 180]) });
}

/**
 * @param {HTMLElement} panel
 * @returns {L.Map}
 */
function makeMap(panel) {
  const { tiles, zoomIn, zoomOut } = panel.dataset;
  const view = panel.querySelector(".map-view");
  const map = L.map(view, {
    attributionControl: false,
    zoomControl: false,
    scrollWheelZoom: false,
    trackResize: false,
    minZoom: 0,
    maxZoom: tiles ? 18 : 14,
    maxBounds: L.latLngBounds([-90, -270], [90, 270]),
  });
  L.control.zoom({ zoomInTitle: zoomIn, zoomOutTitle: zoomOut }).addTo(map);
  if (tiles) tileLayer(tiles).addTo(map);
  // Until the map is chosen, the wheel scrolls the page past it.
  view.addEventListener("focus", () => map.scrollWheelZoom.enable());
  view.addEventListener("blur", () => map.scrollWheelZoom.disable());
  const sizes = new ResizeObserver(() => {
    if (view.isConnected) return map.invalidateSize();
    sizes.disconnect();
    map.remove();
  });
  sizes.observe(view);
  return map;
}

/**
 * Taking the panel out of the page disposes of the map.
 * @param {string | undefined} address that of the panel, unless the parent holds it as a template
 * @param {HTMLElement} parent gets the panel as its last child
 * @returns {Promise<{panel: HTMLElement, map: L.Map}>} the map has no view yet
 */
export async function openPanel(address, parent) {
  const markup = address ? await (await get(address)).text() : parent.querySelector("[data-map-panel]").innerHTML;
  const panel = document.createRange().createContextualFragment(markup).querySelector(".map");
  const { coastlines, library, libraryStyles, styles } = panel.dataset;
  const [countries] = await Promise.all([
    get(coastlines).then((response) => response.json()),
    window.L ?? arrivalOf(Object.assign(document.createElement("script"), { src: library })),
    loadStyles(libraryStyles),
    loadStyles(styles),
  ]);
  parent.append(panel);
  const map = makeMap(panel);
  drawLand(map, countries);
  if (panel.dataset.towns) showTowns(map, panel);
  return { panel, map };
}
