// Prints the outlines of the world's countries for static/assets/js/map/coast.js. Run it through map-assets.
// A country has its `steps` to the degree, and `rings`: each a list of steps north and east from the point before.

const { feature } = require("topojson-client");

const nearIreland = new Set(["Ireland", "United Kingdom", "Isle of Man", "Jersey", "Guernsey"]);

/**
 * @param {string} scale
 * @returns {GeoJSON.Feature[]}
 */
function countriesAt(scale) {
  const atlas = require(`world-atlas/countries-${scale}.json`);
  return feature(atlas, atlas.objects.countries).features;
}

/**
 * The atlas is drawn on a sphere. On a flat map a ring must not jump at the 180th meridian.
 * @param {number[][]} ring
 * @returns {number[][][]} the ring, and a copy at the map's other edge if it runs over one
 */
function flatten(ring) {
  let before = ring[0][0];
  const flat = ring.map(([east, north]) => {
    before = east + 360 * Math.round((before - east) / 360);
    return [before, north];
  });
  const circlesPole = Math.abs(before - flat[0][0]) > 180;
  if (circlesPole && flat.every(([, north]) => north < -89)) return [];
  if (circlesPole) flat.push([before, -90], [flat[0][0], -90]);
  const beyond = flat.find(([east]) => Math.abs(east) > 180.01);
  return beyond ? [flat, flat.map(([east, north]) => [east - Math.sign(beyond[0]) * 360, north])] : [flat];
}

/**
 * @param {number[][]} ring
 * @param {number} steps
 * @returns {number[]}
 */
function encode(ring, steps) {
  const moves = [];
  let [lastNorth, lastEast] = [0, 0];
  for (const point of ring) {
    const [east, north] = point.map((degrees) => Math.round(degrees * steps));
    if (north !== lastNorth || east !== lastEast) moves.push(north - lastNorth, east - lastEast);
    [lastNorth, lastEast] = [north, east];
  }
  return moves;
}

/**
 * @param {GeoJSON.Feature} country
 * @param {number} steps
 * @returns {{steps: number, rings: number[][]}}
 */
function outline({ geometry }, steps) {
  const rings = geometry.type === "Polygon" ? geometry.coordinates : geometry.coordinates.flat();
  const encoded = rings.flatMap(flatten).map((ring) => encode(ring, steps));
  return { steps, rings: encoded.filter((moves) => moves.length >= 6) };
}

const isNear = (country) => nearIreland.has(country.properties.name);
const far = countriesAt("50m").filter((country) => !isNear(country));
const near = countriesAt("10m").filter(isNear);
console.log(JSON.stringify([...far.map((c) => outline(c, 40)), ...near.map((c) => outline(c, 1000))]));
