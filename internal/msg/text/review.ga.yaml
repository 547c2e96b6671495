review.heading: Athbhreithniú
review.mark: Ag fanacht le hathbhreithniú
review.count:
  one: Tá {{.Figure}} thaifead ag fanacht le hathbhreithniú.
  two: Tá {{.Figure}} thaifead ag fanacht le hathbhreithniú.
  few: Tá {{.Figure}} thaifead ag fanacht le hathbhreithniú.
  many: Tá {{.Figure}} dtaifead ag fanacht le hathbhreithniú.
  other: Tá {{.Figure}} taifead ag fanacht le hathbhreithniú.
review.count.own:
  one: Tá {{.Figure}} thaifead de do chuid ag fanacht le hathbhreithniú.
  two: Tá {{.Figure}} thaifead de do chuid ag fanacht le hathbhreithniú.
  few: Tá {{.Figure}} thaifead de do chuid ag fanacht le hathbhreithniú.
  many: Tá {{.Figure}} dtaifead de do chuid ag fanacht le hathbhreithniú.
  other: Tá {{.Figure}} taifead de do chuid ag fanacht le hathbhreithniú.
review.open: Oscail an scuaine
review.start: Tosaigh an t-athbhreithniú
review.none: Níl aon rud ag fanacht le hathbhreithniú.
review.by: Taifead {{.Number}}, ó {{.Name}}
review.changes: Athraithe ó leagan {{.Number}}
review.shows: "Dá gceadófaí é, thaispeánfaí an méid seo atá i bhfolach anois:"
review.skip: Scipeáil
review.approve: Ceadaigh agus ar aghaidh
review.approved: Tá taifead {{.Number}} ceadaithe.
review.note: Nó cuir ar ais chuig {{.Name}} é, le nóta faoin méid atá le deisiú
review.note.needed: Scríobh nóta, ionas go mbeidh a fhios ag an oibrí deonach cad atá le deisiú.
review.note.long: Is féidir {{.Figure}} carachtar a bheith i nóta, agus tá {{.Total}} sa cheann seo.
review.note.from: "Scríobh {{.Name}} chuig {{.Text}}:"
review.return: Cuir ar ais agus ar aghaidh
review.gone-back: Cuireadh taifead {{.Number}} ar ais le do nóta.
review.returned: Curtha ar ais le nóta
review.returned.form: "Chuir {{.Name}} an taifead seo ar ais: “{{.Text}}” Rachaidh sé ar ais le haghaidh athbhreithnithe nuair a shábhálfaidh an t-oibrí deonach é."
review.waiting.new: Ní fhoilsítear, ní thaisctear agus ní sheoltar amach an taifead seo go dtí go gceadaíonn catalógaí é.
review.waiting.edit: Go dtí go gceadaíonn catalógaí na hathruithe is déanaí, is é leagan {{.Number}} a fhoilsítear, a thaisctear nó a sheoltar amach.
review.unapproved: Tá obair oibrí dheonaigh ann nár cheadaigh catalógaí ar bith go fóill.
review.not-downloaded: Beifear in ann é a íoslódáil san fhormáid seo nuair a bheidh sé ceadaithe ag catalógaí.
review.not-collection: Ní féidir ach le catalógaí cur síos a dhéanamh ar bhailiúchán.
review.superseded: Seoltar an leagan ceadaithe, mar go bhfuil athruithe níos déanaí ag fanacht le hathbhreithniú.
review.not-own: Ní féidir le hoibrí deonach ach na taifid a rinne sé féin a athrú.
review.done-already: Níl aon rud sa taifead seo ag fanacht le hathbhreithniú. B’fhéidir gur cheadaigh duine éigin díreach anois é.
review.changed: Tá an taifead athraithe ó d’oscail tú é. Féach air arís mar atá sé anois.
