map.heading: Map
map.label: Map. The arrow keys move it, and plus and minus zoom.
map.failed: The map could not be loaded. Check your connection, and that you are still signed in.
map.unanswered: The server did not answer, so the map may be out of date.
map.view.unreadable: The area of the map could not be read.
map.credit.coast: "Coastlines: Natural Earth."
map.credit.towns: "Towns:"
map.point.take: Put the point at the centre
map.point.hint: Click the map or drag the point. By keyboard, move the map with the arrow keys, + and −, and press Enter.
map.box.draw: Draw a box
map.box.take: Use the area in view
map.box.hint: Press Draw a box and drag across the map, or drag a corner. By keyboard, move the map with the arrow keys, + and −, and press Enter.
map.restore: Put the numbers back
map.metres: This place is not measured in degrees, so the map will not change its numbers.
map.placed:
  one: 1 record has a map point or area.
  other: "{{.Figure}} records have a map point or area."
map.clusters.hint: Each circle leads to its records. Zoom in to part them.
map.cluster:
  one: 1 record here
  other: "{{.Figure}} records here"
filter.area: On the map
filter.area.near: near {{.Text}}

tiles.on: Detailed maps from a tile service
tiles.about: Maps show coastlines and towns without this. With it, each person's browser fetches pictures from the service, which so learns what places they look at. Visitors to the public catalogue can read the address too, and any key in it.
tiles.address: Address of the tiles
tiles.address.hint: As the service gives it, such as https://tiles.example.org/{z}/{x}/{y}.png
tiles.address.shape: Type an address that starts with https:// or http:// and has {z}, {x} and {y} after the server's name, with no spaces or other braces.
tiles.address.subdomain: Only one server can be used. Put one of the service's letters, such as a, in place of {s}.
tiles.credit: Credit
tiles.credit.hint: The words that the service asks you to show under each map.
tiles.credit.missing: A tile service needs its credit while it is turned on.
