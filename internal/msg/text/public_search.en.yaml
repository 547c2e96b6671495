public-search.heading: Search the catalogue
public-search.none.text: Try fewer words or filters, or put * after the start of a word, as in fish*.
public-search.looser: Nothing was found for “{{.From}}”, so these are the results for “{{.To}}”.
public-search.empty: Nothing is published yet
public-search.results: Results
public-search.sort.latest: Recently added
public-search.chosen: Filters in use
public-search.clear: Remove all filters
public-search.kind.type: Type
public-search.kind.name: Name
public-search.kind.subject: Subject
public-search.kind.place: Place
public-search.kind.language: Language
public-search.deep: Only the first {{.Figure}} can be paged through. Add a word or a filter to reach the others.
public-search.map.none: None of these records has a point on the map.
public-search.map.failed: The map could not be loaded.
public-search.map.show: Show those records
public-search.map.places: Places
public-search.busy: The catalogue is busy with other visitors. Please try again in a few seconds.
public-search.too-long: This search is too long. Shorten it, or start again.
public-search.too-many-words: This search has too many words. The most is {{.Figure}}.
public-search.too-many-stars: Too many of these words end in *. The most is {{.Figure}}.
public-search.too-many-filters: This search has too many filters. The most is {{.Figure}}.
public-search.short-star: “{{.Text}}*” would match too many words. Type more letters before the *, or leave it out.
error.busy: Busy just now
