// Fills the map's card on a record's page, the overview or the public search, once it is nearly in sight.

import { asker } from "./ask.js";
import { openPanel } from "./panel.js";
import { boundsOf, bringIntoView, isPoint, markerAt, plain, rectangleOf, viewOf } from "./shapes.js";

/** @typedef {import("./ask.js").Area} Area */
/** @typedef {{bounds: Area, count: number, label: string, url: string}} Cluster */

const card = document.getElementById("map");

/**
 * @param {L.Map} map
 * @param {{name: string, area: Area}[]} places
 */
function showPlaces(map, places) {
  const all = places.reduce((bounds, { area }) => bounds.extend(boundsOf(area)), L.latLngBounds([]));
  bringIntoView(map, all);
  for (const { name, area } of places) {
    const shape = isPoint(area) ? markerAt([area.north, area.east], "map-point") : rectangleOf(boundsOf(area));
    if (name) shape.bindTooltip(plain(name), { permanent: true, direction: "top", offset: [0, -8] });
    shape.addTo(map);
  }
}

/**
 * @param {Cluster} cluster
 * @returns {L.Marker}
 */
function linkTo({ bounds, count, label, url }) {
  const textContent = new Intl.NumberFormat(document.documentElement.lang, { notation: "compact" }).format(count);
  const link = Object.assign(document.createElement("a"), { href: url, title: label, textContent });
  link.setAttribute("aria-label", label);
  const icon = L.divIcon({ className: "map-cluster", html: link, iconSize: [32, 32] });
  return L.marker(boundsOf(bounds).getCenter(), { icon, keyboard: false, autoPanOnFocus: false, riseOnHover: true });
}

/**
 * @param {L.Map} map
 * @param {HTMLElement} panel
 */
function showClusters(map, panel) {
  const layer = L.layerGroup().addTo(map);
  const ask = asker(panel, card.dataset.clusters, (/** @type {Cluster[]} */ clusters) => {
    layer.clearLayers();
    for (const cluster of clusters) linkTo(cluster).addTo(layer);
  });
  // Two levels below a tile, a square is 64 pixels wide.
  map.on("moveend", () => ask({ view: viewOf(map), level: map.getZoom() + 2 }));
  bringIntoView(map, boundsOf(JSON.parse(card.dataset.bounds)));
}

async function fill() {
  const opened = await openPanel(card.dataset.map, card).catch(() => null);
  if (!opened) card.querySelector("[data-map-failure]").hidden = false;
  else if (card.dataset.places) showPlaces(opened.map, JSON.parse(card.dataset.places));
  else showClusters(opened.map, opened.panel);
}

const sight = new IntersectionObserver(
  (entries) => {
    if (!entries.some((entry) => entry.isIntersecting)) return;
    sight.disconnect();
    fill();
  },
  { rootMargin: "200px" },
);
card.hidden = false;
sight.observe(card);
