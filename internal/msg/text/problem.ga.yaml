severity.needed: De dhíth
severity.check: Seiceáil
severity.would-help: Úsáideach

row.name: "{{.Field}} {{.Number}}"

problem.missing: tá sé seo riachtanach.
problem-private.missing: ní sheoltar luach príobháideach, agus mar sin ní áirítear é. Cuir ceann leis is féidir a roinnt, nó bain an tic de Príobháideach.
problem.no-field: Dhiúltófaí don chomhad gan é seo, agus níl aon réimse sa phróifíl a roinneann é. Iarr ar riarthóir an phróifíl a cheartú, nó bog an taifead go ceann eile.
problem.recommended: Moltar é seo, má tá sé ar eolas agat.
problem.unsettled: líon isteach é, nó marcáil nach bhfuil sé ar fáil.
problem.not-repeatable: Ní cheadaíonn an caighdeán seo ach luach amháin anseo.
problem.repeated: Tá sé seo i ró níos luaithe cheana.
problem.packed: Is cosúil go bhfuil {{.Count}} luach anseo in aon cheann amháin.
problem.stray-separator: Tá deighilteoir fánach ag a thús nó ag a dheireadh.
problem.markup: Tá clibeanna nó cóid HTML anseo, agus feicfidh léitheoirí iad díreach mar atá siad.
problem.list-spelling: Is é “{{.Detail}}” an litriú atá air seo sa liosta caighdeánach.
problem.language-code: Is fusa teanga a aimsiú de réir a cóid. Roghnaigh ón liosta í.
problem.unknown-language: Ní ainm ná clib teanga é “{{.Detail}}”, mar sin ní bheidh teanga ag an luach seo in íoslódálacha.
problem.unknown-role: Níl “{{.Detail}}” ar liosta na ról. Roghnaigh ceann ón liosta má tá ceann oiriúnach ann.
problem.date-unread: Níorbh fhéidir é seo a léamh mar dháta, mar sin ní aimseoidh cuardach de réir dáta é. Athscríobh é, nó líon isteach Tús agus Deireadh.
problem.date-unknown: Tá a bhealach féin ag an gcaighdeán lena rá nach fios an dáta.
problem.date-named-period: Ní aimseoidh cuardach de réir dáta an tréimhse seo mura líonann tú isteach Tús agus Deireadh.
problem.date-ambiguous: Is féidir an dáta seo a léamh ar níos mó ná bealach amháin. Ní aimseoidh cuardach de réir dáta é go dtí go roghnóidh tú ceann.
problem.date-no-such-day: Níl a leithéid de lá san fhéilire, mar sin ní aimseoidh cuardach de réir dáta é.
problem.date-reversed: Críochnaíonn an dáta seo sula dtosaíonn sé, mar sin ní aimseoidh cuardach de réir dáta é.
problem.date-bad-start: Ní dáta é Tús, mar sin ní aimseoidh cuardach de réir dáta é seo. Scríobh mar 1916 nó 1916-04-24 é.
problem.date-bad-end: Ní dáta é Deireadh, mar sin ní aimseoidh cuardach de réir dáta é seo. Scríobh mar 1916 nó 1916-04-24 é.
problem.date-mismatch: Tá Tús agus Deireadh lasmuigh den dáta a thugann an fhoclaíocht.
problem.date-day-of-year: Léadh é seo mar lá uimhrithe den bhliain, {{.Detail}}. Más raon é, tá digit ar iarraidh.
problem.date-or-years: Léadh é seo mar {{.Detail}}. Más réimse blianta é, scríobh an dá bhliain ina n-iomláine.
problem.date-far-year: Tá an bhliain {{.Detail}} i bhfad sa todhchaí. Seiceáil na digití.
problem.part-missing: Tá “{{.Detail}}” folamh fós.
problem.part-not-number: Caithfidh gnáthuimhir a bheith in “{{.Detail}}”, amhail 53.27 nó -9.05.
problem.part-out-of-range: Caithfidh “{{.Detail}}” a bheith idir -{{.Count}} agus {{.Count}} céim.
problem.part-reversed: Tá “{{.Detail}}” faoi bhun an imill thall. Ar malartaíodh an dá cheann?
problem.closed-list: Ní ghlacann an phróifíl seo ach leis na téarmaí ar a liosta. Roghnaigh an ceann is gaire.
problem.language-spelling: Scríobhann an caighdeán seo an teanga seo mar “{{.Detail}}”.
problem.initial-article: Fágann an caighdeán seo alt tosaigh ar lár, amhail “The” nó “A”.
problem.ending-punctuation: Fágann an caighdeán seo an phoncaíocht ag an deireadh ar lár.
problem.uninverted-name: Más duine é seo, cuirtear an sloinne ar dtús.
problem.placeholder-name: Fágann an caighdeán seo an réimse folamh nuair nach fios cé atá i gceist.
problem.placeholder: Is cosúil gur nóta duit féin é “{{.Detail}}”, agus rachadh sé amach leis an taifead. Abair an méid atá ar eolas, agus cuir an chuid eile i nóta foirne.
problem.date-spelling: Scríobhann an caighdeán seo an dáta seo mar “{{.Detail}}”.
problem.date-not-iso: Ní ghlacann an caighdeán seo ach le dátaí beachta, scríofa mar bhliain-mí-lá.
problem.size-in-bytes: Tugann an caighdeán seo méid comhaid i mbearta.
problem.institution-code: Tosaíonn uimhir áitiúil le cód d’institiúide, ionas go mbeidh sí uathúil nuair a roinntear taifid.
problem.standard-number-shape: Níl foirm bhailí {{.Detail}} air seo. An bhfuil cuid de ar iarraidh?
problem.standard-number-digit: Ní réitíonn digit dheireanach na huimhreach {{.Detail}} seo leis an gcuid eile, mar sin tá botún cló inti.
problem.bare-number: Scríobhann an caighdeán seo an uimhir gan fleiscíní ná spásanna.
problem.gnis: Bíonn sé dhigit agus N nó S, ansin seacht ndigit agus E nó W, i gcomhordanáidí GNIS, amhail 385322N0770208W.
problem.position-outside-ireland: An in Éirinn atá an áit seo le bheith? Cuireann na huimhreacha seo in áit eile í, mar a dhéanfadh comhartha lúide ar iarraidh nó uimhreacha malartaithe. Más thar lear atá sí, fág mar atá í.
problem.position-pasted: Is cosúil gur suíomh é seo. Déan pointe de i gcéimeanna deachúlacha, ionas gur féidir é a thaispeáint ar léarscáil ar bith.
problem.position-possible: An tagairt eangaí nó péire comhordanáidí é seo? Más rud eile é, amhail bóthar nó seilfmharc, fág mar atá é.
problem.position-short-link: Níl an suíomh i nasc gearr, mar sin ní féidir é a léamh anseo. Oscail é, agus cóipeáil an seoladh iomlán ó bharra seoltaí an bhrabhsálaí.
problem.needs-value: Iarrann an caighdeán seo luach comhfhreagrach sa réimse {{.Detail}} freisin.
problem.forbidden-term: Caithfear a rá leis an gcaighdeán seo cén cineál é seo.

problem.pattern: Níl sé seo san fhoirm a iarrann an phróifíl, is é sin {{.Detail}}
problem-example.pattern: Níl an fhoirm a iarrann an phróifíl air seo, amhail “{{.Text}}”.
problem.not-address: Ba cheart gur seoladh gréasáin é seo, nó go mbeadh ceann aige mar nasc.
problem.iri-stem: Ba cheart gurb é a bheadh anseo, nó ina nasc, seoladh a thosaíonn le {{.Detail}}
problem.language-tag: "Ba cheart é seo a bheith i gceann de na teangacha seo: {{.Detail}}."
problem.not-number: Ba cheart gur gnáthuimhir é seo, amhail 12 nó 2.5.
problem.not-whole-number: Ba cheart gur slánuimhir é seo, amhail 12.
problem.min-length:
  one: "Tá sé seo róghearr: iarrann an phróifíl {{.Count}} carachtar."
  two: "Tá sé seo róghearr: iarrann an phróifíl {{.Count}} charachtar."
  few: "Tá sé seo róghearr: iarrann an phróifíl {{.Count}} charachtar."
  many: "Tá sé seo róghearr: iarrann an phróifíl {{.Count}} gcarachtar."
  other: "Tá sé seo róghearr: iarrann an phróifíl {{.Count}} carachtar."
problem.max-length:
  one: "Tá sé seo rófhada: ceadaíonn an phróifíl {{.Count}} carachtar."
  two: "Tá sé seo rófhada: ceadaíonn an phróifíl {{.Count}} charachtar."
  few: "Tá sé seo rófhada: ceadaíonn an phróifíl {{.Count}} charachtar."
  many: "Tá sé seo rófhada: ceadaíonn an phróifíl {{.Count}} gcarachtar."
  other: "Tá sé seo rófhada: ceadaíonn an phróifíl {{.Count}} carachtar."
problem.min-value: Ba cheart gur uimhir é seo, nach lú ná {{.Detail}}.
problem.max-value: Ba cheart gur uimhir é seo, nach mó ná {{.Detail}}.
problem.min-date: Níor cheart é seo a bheith níos luaithe ná {{.Detail}}.
problem.max-date: Níor cheart é seo a bheith níos déanaí ná {{.Detail}}.

fix.remove-repeat: Bain an ceann dúbailte
fix.split:
  one: Roinn ina {{.Count}} cuid
  two: Roinn ina {{.Count}} chuid
  few: Roinn ina {{.Count}} chuid
  many: Roinn ina {{.Count}} gcuid
  other: Roinn ina {{.Count}} cuid
fix.trim: Bain é
fix.plain-text: Déan gnáth-théacs de
fix.use: Úsáid “{{.Detail}}”
fix.make-point: Déan an pointe {{.Detail}} de
fix.move-to-ireland: Bog go {{.Detail}} í, in Éirinn
fix.choose: "{{.Detail}}"
fix.follow-wording: Lean an fhoclaíocht
fix.not-known: Marcáil nach fios é
fix.add-value: Cuir leis mar “{{.Field}}” é
fix.move: "{{.Field}}"
