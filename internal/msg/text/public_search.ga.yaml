public-search.heading: Cuardaigh an chatalóg
public-search.none.text: Bain triail as níos lú focal nó scagairí, nó cuir * i ndiaidh thús focail, amhail iasc*.
public-search.looser: Níor aimsíodh aon rud le “{{.From}}”, mar sin seo iad na torthaí ar “{{.To}}”.
public-search.empty: Níl aon rud foilsithe fós
public-search.results: Torthaí
public-search.sort.latest: Curtha leis le déanaí
public-search.chosen: Scagairí atá in úsáid
public-search.clear: Bain gach scagaire
public-search.kind.type: Cineál
public-search.kind.name: Ainm
public-search.kind.subject: Ábhar
public-search.kind.place: Áit
public-search.kind.language: Teanga
public-search.deep: Ní féidir brabhsáil ach tríd an gcéad {{.Figure}}. Cuir focal nó scagaire leis chun teacht ar an gcuid eile.
public-search.map.none: Níl pointe ar an léarscáil ag aon cheann de na taifid seo.
public-search.map.failed: Níorbh fhéidir an léarscáil a lódáil.
public-search.map.show: Taispeáin na taifid sin
public-search.map.places: Áiteanna
public-search.busy: Tá an chatalóg gnóthach le cuairteoirí eile. Bain triail eile as i gceann cúpla soicind.
public-search.too-long: Tá an cuardach seo rófhada. Giorraigh é, nó tosaigh arís.
public-search.too-many-words: Tá an iomarca focal sa chuardach seo. Is é {{.Figure}} an t-uasmhéid.
public-search.too-many-stars: Tá * ag deireadh an iomarca de na focail seo. Is é {{.Figure}} an t-uasmhéid.
public-search.too-many-filters: Tá an iomarca scagairí sa chuardach seo. Is é {{.Figure}} an t-uasmhéid.
public-search.short-star: D'aimseodh “{{.Text}}*” an iomarca focal. Clóscríobh tuilleadh litreacha roimh an *, nó fág ar lár é.
error.busy: Gnóthach faoi láthair
