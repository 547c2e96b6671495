term-list.all: Do liostaí téarmaí féin
term-list.about: Molann réimse téarmaí a liosta le linn clóscríofa. Is féidir luachanna eile a chur isteach fós.
term-list.none: Níl liosta ag aon réimse fós.
term-list.add: Cuir liosta leis
term-list.field: Réimse
term-list.continue: Ar aghaidh
term-list.size:
  one: "{{.Figure}} téarma"
  two: "{{.Figure}} théarma"
  few: "{{.Figure}} théarma"
  many: "{{.Figure}} dtéarma"
  other: "{{.Figure}} téarma"
term-list.download: Íoslódáil
term-list.download.label: Íoslódáil liosta an réimse {{.Field}}
term-list.remove: Bain…
term-list.remove.label: Bain liosta an réimse {{.Field}}
term-list.remove.question: An mbainfear liosta an réimse {{.Field}}?
term-list.remove.text: Coinníonn taifid na téarmaí atá acu.
term-list.remove.submit: Bain an liosta
term-list.removed: Baineadh liosta an réimse {{.Field}}.
term-list.cancel: Cuir ar ceal
term-list.copy: Íoslódáil cóip ar dtús

term-list.title: Liosta an réimse {{.Field}}
term-list.replaces:
  one: Tá {{.Figure}} téarma ann anois, agus ionadófar é má shábhálann nó má uaslódálann tú liosta.
  two: Tá {{.Figure}} théarma ann anois, agus ionadófar iad má shábhálann nó má uaslódálann tú liosta.
  few: Tá {{.Figure}} théarma ann anois, agus ionadófar iad má shábhálann nó má uaslódálann tú liosta.
  many: Tá {{.Figure}} dtéarma ann anois, agus ionadófar iad má shábhálann nó má uaslódálann tú liosta.
  other: Tá {{.Figure}} téarma ann anois, agus ionadófar iad má shábhálann nó má uaslódálann tú liosta.
term-list.terms: Téarmaí
term-list.terms.hint: Téarma amháin ar gach líne. Is féidir seoladh gréasáin a chur i ndiaidh an téarma, agus nóta ina dhiaidh sin, le camóg roimh gach ceann. Is féidir trí cholún a ghreamú ó scarbhileog freisin.
term-list.terms.hidden: Tá an liosta reatha rófhada le taispeáint anseo.
term-list.submit: Sábháil an liosta
term-list.file: Nó comhad
term-list.file.hint: Scarbhileog (.xlsx nó .csv) leis na colúin Term, URI agus Note, nach dteastaíonn ach an chéad cheann díobh, nó comhad .txt le téarma ar gach líne.
term-list.upload: Uaslódáil an liosta
term-list.pasted: An liosta
term-list.saved:
  one: Tá {{.Figure}} téarma ar liosta an réimse {{.Field}} anois.
  two: Tá {{.Figure}} théarma ar liosta an réimse {{.Field}} anois.
  few: Tá {{.Figure}} théarma ar liosta an réimse {{.Field}} anois.
  many: Tá {{.Figure}} dtéarma ar liosta an réimse {{.Field}} anois.
  other: Tá {{.Figure}} téarma ar liosta an réimse {{.Field}} anois.
term-list.heading: Glacadh le “{{.Text}}” ar líne {{.Line}} mar cheannteideal, agus níl sé ar an liosta.
term-list.unused: Fágadh an colún “{{.Text}}” ar lár. Ní bhíonn i liosta ach téarma, URI agus nóta.
term-list.divided: "Glacadh leis an seoladh gréasáin ar líne {{.Line}} mar URI an téarma “{{.Text}}”. Más cuid de théarma é seoladh, cuir comharthaí athfhriotail timpeall ar an téarma iomlán. Línte a léadh mar seo: {{.Figure}}."
term-list.undivided: "Coinníodh an seoladh gréasáin ar líne {{.Line}} mar chuid den téarma “{{.Text}}”. Más URI téarma é seoladh, cuir camóg roimhe agus ceann eile roimh aon nóta. Línte a léadh mar seo: {{.Figure}}."
term-list.repeated:
  one: Is ionann líne {{.Line}} agus líne níos luaithe, mar sin liostaítear a téarma uair amháin.
  two: Is ionann {{.Figure}} líne agus línte níos luaithe, ag tosú le líne {{.Line}}. Liostaítear gach téarma uair amháin.
  few: Is ionann {{.Figure}} líne agus línte níos luaithe, ag tosú le líne {{.Line}}. Liostaítear gach téarma uair amháin.
  many: Is ionann {{.Figure}} líne agus línte níos luaithe, ag tosú le líne {{.Line}}. Liostaítear gach téarma uair amháin.
  other: Is ionann {{.Figure}} líne agus línte níos luaithe, ag tosú le líne {{.Line}}. Liostaítear gach téarma uair amháin.

term-list.refused: Níor sábháladh an liosta.
term-list.no-file: Roghnaigh comhad ar dtús.
term-list.empty: Níl aon téarma ann.
term-list.cut-short: Níor tháinig {{.Name}} ina iomláine. Uaslódáil arís é.
term-list.large: Is féidir {{.Count}} MB a bheith i gcomhad liosta, agus tá an ceann seo níos mó.
term-list.many:
  one: Is féidir {{.Figure}} téarma a bheith ar liosta, agus tá líne {{.Line}} thairis sin.
  two: Is féidir {{.Figure}} théarma a bheith ar liosta, agus tá líne {{.Line}} thairis sin.
  few: Is féidir {{.Figure}} théarma a bheith ar liosta, agus tá líne {{.Line}} thairis sin.
  many: Is féidir {{.Figure}} dtéarma a bheith ar liosta, agus tá líne {{.Line}} thairis sin.
  other: Is féidir {{.Figure}} téarma a bheith ar liosta, agus tá líne {{.Line}} thairis sin.
term-list.no-term: Níl aon téarma ar líne {{.Line}}.
term-list.long:
  one: Tá líne {{.Line}}, “{{.Text}}”, rófhada. Is féidir {{.Figure}} carachtar a bheith i dtéarma, in URI nó i nóta.
  two: Tá líne {{.Line}}, “{{.Text}}”, rófhada. Is féidir {{.Figure}} charachtar a bheith i dtéarma, in URI nó i nóta.
  few: Tá líne {{.Line}}, “{{.Text}}”, rófhada. Is féidir {{.Figure}} charachtar a bheith i dtéarma, in URI nó i nóta.
  many: Tá líne {{.Line}}, “{{.Text}}”, rófhada. Is féidir {{.Figure}} gcarachtar a bheith i dtéarma, in URI nó i nóta.
  other: Tá líne {{.Line}}, “{{.Text}}”, rófhada. Is féidir {{.Figure}} carachtar a bheith i dtéarma, in URI nó i nóta.
term-list.not-uri: Tá “{{.Text}}” ar líne {{.Line}} san áit ar cheart URI, amhail seoladh gréasáin, a bheith. Más nóta é, bog go dtí an tríú colún é. Más cuid den téarma é, cuir comharthaí athfhriotail timpeall ar an téarma iomlán.
term-list.wide: Tá colún sa bhreis ar líne {{.Line}}, agus “{{.Text}}” ann. Ní bhíonn i liosta ach téarma, URI agus nóta.
