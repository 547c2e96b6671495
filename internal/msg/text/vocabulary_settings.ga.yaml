settings.tab.vocabularies: Stóir focal

vocabularies.all: Teasárais agus gasaitéir
vocabularies.about: Molann réimse téarmaí a chuid stór focal le linn clóscríofa, gan idirlíon. Is féidir luachanna eile a chur isteach fós.
vocabularies.none: Níor lódáladh aon stór focal fós.
vocabularies.name: Ainm
vocabularies.holds: A bhfuil ann
vocabularies.fields: Réimsí
vocabularies.scheme: Scéim
vocabularies.loaded: Lódáilte
vocabularies.terms:
  one: "{{.Figure}} téarma"
  two: "{{.Figure}} théarma"
  few: "{{.Figure}} théarma"
  many: "{{.Figure}} dtéarma"
  other: "{{.Figure}} téarma"
vocabularies.places:
  one: "{{.Figure}} áit"
  two: "{{.Figure}} áit"
  few: "{{.Figure}} áit"
  many: "{{.Figure}} n-áit"
  other: "{{.Figure}} áit"
vocabularies.others:
  one: "{{.Figure}} ainm eile"
  two: "{{.Figure}} ainm eile"
  few: "{{.Figure}} ainm eile"
  many: "{{.Figure}} n-ainm eile"
  other: "{{.Figure}} ainm eile"
vocabularies.origin: Lódáladh ó {{.Name}} é ar {{.When}}.

vocabularies.load: Lódáil stór focal
vocabularies.load.submit: Lódáil an comhad
vocabularies.fields.hint: Cuir tic le gach réimse ar cheart dó a chuid téarmaí a mholadh.
vocabularies.fields.more: Réimsí eile
vocabularies.name.optional: Ainm (roghnach)
vocabularies.scheme.optional: Scéim (roghnach)
vocabularies.scheme.hint: An t-ainm gearr a shábháiltear le gach téarma, amhail TGM.
vocabularies.from-file: Má fhágann tú bán é, tógtar ón gcomhad é.
vocabularies.file: Comhad
vocabularies.file.hint: SKOS (Turtle, N-Triples nó RDF/XML), téacs clibeáilte TGM, scarbhileog téarmaí nó áiteanna, nó comhad GeoNames. Féadfaidh sé a bheith zipeáilte, agus suas le {{.Text}} a bheith ann.
vocabularies.reading: An comhad á léamh…
vocabularies.not-loaded: Níor lódáladh aon rud, agus tá aon eagrán a bhí ann cheana fós in úsáid.
vocabularies.ended.stopped: Stop duine éigin é seo roimh an deireadh.
vocabularies.ended.interrupted: Dúnadh an clár roimh an deireadh.
vocabularies.ended.failed: Níorbh fhéidir leanúint leis seo.
vocabularies.done:
  one: téarma lódáilte
  two: théarma lódáilte
  few: théarma lódáilte
  many: dtéarma lódáilte
  other: téarma lódáilte

vocabularies.refused: Níor athraíodh aon rud.
vocabularies.file-again: Beidh ort an comhad a roghnú arís.
vocabularies.cut-short: Níor tháinig an uaslódáil ina hiomláine.
vocabularies.large: Is féidir {{.Count}} GB a bheith i gcomhad stóir focal anseo, agus tá an ceann seo níos mó. Zipeáil é, nó lódáil leis an ordú claru vocabulary add é.

vocabularies.match: Meaitseáil na taifid atá ann…
vocabularies.change: Réimsí, ainm agus scéim
vocabularies.change.about: Fanann luachanna atá i dtaifid cheana mar atá siad.
vocabularies.change.submit: Sábháil na hathruithe
vocabularies.changed: Sábháladh “{{.Name}}”.

vocabularies.edition: Eagrán nua
vocabularies.edition.about: Fanann an t-eagrán reatha in úsáid go dtí go mbíonn an ceann nua lódáilte. Liostaíonn an leathanach seo ansin aon téarmaí i do thaifid a d’fhág sé ar lár.
vocabularies.edition.submit: Lódáil an t-eagrán nua
vocabularies.dropped: Téarmaí in úsáid a d’fhág an t-eagrán seo ar lár
vocabularies.dropped.about: Tá siad sna taifid fós. Oscail téarma chun a thaifid a fheiceáil agus ceann eile a roghnú.
vocabularies.dropped.term: Téarma

vocabularies.remove: Bain…
vocabularies.remove.question: An mbainfear “{{.Name}}”?
vocabularies.remove.text: Ní mholfar a chuid téarmaí a thuilleadh. Coinníonn taifid na téarmaí atá acu. Beidh a chomhad uait chun é a fháil ar ais.
vocabularies.remove.submit: Bain an stór focal
vocabularies.removed: Baineadh “{{.Name}}”.

vocabularies.sources: Cá bhfaightear iad
vocabularies.sources.about: Íoslódáil comhad óna dhéantóir, léigh a cheadúnas, agus lódáil anseo é.
vocabularies.source.unesco: Ábhair ghinearálta. Tóg an comhad Turtle.
vocabularies.source.hasset: Eolaíocht shóisialta. Dízipeáil an íoslódáil, agus tóg an comhad Turtle.
vocabularies.source.tgm: A léirítear i bpictiúir, agus cineálacha pictiúr. Tóg an téacschomhad.
vocabularies.source.lcsh: Ábhair ghinearálta. Tóg SKOS mar N-Triples. Tá sé an-mhór.
vocabularies.source.aat: Réada, ábhair agus teicnící. Tá sé an-mhór, mar sin b’fhéidir gurbh fhearr scarbhileog de na téarmaí a úsáideann tú.
vocabularies.source.mesh: Leigheas. Cuir na ceannteidil a úsáideann tú i scarbhileog.
vocabularies.source.tailte: Áiteanna in Éirinn, sa dá theanga. Cuardaigh National Placenames Gazetteer, agus tóg comhad CSV, amhail Centres of Population.
vocabularies.source.geonames: Áiteanna ar fud an domhain. Tóg comhad tíre, amhail IE.zip.
