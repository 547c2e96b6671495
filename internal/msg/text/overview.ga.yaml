overview.heading: Forléargas
figures.heading: Figiúirí do thuarascáil
figures.period: Tréimhse
figures.period.hint: Amhail 2026, Márta 2026, nó 1 Aibreán go 30 Meitheamh 2026.
figures.period.unread: Níorbh fhéidir “{{.Text}}” a léamh mar thréimhse amháin. Scríobh na míonna i bhfocail, agus na blianta ina n-iomláine.
figures.show: Taispeáin na figiúirí
figures.span: Taifid, ó {{.From}} go dtí {{.To}}
figures.person: Ag
figures.added: Curtha leis
figures.changed: Athraithe
figures.approved: Ceadaithe
figures.deposited: Taiscthe
figures.total: San iomlán
figures.hint: Áirítear taifead uair amháin i ngach colún, is cuma cé mhéad uair a athraíodh é. Fágtar ar lár taifid atá sa bhosca bruscair anois.
figures.files: Comhaid atá i seilbh
figures.files.before: Ag an tús
figures.files.after: Ag an deireadh
overview.heading.of: "Forléargas: {{.Name}}"
overview.none: Níl aon taifead anseo fós.
overview.share: "{{.Figure}}%"
overview.readiness: Cé mhéad taifead atá réidh
overview.total:
  one: Tá {{.Figure}} taifead ann san iomlán.
  two: Tá {{.Figure}} thaifead ann san iomlán.
  few: Tá {{.Figure}} thaifead ann san iomlán.
  many: Tá {{.Figure}} dtaifead ann san iomlán.
  other: Tá {{.Figure}} taifead ann san iomlán.
overview.published:
  one: Tá {{.Figure}} taifead marcáilte foilsithe.
  two: Tá {{.Figure}} thaifead marcáilte foilsithe.
  few: Tá {{.Figure}} thaifead marcáilte foilsithe.
  many: Tá {{.Figure}} dtaifead marcáilte foilsithe.
  other: Tá {{.Figure}} taifead marcáilte foilsithe.
overview.fields: Cé chomh lán is atá gach réimse
overview.field: Réimse
overview.with: Líonta
overview.without: Folamh
overview.values: Brabhsáil
overview.values.label: Brabhsáil {{.Field}}
overview.unused: "Folamh i ngach taifead: {{.Text}}."
overview.dates: Raon na ndátaí
overview.dates.hint: Áirítear taifead i ngach tréimhse a mbaineann a dhátaí léi.
overview.dates.none: Níl dáta is féidir a léamh ag aon cheann de na taifid seo.
overview.problems: Na fadhbanna is coitianta
overview.problems.none: Níor aimsíodh aon fhadhb.
overview.problems.more:
  one: "{{.Figure}} fadhb eile"
  two: "{{.Figure}} fhadhb eile"
  few: "{{.Figure}} fhadhb eile"
  many: "{{.Figure}} bhfadhb eile"
  other: "{{.Figure}} fadhb eile"
overview.fix: Réitigh uile…
overview.fix.label: Réitigh uile… {{.Text}}
overview.add: Cuir le gach ceann…
overview.add.label: Cuir le gach ceann… {{.Text}}

trouble.missing: "{{.Field}}: ar iarraidh"
trouble.unsettled: "{{.Field}}: folamh, agus gan tic le “Níl sé ar fáil”"
trouble.not-repeatable: "{{.Field}}: níos mó ná an t-aon luach a cheadaítear"
trouble.repeated: "{{.Field}}: an luach céanna faoi dhó"
trouble.packed: "{{.Field}}: roinnt luachanna in aon cheann amháin"
trouble.stray-separator: "{{.Field}}: deighilteoir fánach"
trouble.markup: "{{.Field}}: clibeanna nó cóid HTML"
trouble.date-day-of-year: "{{.Field}}: léite mar lá uimhrithe den bhliain"
trouble.date-or-years: "{{.Field}}: réimse blianta, b’fhéidir"
trouble.date-far-year: "{{.Field}}: i bhfad sa todhchaí"
trouble.list-spelling: "{{.Field}}: gan a bheith litrithe mar atá sa liosta"
trouble.language-code: "{{.Field}}: gan a bheith tugtha mar chód"
trouble.language-spelling: "{{.Field}}: ní hé cód an chaighdeáin é"
trouble.unknown-language: "{{.Field}}: marcáilte le teanga anaithnid"
trouble.unknown-role: "{{.Field}}: ról nach bhfuil ar an liosta"
trouble.date-unread: "{{.Field}}: ní féidir é a léamh mar dháta"
trouble.date-unknown: "{{.Field}}: deir sé i bhfocail eile nach fios é"
trouble.date-named-period: "{{.Field}}: tréimhse gan Tús ná Deireadh"
trouble.date-ambiguous: "{{.Field}}: is féidir é a léamh ar níos mó ná bealach amháin"
trouble.date-no-such-day: "{{.Field}}: lá nach ann dó"
trouble.date-reversed: "{{.Field}}: críochnaíonn sé sula dtosaíonn sé"
trouble.date-bad-start: "{{.Field}}: ní dáta é Tús"
trouble.date-bad-end: "{{.Field}}: ní dáta é Deireadh"
trouble.date-mismatch: "{{.Field}}: ní réitíonn Tús agus Deireadh leis an bhfoclaíocht"
trouble.date-spelling: "{{.Field}}: gan a bheith scríofa mar a scríobhann an caighdeán dátaí"
trouble.date-not-iso: "{{.Field}}: ní dáta beacht é"
trouble.part-missing: "{{.Field}}: tá cuid de folamh"
trouble.part-not-number: "{{.Field}}: tá cuid de nach uimhir í"
trouble.part-out-of-range: "{{.Field}}: comhordanáidí nach bhfuil ar an gcruinneog"
trouble.part-reversed: "{{.Field}}: is cosúil gur malartaíodh dhá imeall"
trouble.closed-list: "{{.Field}}: téarma nach bhfuil ar an liosta"
trouble.initial-article: "{{.Field}}: tosaíonn sé le “The” nó “A”"
trouble.ending-punctuation: "{{.Field}}: poncaíocht ag an deireadh"
trouble.uninverted-name: "{{.Field}}: níl an sloinne ar dtús"
trouble.placeholder-name: "{{.Field}}: ba cheart é a bheith folamh nuair nach fios cé atá i gceist"
trouble.placeholder: "{{.Field}}: tá nóta sealadach ann, amhail “??” nó “tbc”"
trouble.size-in-bytes: "{{.Field}}: méid nach bhfuil i mbearta"
trouble.institution-code: "{{.Field}}: cód na hinstitiúide in easnamh"
trouble.standard-number-shape: "{{.Field}}: uimhir chaighdeánach san fhoirm mhícheart"
trouble.standard-number-digit: "{{.Field}}: botún cló in uimhir chaighdeánach"
trouble.bare-number: "{{.Field}}: fleiscíní nó spásanna in uimhir"
trouble.gnis: "{{.Field}}: comhordanáidí GNIS san fhoirm mhícheart"
trouble.position-outside-ireland: "{{.Field}}: comhordanáidí ar cheart dóibh a bheith in Éirinn, b’fhéidir"
trouble.position-pasted: "{{.Field}}: suíomh nach pointe i gcéimeanna fós é"
trouble.position-possible: "{{.Field}}: téacs ar suíomh é, b’fhéidir"
trouble.position-short-link: "{{.Field}}: nasc gearr chuig léarscáil"
trouble.needs-value: "{{.Field}}: teastaíonn luach comhfhreagrach i réimse eile"
trouble.forbidden-term: "{{.Field}}: ní deir sé cén cineál é"
trouble.pattern: "{{.Field}}: níl sé san fhoirm a iarrann an phróifíl"
trouble.not-address: "{{.Field}}: ní seoladh gréasáin é"
trouble.iri-stem: "{{.Field}}: ní seoladh é a cheadaíonn an phróifíl"
trouble.language-tag: "{{.Field}}: níl sé i dteanga a cheadaíonn an phróifíl"
trouble.not-number: "{{.Field}}: ní uimhir é"
trouble.not-whole-number: "{{.Field}}: ní slánuimhir é"
trouble.min-length: "{{.Field}}: róghearr"
trouble.max-length: "{{.Field}}: rófhada"
trouble.min-value: "{{.Field}}: uimhir róbheag"
trouble.max-value: "{{.Field}}: uimhir rómhór"
trouble.min-date: "{{.Field}}: dáta róluath"
trouble.max-date: "{{.Field}}: dáta ródhéanach"
trouble.dri-address-malformed: "{{.Field}}: seoladh gréasáin nach nglacfaidh DRI leis"
trouble.dri-box-projection: "{{.Field}}: limistéar nach féidir le DRI a mhapáil"
trouble.dri-point-projection: "{{.Field}}: pointe nach féidir le DRI a mhapáil"
trouble.dri-date-address: "{{.Field}}: seoladh gréasáin a léann DRI mar dháta"
trouble.dri-date-no-end: "{{.Field}}: dáta gan deireadh"
trouble.dri-date-no-start: "{{.Field}}: dáta gan tús"
trouble.dri-date-year: "{{.Field}}: bliain nach féidir le DRI a chuardach"
trouble.dri-name-changed: "{{.Field}}: ainm nach féidir le DRI a léamh leis an bponcaíocht atá ann"
trouble.dri-role-as-contributor: "{{.Field}}: ról nach bhfuil ar liosta DRI"
trouble.dri-scheme-unknown: "{{.Field}}: scéim nach bhfuil ar liosta DRI"
trouble.dri-scheme-with-language: "{{.Field}}: teanga agus scéim araon"
trouble.dri-term-left-out: "{{.Field}}: níl aon áit dó i gcomhad DRI"
trouble.dri-type-collection: "{{.Field}}: déanfaidh DRI bailiúchán de seo"
trouble.dri-address-as-name: "{{.Field}}: seoladh in ionad ainm"
trouble.dri-person-address: "{{.Field}}: seoladh nach nglacann DRI leis le hainm"
trouble.dri-box-reversed: "{{.Field}}: limistéar a bhfuil an tuaisceart faoi bhun an deiscirt ann"
trouble.dri-logainm-address: "{{.Field}}: seoladh Logainm nach mapálann DRI"
trouble.dri-place-not-degrees: "{{.Field}}: comhordanáidí atá rómhór le bheith ina gcéimeanna"
trouble.dri-place-not-number: "{{.Field}}: comhordanáid nach féidir le DRI a léamh"
trouble.dri-place-off-grid: "{{.Field}}: comhordanáidí nach bhfuil ar a n-eangach"
trouble.dri-type-unlisted: "{{.Field}}: gan aon cheann de chineálacha DRI féin"
