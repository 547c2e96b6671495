// Shows, draws and reshapes a Box.

import { boundsOf, markerAt, onGlobe, rectangleOf } from "./shapes.js";

/** @typedef {import("./builder.js").Write} Write */

/** A drag shorter than this many pixels is a slip, and no box. */
const leastSide = 4;

/**
 * @param {L.LatLngBounds} bounds
 * @returns {Record<string, number>} by the keys of a Box's parts
 */
function edgesOf(bounds) {
  /** @param {number} east */
  const wrap = (east) => L.Util.wrapNum(east, [-180, 180], true);
  return {
    northlimit: bounds.getNorth(),
    southlimit: bounds.getSouth(),
    westlimit: wrap(bounds.getWest()),
    eastlimit: wrap(bounds.getEast()),
  };
}

/**
 * @param {L.LatLng} a
 * @param {L.LatLng} b
 * @returns {L.LatLngBounds}
 */
const between = (a, b) => L.latLngBounds(onGlobe(a), onGlobe(b));

/**
 * While the button is down, the next drag draws a box and does not move the map.
 * @param {L.Map} map
 * @param {HTMLButtonElement} button
 * @param {Write} write
 */
function attachDrawing(map, button, write) {
  const view = map.getContainer();
  const sketch = rectangleOf(L.latLngBounds([0, 0], [0, 0]));
  /** @type {PointerEvent | null} */
  let start = null;
  const isDrawing = () => button.getAttribute("aria-pressed") === "true";
  /** @param {PointerEvent} event */
  const drawnTo = (event) => between(map.mouseEventToLatLng(start), map.mouseEventToLatLng(event));
  /** @param {boolean} on */
  function setDrawing(on) {
    start = null;
    sketch.remove();
    button.setAttribute("aria-pressed", String(on));
    view.classList.toggle("map-drawing", on);
    map.dragging[on ? "disable" : "enable"]();
  }
  button.addEventListener("click", () => setDrawing(!isDrawing()));
  view.addEventListener("pointerdown", (event) => {
    if (!isDrawing() || event.button !== 0 || event.target.closest(".leaflet-control")) return;
    start = event;
    view.setPointerCapture(event.pointerId);
  });
  view.addEventListener("pointermove", (event) => start && sketch.setBounds(drawnTo(event)).addTo(map));
  view.addEventListener("pointercancel", () => setDrawing(false));
  view.addEventListener("pointerup", (event) => {
    if (!start) return;
    const isSlip = Math.min(Math.abs(event.x - start.x), Math.abs(event.y - start.y)) < leastSide;
    if (!isSlip) write(edgesOf(drawnTo(event)));
    setDrawing(isSlip);
  });
}

/**
 * @param {L.Rectangle} rectangle
 * @param {Write} write
 * @returns {L.Marker[]} a handle for each corner. Dragging one leaves the far edges exactly as they were typed.
 */
function handlesOf(rectangle, write) {
  const bounds = rectangle.getBounds();
  const before = edgesOf(bounds);
  const corners = [bounds.getNorthWest(), bounds.getNorthEast(), bounds.getSouthEast(), bounds.getSouthWest()];
  const crossesMeridian = bounds.getEast() > 180;
  return corners.map((corner, i) => {
    const handle = markerAt(corner, "map-corner");
    handle.options.draggable = true;
    handle.on("drag", () => {
      const at = crossesMeridian ? handle.getLatLng() : onGlobe(handle.getLatLng());
      rectangle.setBounds(L.latLngBounds(corners[(i + 2) % 4], at));
    });
    handle.on("dragend", () => {
      const edges = Object.entries(edgesOf(rectangle.getBounds()));
      write(Object.fromEntries(edges.filter(([key, degrees]) => degrees !== before[key])));
    });
    return handle;
  });
}

/**
 * @param {L.Map} map
 * @param {Write} write
 * @param {HTMLButtonElement} drawButton
 * @returns {import("./builder.js").Editor}
 */
export function editBox(map, write, drawButton) {
  const layer = L.layerGroup().addTo(map);
  attachDrawing(map, drawButton, write);
  return {
    takeView: () => write(edgesOf(between(map.getBounds().getSouthWest(), map.getBounds().getNorthEast()))),
    show(area, editable) {
      layer.clearLayers();
      if (!area) return;
      const rectangle = rectangleOf(boundsOf(area)).addTo(layer);
      if (editable) for (const handle of handlesOf(rectangle, write)) handle.addTo(layer);
    },
  };
}
