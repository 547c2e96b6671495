// Shows and sets a Point.

import { markerAt, onGlobe } from "./shapes.js";

/**
 * @param {L.Map} map
 * @param {import("./builder.js").Write} write
 * @returns {import("./builder.js").Editor}
 */
export function editPoint(map, write) {
  const marker = markerAt([0, 0], "map-point");
  /** @param {L.LatLng} at */
  const set = (at) => write({ north: onGlobe(at).lat, east: at.wrap().lng });
  marker.on("dragend", () => set(marker.getLatLng()));
  map.on("click", (event) => set(event.latlng));
  map.doubleClickZoom.disable();
  map.getContainer().classList.add("map-aimed");
  return {
    takeView: () => set(map.getCenter()),
    show(area, editable) {
      marker.remove();
      marker.options.draggable = editable;
      if (area) marker.setLatLng([area.north, area.east]).addTo(map);
    },
  };
}
