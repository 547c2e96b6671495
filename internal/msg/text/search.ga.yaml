search.label: Cuardaigh na taifid
search.submit: Cuardaigh
search.tips: Leideanna
search.tip.words.example: bád móna
search.tip.words: Taifid a bhfuil an dá fhocal iontu. Is cuma faoi cheannlitreacha, sínte fada, séimhiú agus urú.
search.tip.phrase.example: "\"bád móna\""
search.tip.phrase: Na focail le chéile, san ord sin.
search.tip.prefix.example: iasc*
search.tip.prefix: Iasc, iascaire, iascaireacht agus mar sin de.
search.tip.exclude.example: bád -móna
search.tip.exclude: Fágtar ar lár taifid a bhfuil an dara focal iontu.
search.tip.field.example: cruthaitheoir:lawrence
search.tip.field: "Cuardach i réimse amháin. Freisin: teideal, ábhar, áit, dáta, cursíos, aitheantóir agus eile."
search.found:
  one: Aimsíodh {{.Figure}} taifead
  two: Aimsíodh {{.Figure}} thaifead
  few: Aimsíodh {{.Figure}} thaifead
  many: Aimsíodh {{.Figure}} dtaifead
  other: Aimsíodh {{.Figure}} taifead
search.none: Níor aimsíodh aon taifead
search.none.text: Bain triail as níos lú focal nó scagairí, nó cuir * i ndiaidh thús focail, amhail iasc*. Ní chuardaítear an bosca bruscair.
search.looser: "Cuardaigh “{{.Text}}” ina ionad (aimsithe: {{.Figure}})"
search.all: Taispeáin gach taifead

sort.label: Sórtáil de réir
sort.best: Is oiriúnaí
sort.changed: Athrú deireanach
sort.title: Teideal
sort.identifier: Aitheantóir
sort.date: Dáta
view.label: Taispeáin mar
view.list: Liosta
view.gallery: Gailearaí

filter.heading: Scagairí
filter.show: Taispeáin scagairí
filter.more: Tuilleadh
filter.count: "{{.Figure}}"
filter.remove: Bain an scagaire {{.Text}}
filter.collection: Bailiúchán
filter.within: Sa bhailiúchán nó faoi
filter.profile: Próifíl
filter.readiness: Ullmhacht
filter.readiness.ready: Réidh
filter.readiness.check: Réidh, le rudaí le seiceáil
filter.readiness.not-ready: Níl réidh
filter.published: Foilsithe
filter.published.yes: Tá
filter.published.no: Níl
filter.with: "Líonta: {{.Field}}"
filter.without: "Folamh: {{.Field}}"
filter.problem: Fadhb sa réimse {{.Field}}
filter.years: Dáta
filter.years.apply: Téigh
filter.years.apply.label: Téigh chuig na dátaí seo
filter.years.unread: Ní dáta é “{{.Text}}”, mar sin ní chúngaíonn sé an liosta. Bain triail as bliain, amhail 1932.
filter.histogram: "Na taifid de réir dáta. An barra is airde: {{.Text}}."
filter.bar:
  one: "{{.Text}}: {{.Figure}} taifead"
  two: "{{.Text}}: {{.Figure}} thaifead"
  few: "{{.Text}}: {{.Figure}} thaifead"
  many: "{{.Text}}: {{.Figure}} dtaifead"
  other: "{{.Text}}: {{.Figure}} taifead"

list.more: Tuilleadh faoi na taifid
list.browse: Brabhsáil luachanna
list.pick: Roghnaigh
list.picked: "Na cinn le tic ({count}):"
list.picked-earlier: "Tic le {{.Number}} go dtí seo:"
list.unpicked:
  one: "An taifead seo:"
  two: "Iad go léir ({{.Figure}}), mura gcuireann tú tic le cuid díobh:"
  few: "Iad go léir ({{.Figure}}), mura gcuireann tú tic le cuid díobh:"
  many: "Iad go léir ({{.Figure}}), mura gcuireann tú tic le cuid díobh:"
  other: "Iad go léir ({{.Figure}}), mura gcuireann tú tic le cuid díobh:"
list.unpick: Bain na ticeanna
list.change: Athraigh…
list.export: Easpórtáil…

walk.label: Torthaí cuardaigh
walk.label.job: Taifid a cuireadh leis
walk.position.job: "{{.Count}} as {{.Total}}"
walk.start: Téigh tríothu
walk.restart: Tosaigh ón gcéad cheann
walk.resume: Lean ar aghaidh ag {{.Count}} as {{.Total}}
walk.unfinished.job: Bhí tú ag dul trí thaifid nua.
walk.unfinished.search: Bhí tú ag dul trí liosta taifead.
walk.dismiss: Cuir i leataobh
walk.finished: Ba é sin an ceann deireanach.
walk.previous: Roimhe
walk.next: Ar aghaidh
walk.position: Toradh {{.Count}} as {{.Total}}
