// Names the gazetteers' towns in view, the largest first, as far as there is room.

import { asker } from "./ask.js";
import { plain, viewOf } from "./shapes.js";

/** @typedef {{name: string, north: number, east: number, gazetteer: string}} Town */

const clearance = 7;

/**
 * @param {DOMRect} a
 * @param {DOMRect} b
 * @returns {boolean}
 */
function touch(a, b) {
  const gap = Math.max(a.left - b.right, b.left - a.right, a.top - b.bottom, b.top - a.bottom);
  return gap < clearance;
}

/**
 * @param {L.LayerGroup} layer
 * @param {Town[]} towns
 */
function label(layer, towns) {
  layer.clearLayers();
  const markers = towns.map(({ name, north, east }) => {
    const icon = L.divIcon({ className: "map-town", html: plain(name), iconSize: null });
    return L.marker([north, east], { icon, pane: "towns", interactive: false, keyboard: false }).addTo(layer);
  });
  // All are measured before any is removed, so that the page is laid out once.
  const boxes = markers.map((marker) => marker.getElement().getBoundingClientRect());
  const taken = [];
  for (const [i, box] of boxes.entries()) {
    if (taken.some((other) => touch(box, other))) layer.removeLayer(markers[i]);
    else taken.push(box);
  }
}

/**
 * @param {L.Map} map
 * @param {HTMLElement} panel
 */
export function showTowns(map, panel) {
  map.createPane("towns");
  const layer = L.layerGroup().addTo(map);
  const credit = panel.querySelector("[data-gazetteers]");
  const ask = asker(panel, panel.dataset.towns, (/** @type {Town[]} */ towns) => {
    label(layer, towns);
    credit.hidden = towns.length === 0;
    credit.lastElementChild.textContent = `${[...new Set(towns.map((town) => town.gazetteer))].join(", ")}.`;
  });
  map.on("zoomstart", () => layer.clearLayers());
  map.on("moveend", () => ask({ view: viewOf(map) }));
}
