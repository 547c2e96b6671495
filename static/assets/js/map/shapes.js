// Areas as Leaflet has them.

/** @typedef {import("./ask.js").Area} Area */

/**
 * @param {Area} area
 * @returns {L.LatLngBounds} running on past the 180th meridian if the area crosses it
 */
export function boundsOf({ south, west, north, east }) {
  return L.latLngBounds([south, west], [north, east < west ? east + 360 : east]);
}

/**
 * @param {Area} area
 * @returns {boolean}
 */
export const isPoint = (area) => area.south === area.north && area.west === area.east;

/**
 * @param {L.LatLng} at
 * @returns {L.LatLng} the nearest place on the globe
 */
export function onGlobe({ lat, lng }) {
  return L.latLng(Math.max(-90, Math.min(lat, 90)), Math.max(-180, Math.min(lng, 180)));
}

/**
 * @param {L.Map} map
 * @returns {string} the area in view, as the server reads it
 */
export function viewOf(map) {
  const [low, high] = [map.getBounds().getSouthWest(), map.getBounds().getNorthEast()].map(onGlobe);
  return [low.lat, low.lng, high.lat, high.lng].join();
}

/**
 * @param {L.Map} map
 * @param {L.LatLngBounds} bounds
 */
export function bringIntoView(map, bounds) {
  map.fitBounds(bounds, { maxZoom: 8, padding: [36, 36], animate: false });
}

/**
 * @param {L.LatLngExpression} at
 * @param {string} className
 * @returns {L.Marker} outside the tab order, and large enough for a finger
 */
export function markerAt(at, className) {
  return L.marker(at, { icon: L.divIcon({ className, iconSize: [24, 24] }), keyboard: false });
}

/**
 * @param {L.LatLngBounds} bounds
 * @returns {L.Rectangle}
 */
export const rectangleOf = (bounds) => L.rectangle(bounds, { className: "map-box", interactive: false });

/**
 * Leaflet takes a string for markup, so people's words go to it in an element.
 * @param {string} text
 * @returns {HTMLElement}
 */
export const plain = (text) => Object.assign(document.createElement("span"), { textContent: text });
