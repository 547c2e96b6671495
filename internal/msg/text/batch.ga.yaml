batch.heading:
  one: Athraigh {{.Figure}} taifead
  two: Athraigh {{.Figure}} thaifead
  few: Athraigh {{.Figure}} thaifead
  many: Athraigh {{.Figure}} dtaifead
  other: Athraigh {{.Figure}} taifead
batch.actions: Cineálacha athraithe
batch.none: Níl aon taifead ag teacht leis seo, mar sin níl aon rud le hathrú.
batch.preview: Réamhamharc ar an athrú
batch.preview.hint: Ní athraítear aon rud go dtí go mbeidh an réamhamharc feicthe agat.
batch.faults: Ní féidir réamhamharc ar an athrú seo a thaispeáint fós

batch.scope.all: Gach taifead
batch.scope.text: "Cuardach: “{{.Text}}”"
batch.scope.ticked:
  one: "{{.Figure}} taifead le tic"
  two: "{{.Figure}} thaifead le tic"
  few: "{{.Figure}} thaifead le tic"
  many: "{{.Figure}} dtaifead le tic"
  other: "{{.Figure}} taifead le tic"
batch.scope.see: Féach ar na taifid

batch.action.add: Cuir luach leis
batch.action.replace: Ionadaigh téacs
batch.action.remove: Bain luach
batch.action.language: Socraigh teanga
batch.action.fix: Réitigh fadhb choitianta
batch.action.match: Meaitseáil le stór focal
batch.action.move: Bog go bailiúchán
batch.action.number: Uimhrigh
batch.action.publish: Foilsigh
batch.action.withdraw: Tarraing siar
batch.action.bin: Cuir sa bhosca bruscair

batch.about.add: Cuirtear an luach i ndiaidh aon cheann atá ann. Ní athraítear taifead a bhfuil sé aige cheana.
batch.about.replace: Caithfidh ceannlitreacha agus sínte fada a bheith mar an gcéanna. Coinníonn luach a theanga, a nasc agus a mharc príobháideach.
batch.about.remove: Fanann luachanna eile an réimse.
batch.about.language: Marcálann sé seo cén teanga ina bhfuil téacs réimse scríofa. Ní aistríonn sé aon rud.
batch.about.fix: Seo iad na réitigh a mholann an fhoirm do na taifid seo.
batch.about.match: Luach ar téarma é i stóir focal a réimse, nó ar ainm eile é ar théarma, faigheann sé an fhoclaíocht roghnaithe, an scéim agus an nasc. Coinníonn sé a theanga agus a mharc príobháideach. Fágtar luach mar atá má tá nasc aige cheana, nó má d’fhéadfadh níos mó ná téarma amháin a bheith i gceist.
batch.about.move: Ní athraíonn ach an bailiúchán. Coinníonn na taifid a luachanna agus a n-aitheantóirí.
batch.about.number: Faigheann gach taifead nach bhfuil aitheantóir aige an chéad cheann eile óna bhailiúchán, in ord uimhreacha na dtaifead. Ní athraítear taifead a bhfuil ceann aige.
batch.about.publish: Is féidir le duine ar bith taifead foilsithe a fheiceáil gan síniú isteach. Fágtar ar lár taifead nach bhfuil réidh, a bhfuil srian air nó atá ag fanacht le ceadú, agus insíonn an réamhamharc cé mhéad atá ann.
batch.about.withdraw: Baintear na taifid as radharc an phobail, agus fanann siad sa chatalóg.
batch.about.bin: Is féidir na taifid a thabhairt ar ais go dtí go bhfolmhaíonn riarthóir an bosca bruscair.

batch.field: Réimse
batch.field.choose: Roghnaigh réimse
batch.add.text: Luach
batch.add.lang: A theanga (roghnach)
batch.lang: Teanga
batch.lang.hint: Ainm nó cód, amhail Gaeilge nó ga.
batch.replace.find: Aimsigh
batch.replace.text: Cuir é seo ina áit
batch.replace.reach: Cá bhfuil sé
batch.replace.reach.some: An luach iomlán
batch.replace.reach.part: Aon chuid de luach
batch.remove.find: Luach
batch.remove.find.hint: An luach iomlán, leis na ceannlitreacha agus na sínte fada céanna.
batch.remove.reach: Cad atá le baint
batch.remove.reach.some: An luach sin amháin
batch.remove.reach.every: Gach rud sa réimse
batch.language.reach: Cé na luachanna
batch.language.reach.some: Na cinn nach bhfuil teanga acu fós
batch.language.reach.every: Gach ceann, fiú iad siúd a bhfuil teanga eile orthu
batch.into: Bailiúchán
batch.into.none: Gan bhailiúchán
batch.into.add: Déan bailiúchán nua
batch.fixes: Réiteach
batch.fixes.none: Níl aon fhadhb ag na taifid seo is féidir a réiteach d’aon iarraidh.
batch.match.all: Gach réimse a bhfuil stór focal aige
batch.match.none: Níl stór focal ag aon réimse de na taifid seo. Is féidir le riarthóir ceann a lódáil sna Socruithe.

batch.fault.field: Roghnaigh réimse.
batch.fault.find: Clóscríobh an téacs atá le lorg.
batch.fault.text: Clóscríobh an luach nua.
batch.fault.length:
  one: Ní féidir níos mó ná {{.Figure}} carachtar a bheith i luach.
  two: Ní féidir níos mó ná {{.Figure}} charachtar a bheith i luach.
  few: Ní féidir níos mó ná {{.Figure}} charachtar a bheith i luach.
  many: Ní féidir níos mó ná {{.Figure}} gcarachtar a bheith i luach.
  other: Ní féidir níos mó ná {{.Figure}} carachtar a bheith i luach.
batch.fault.no-language: Clóscríobh teanga.
batch.fault.language: Ní ainm ná cód teanga é “{{.Text}}”. Bain triail as ceann ar nós Gaeilge nó ga.
batch.fault.fix: Roghnaigh réiteach.
batch.fault.collection: Níl aon bhailiúchán darb ainm “{{.Name}}” ann anois. Roghnaigh ceann eile.
batch.fault.merge: Níor cumascadh aon rud. Cuir tic le litriú amháin ar a laghad seachas an ceann atá le coinneáil.

batch.title.add: Cuir “{{.To}}” leis an réimse {{.Field}}
batch.title.replace: Cuir “{{.To}}” in áit “{{.From}}” sa réimse {{.Field}}
batch.title.replace-part: Cuir “{{.To}}” in áit “{{.From}}” áit ar bith sa réimse {{.Field}}
batch.title.replace-nothing-part: Scrios “{{.From}}” áit ar bith sa réimse {{.Field}}
batch.title.merge: Cumaisc “{{.From}}” le “{{.To}}” sa réimse {{.Field}}
batch.title.remove: Bain “{{.From}}” den réimse {{.Field}}
batch.title.remove-every: Bain gach rud den réimse {{.Field}}
batch.title.language: Cuir an teanga {{.Name}} leis an réimse {{.Field}} nuair nach bhfuil teanga aige
batch.title.language-every: Cuir an teanga {{.Name}} le gach luach sa réimse {{.Field}}
batch.title.move: Bog taifid go dtí an bailiúchán {{.Name}}
batch.title.move-nothing: Bain taifid as a mbailiúcháin
batch.title.number: Tabhair aitheantóirí do thaifid nach bhfuil ceann acu
batch.title.match: Meaitseáil an réimse {{.Field}} lena stóir focal
batch.title.match-all: Meaitseáil luachanna leis na stóir focal
batch.title.publish: Foilsigh taifid
batch.title.withdraw: Tarraing taifid siar ó radharc an phobail
batch.title.bin: Cuir taifid sa bhosca bruscair

batch.fix.bare-number: "{{.Field}}: scríobh uimhreacha gan fleiscíní ná spásanna"
batch.fix.date-mismatch: "{{.Field}}: lean an fhoclaíocht nuair nach réitíonn Tús agus Deireadh léi"
batch.fix.date-spelling: "{{.Field}}: scríobh dátaí de réir an chaighdeáin"
batch.fix.date-unknown: "{{.Field}}: cuir Ní fios in ionad “n.d.” agus a leithéid"
batch.fix.day-first: "{{.Field}}: léigh 4/7/1916 agus a leithéid leis an lá ar dtús, mar 4 Iúil"
batch.fix.month-first: "{{.Field}}: léigh 4/7/1916 agus a leithéid leis an mí ar dtús, mar 7 Aibreán"
batch.fix.dri-address-malformed: "{{.Field}}: scríobh seoltaí gréasáin ionas go nglacfaidh DRI leo"
batch.fix.dri-box-reversed: "{{.Field}}: malartaigh imill thuaidh agus theas atá bunoscionn"
batch.fix.dri-logainm-address: "{{.Field}}: scríobh seoltaí Logainm san fhoirm a mhapálann DRI"
batch.fix.dri-place-not-degrees: "{{.Field}}: ainmnigh eangach Éireannach na méadar, nó malartaigh ó thuaidh agus soir"
batch.fix.dri-place-not-number: "{{.Field}}: deisigh camóga deachúlacha agus comhordanáidí malartaithe"
batch.fix.dri-place-off-grid: "{{.Field}}: deisigh comhordanáidí nach bhfuil ar an eangach atá luaite leo"
batch.fix.dri-type-unlisted: "{{.Field}}: cuir ceann de chineálacha DRI leis nuair is léir cé acu"
batch.fix.markup: "{{.Field}}: déan gnáth-théacs de HTML"
batch.fix.dri-scheme-with-language: "{{.Field}}: bain an teanga nuair atá scéim ann"
batch.fix.ending-punctuation: "{{.Field}}: bain an phoncaíocht ag an deireadh"
batch.fix.gnis: "{{.Field}}: bain na bearnaí as comhordanáidí GNIS"
batch.fix.position-pasted: "{{.Field}}: déan pointí de shuíomhanna greamaithe"
batch.fix.initial-article: "{{.Field}}: bain “The” nó “A” den tús"
batch.fix.institution-code: "{{.Field}}: cuir cód na hinstitiúide roimh uimhreacha áitiúla"
batch.fix.language-code: "{{.Field}}: déan cóid d’ainmneacha teangacha"
batch.fix.language-spelling: "{{.Field}}: úsáid cóid teanga an chaighdeáin"
batch.fix.list-spelling: "{{.Field}}: úsáid litriú an liosta"
batch.fix.needs-value: "{{.Field}}: cuir an luach comhfhreagrach leis"
batch.fix.packed: "{{.Field}}: roinn luachanna a bhfuil níos mó ná ceann amháin iontu"
batch.fix.repeated: "{{.Field}}: bain luachanna dúbailte"
batch.fix.size-in-bytes: "{{.Field}}: tabhair méideanna i mbearta"
batch.fix.stray-separator: "{{.Field}}: bain deighilteoirí fánacha"
batch.fix.uninverted-name: "{{.Field}}: cuir sloinnte ar dtús"
batch.fix.placeholder-name: "{{.Field}}: bain focail a chiallaíonn nach fios cé atá i gceist"

batch.preview.label: Réamhamharc. Níor athraíodh aon rud fós.
batch.count.changing:
  one: taifead le hathrú
  two: thaifead le hathrú
  few: thaifead le hathrú
  many: dtaifead le hathrú
  other: taifead le hathrú
batch.count.unchanged:
  one: nach gá a athrú
  two: nach gá a athrú
  few: nach gá a athrú
  many: nach gá a athrú
  other: nach gá a athrú
batch.number.taken: Tógtar na haitheantóirí de réir mar a shábháiltear na taifid, mar sin d’fhéadfaidís a bheith éagsúil leo seo má úsáideann aon duine uimhir roimhe sin.
batch.count.refused: nach féidir a athrú
batch.count.unpublishable: nach féidir a fhoilsiú
batch.spoiled:
  one: Tá {{.Figure}} taifead réidh anois nach mbeidh réidh a thuilleadh.
  two: Tá {{.Figure}} thaifead réidh anois nach mbeidh réidh a thuilleadh.
  few: Tá {{.Figure}} thaifead réidh anois nach mbeidh réidh a thuilleadh.
  many: Tá {{.Figure}} dtaifead réidh anois nach mbeidh réidh a thuilleadh.
  other: Tá {{.Figure}} taifead réidh anois nach mbeidh réidh a thuilleadh.
batch.apply:
  one: Athraigh {{.Figure}} taifead
  two: Athraigh {{.Figure}} thaifead
  few: Athraigh {{.Figure}} thaifead
  many: Athraigh {{.Figure}} dtaifead
  other: Athraigh {{.Figure}} taifead
batch.apply.hint: Is féidir leat é seo a chealú ina dhiaidh.
batch.back: Téigh siar
batch.examples: Cad a athrófar
batch.refusals: Cad nach féidir a athrú
batch.first: An chéad {{.Count}} as {{.Text}}
batch.before: Roimhe
batch.after: Ina dhiaidh
batch.nothing: Faic
batch.in-catalogue: Sa chatalóg
batch.in-bin: Sa bhosca bruscair

batch.cannot.no-field: Níl aon áit ina phróifíl don réimse {{.Field}}.
batch.cannot.single: Ní cheadaíonn a phróifíl ach luach amháin sa réimse {{.Field}}, agus tá ceann aige.
batch.cannot.no-language: Ní ghlacann an réimse {{.Field}} le teanga.
batch.cannot.twice: Bheadh “{{.Text}}” ann faoi dhó, agus ní hionann teanga, scéim, nasc nó marc príobháideach an dá cheann. Oscail é agus roghnaigh an ceann atá le coinneáil.
batch.cannot.length:
  one: Bheadh luach níos faide ná an teorainn, {{.Figure}} carachtar.
  two: Bheadh luach níos faide ná an teorainn, {{.Figure}} charachtar.
  few: Bheadh luach níos faide ná an teorainn, {{.Figure}} charachtar.
  many: Bheadh luach níos faide ná an teorainn, {{.Figure}} gcarachtar.
  other: Bheadh luach níos faide ná an teorainn, {{.Figure}} carachtar.
batch.cannot.by-hand: Níl aon réiteach cinnte ar an gceann seo. Oscail é agus ceartaigh é.
batch.cannot.no-collection: Níl sé in aon bhailiúchán, mar sin níl aon phatrún ann chun é a uimhriú.
batch.cannot.no-pattern: Níl aon phatrún aitheantóirí ag a bhailiúchán, “{{.Name}}”.
batch.cannot.at-preview: Níorbh fhéidir é a athrú nuair a rinneadh an réamhamharc.
batch.meanwhile.field: Athraíodh an réimse {{.Field}} tar éis an réamhamhairc.
batch.meanwhile.edited: Cuireadh in eagar é tar éis an réamhamhairc.
batch.meanwhile.moved: Athraíodh a bhailiúchán tar éis an réamhamhairc.
batch.meanwhile.profile: Athraíodh a phróifíl tar éis an réamhamhairc.
batch.meanwhile.strayed: Athraíodh é tar éis an réamhamhairc, agus ní aimsíonn an cuardach a thuilleadh é.

browse.heading: "Brabhsáil: {{.Field}}"
browse.find: Ina bhfuil
browse.show: Taispeáin
browse.views: Bealaí chun na luachanna a liostú
browse.view.used: Is mó úsáid
browse.view.alphabet: A go Z
browse.view.variants: Malairtí dóchúla
browse.count:
  one: 1 luach
  two: "{{.Figure}} luach éagsúla"
  few: "{{.Figure}} luach éagsúla"
  many: "{{.Figure}} luach éagsúla"
  other: "{{.Figure}} luach éagsúil"
browse.groups:
  one: "{{.Figure}} grúpa luachanna a d’fhéadfadh a bheith ina litrithe ar an rud céanna."
  two: "{{.Figure}} ghrúpa luachanna a d’fhéadfadh a bheith ina litrithe ar an rud céanna."
  few: "{{.Figure}} ghrúpa luachanna a d’fhéadfadh a bheith ina litrithe ar an rud céanna."
  many: "{{.Figure}} ngrúpa luachanna a d’fhéadfadh a bheith ina litrithe ar an rud céanna."
  other: "{{.Figure}} grúpa luachanna a d’fhéadfadh a bheith ina litrithe ar an rud céanna."
browse.groups.hint: Bain an tic d’aon cheann a bhfuil ciall eile leis, roghnaigh an litriú atá le coinneáil, agus cumaisc iad.
browse.none: Níl a leithéid de luach sna taifid seo.
browse.no-variants: Níl aon dá luach anseo atá cosúil le litrithe ar an rud céanna.
browse.value: Luach
browse.records: Taifid
browse.replace: Ionadaigh…
browse.replace.label: Ionadaigh… {{.Text}}
browse.include: Cumaisc
browse.include.label: Cumaisc {{.Text}}
browse.keep: Coinnigh
browse.keep.label: Coinnigh an litriú {{.Text}}
browse.merge: Réamhamharc ar an gcumasc
browse.merge.label: "Réamhamharc ar an gcumasc: litrithe ar nós {{.Text}}"
