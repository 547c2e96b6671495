// Draws the land, from the outlines that packaging/coastlines.cjs describes.

/**
 * @param {number[]} moves
 * @param {number} steps
 * @returns {number[][]}
 */
function ringOf(moves, steps) {
  const ring = [];
  let [north, east] = [0, 0];
  for (let i = 0; i < moves.length; i += 2) {
    north += moves[i];
    east += moves[i + 1];
    ring.push([north / steps, east / steps]);
  }
  return ring;
}

/**
 * @param {L.Map} map
 * @param {{steps: number, rings: number[][]}[]} countries
 */
export function drawLand(map, countries) {
  map.createPane("land");
  const options = { renderer: L.svg({ pane: "land", padding: 0.5 }), className: "map-land", interactive: false };
  for (const { steps, rings } of countries) {
    const shapes = rings.map((moves) => [ringOf(moves, steps)]);
    if (shapes.length > 0) L.polygon(shapes, options).addTo(map);
  }
}
