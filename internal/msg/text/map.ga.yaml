map.heading: Léarscáil
map.label: Léarscáil. Bogann na saigheadeochracha í, agus déanann plus agus míneas zúmáil.
map.failed: Níorbh fhéidir an léarscáil a lódáil. Seiceáil do cheangal, agus go bhfuil tú sínithe isteach fós.
map.unanswered: Níor fhreagair an freastalaí, mar sin d'fhéadfadh an léarscáil a bheith as dáta.
map.view.unreadable: Níorbh fhéidir limistéar na léarscáile a léamh.
map.credit.coast: "Cóstaí: Natural Earth."
map.credit.towns: "Bailte:"
map.point.take: Cuir an pointe sa lár
map.point.hint: Cliceáil an léarscáil nó tarraing an pointe. Ar an méarchlár, bog an léarscáil leis na saigheadeochracha, + agus −, agus brúigh Enter.
map.box.draw: Tarraing bosca
map.box.take: Úsáid an limistéar atá le feiceáil
map.box.hint: Brúigh Tarraing bosca agus tarraing trasna na léarscáile, nó tarraing cúinne. Ar an méarchlár, bog an léarscáil leis na saigheadeochracha, + agus −, agus brúigh Enter.
map.restore: Cuir na huimhreacha ar ais
map.metres: Ní i gcéimeanna atá an áit seo tomhaiste, mar sin ní athróidh an léarscáil a cuid uimhreacha.
map.placed:
  one: Tá pointe nó limistéar léarscáile ag {{.Figure}} taifead.
  two: Tá pointe nó limistéar léarscáile ag {{.Figure}} thaifead.
  few: Tá pointe nó limistéar léarscáile ag {{.Figure}} thaifead.
  many: Tá pointe nó limistéar léarscáile ag {{.Figure}} dtaifead.
  other: Tá pointe nó limistéar léarscáile ag {{.Figure}} taifead.
map.clusters.hint: Téann gach ciorcal chuig a chuid taifead. Zúmáil isteach chun iad a scaradh.
map.cluster:
  one: "{{.Figure}} taifead anseo"
  two: "{{.Figure}} thaifead anseo"
  few: "{{.Figure}} thaifead anseo"
  many: "{{.Figure}} dtaifead anseo"
  other: "{{.Figure}} taifead anseo"
filter.area: Ar an léarscáil
filter.area.near: gar do {{.Text}}

tiles.on: Mionléarscáileanna ó sheirbhís tíleanna
tiles.about: Taispeánann léarscáileanna cóstaí agus bailte gan é seo. Leis, faigheann brabhsálaí gach duine pictiúir ón tseirbhís, agus bíonn a fhios aici mar sin cad iad na háiteanna a mbreathnaíonn siad orthu. Is féidir le cuairteoirí ar an gcatalóg phoiblí an seoladh a léamh freisin, agus aon eochair atá ann.
tiles.address: Seoladh na dtíleanna
tiles.address.hint: Mar a thugann an tseirbhís é, amhail https://tiles.example.org/{z}/{x}/{y}.png
tiles.address.shape: Clóscríobh seoladh a thosaíonn le https:// nó http:// agus a bhfuil {z}, {x} agus {y} ann i ndiaidh ainm an fhreastalaí, gan spásanna ná lúibíní slabhracha eile.
tiles.address.subdomain: Ní féidir ach freastalaí amháin a úsáid. Cuir ceann de litreacha na seirbhíse, amhail a, in áit {s}.
tiles.credit: Admháil
tiles.credit.hint: Na focail a iarrann an tseirbhís ort a thaispeáint faoi gach léarscáil.
tiles.credit.missing: Teastaíonn admháil ó sheirbhís tíleanna fad atá sí ar siúl.
