collection.name.missing: Tabhair ainm don bhailiúchán.
collection.name.long:
  one: Is féidir {{.Count}} carachtar a bheith in ainm bailiúcháin. Giorraigh é.
  two: Is féidir {{.Count}} charachtar a bheith in ainm bailiúcháin. Giorraigh é.
  few: Is féidir {{.Count}} charachtar a bheith in ainm bailiúcháin. Giorraigh é.
  many: Is féidir {{.Count}} gcarachtar a bheith in ainm bailiúcháin. Giorraigh é.
  other: Is féidir {{.Count}} carachtar a bheith in ainm bailiúcháin. Giorraigh é.
collection.pattern.long:
  one: Is féidir {{.Count}} carachtar a bheith i bpatrún. Giorraigh é.
  two: Is féidir {{.Count}} charachtar a bheith i bpatrún. Giorraigh é.
  few: Is féidir {{.Count}} charachtar a bheith i bpatrún. Giorraigh é.
  many: Is féidir {{.Count}} gcarachtar a bheith i bpatrún. Giorraigh é.
  other: Is féidir {{.Count}} carachtar a bheith i bpatrún. Giorraigh é.
collection.pattern.shape: Marcáil áit na huimhreach uair amháin, le 1 go 12 náid idir lúibíní slabhracha, mar atá in PH-{0000}.
collection.name.taken: Tá bailiúchán ann cheana a bhfuil an t-ainm sin air.
collection.next.range: Clóscríobh slánuimhir, 1 nó níos mó, nach bhfuil níos mó ná 12 dhigit inti.

collection.about: Cuireann bailiúchán taifid le chéile, agus tugann sé próifíl, gnáthluachanna agus aitheantóir do gach ceann nua.
collection.none: Níl aon bhailiúchán ann fós.
collection.new: Bailiúchán nua
collection.whole: An chatalóg iomlán
collection.unfiled: Taifid nach bhfuil in aon bhailiúchán
collection.records:
  one: "{{.Figure}} taifead"
  two: "{{.Figure}} thaifead"
  few: "{{.Figure}} thaifead"
  many: "{{.Figure}} dtaifead"
  other: "{{.Figure}} taifead"
collection.next.short: "an chéad aitheantóir eile: {{.Text}}"
collection.new-record: Taifead nua
collection.edit: Cuir in eagar
collection.overview: Forléargas
collection.cancel: Cuir ar ceal

collection.name: Ainm
collection.profile: Próifíl
collection.profile.hint: An caighdeán a leanann a chuid taifead nua.
collection.profile.show: Taispeáin a réimsí
collection.defaults: Luachanna réamhshocraithe
collection.defaults.hint: Tosaíonn gach taifead nua leo seo, agus is féidir iad a athrú sa taifead. Folmhaigh bosca mura bhfuil réamhshocrú uait. Ní athraítear na taifid atá ann.
collection.pick: Clóscríobh, nó roghnaigh ón liosta
collection.lang: "Teanga: {{.Field}}"
collection.lang.none: Gan teanga
collection.further: Réamhshocrú eile
collection.further.add: Cuir bosca leis
collection.identifiers: Aitheantóirí
collection.identifiers.hint: Faigheann taifead nua a shábháiltear gan aitheantóir an chéad cheann eile.
collection.pattern: Patrún
collection.pattern.hint: Tugann PH-{0000} PH-0001, PH-0002 agus mar sin de. Fág folamh é chun gach aitheantóir a chlóscríobh tú féin.
collection.next: An chéad uimhir eile
collection.next.hint: Scipeáiltear aitheantóir atá ag taifead cheana.
collection.example.show: Taispeáin sampla
collection.example: Is é {{.Text}} a bheidh ar an gcéad taifead eile.
collection.submit: Sábháil an bailiúchán
collection.refused: Níor sábháladh an bailiúchán. Ceartaigh a bhfuil marcáilte thíos.
collection.saved: Sábháladh an bailiúchán “{{.Name}}”.

collection.rename: Athainmnigh…
collection.rename.title: Athainmnigh “{{.Name}}”
collection.rename.text: Fanann a chuid taifead, a luachanna réamhshocraithe agus a uimhriú leis.
collection.rename.name: Ainm nua
collection.rename.submit: Athainmnigh an bailiúchán
collection.renamed: “{{.Name}}” is ainm don bhailiúchán anois.

collection.remove: Bain…
collection.remove.title: An mbainfear “{{.Name}}”?
collection.remove.text: Imeoidh a luachanna réamhshocraithe agus a áiritheoir leis. Ní féidir é seo a chealú.
collection.remove.records:
  one: "Ní féidir ach bailiúchán folamh a bhaint. Tá {{.Figure}} taifead ann: bog go bailiúchán eile é ar dtús."
  two: "Ní féidir ach bailiúchán folamh a bhaint. Tá {{.Figure}} thaifead ann: bog go bailiúchán eile iad ar dtús."
  few: "Ní féidir ach bailiúchán folamh a bhaint. Tá {{.Figure}} thaifead ann: bog go bailiúchán eile iad ar dtús."
  many: "Ní féidir ach bailiúchán folamh a bhaint. Tá {{.Figure}} dtaifead ann: bog go bailiúchán eile iad ar dtús."
  other: "Ní féidir ach bailiúchán folamh a bhaint. Tá {{.Figure}} taifead ann: bog go bailiúchán eile iad ar dtús."
collection.remove.binned: Níor baineadh an bailiúchán, mar tá cuid dá thaifid sa bhosca bruscair. Folmhaigh an bosca bruscair, nó tabhair ar ais iad agus bog iad.
collection.show: Taispeáin a chuid taifead
collection.remove.deposited: Níor baineadh an bailiúchán, mar taispeánann a leathanach Taiscí cad a seoladh chuig DRI. Mura ndeachaigh taisce chuig DRI riamh, scrios amach ar dtús í.
collection.remove.submit: Bain an bailiúchán
collection.removed: Baineadh an bailiúchán “{{.Name}}”.

collection.name.taken.nested: "Tá bailiúchán ann cheana a bhfuil an t-ainm sin air: {{.Name}}. Ní úsáidtear ainm ach uair amháin sa chatalóg ar fad, is cuma cá bhfuil an bailiúchán. Cuir rud éigin leis a dhéanann idirdhealú, mar shampla a dhátaí nó ainm an bhailiúcháin os a chionn."
collection.placing: Leibhéal, cód tagartha agus áit
collection.placing.hint: Do chartlann. Faigheann bailiúchán atá laistigh de cheann eile a luachanna réamhshocraithe agus a chód tagartha uaidh.
collection.parent: Laistigh de
collection.parent.none: Gan bhailiúchán eile
collection.parent.gone: Baineadh an bailiúchán a roghnaigh tú. Roghnaigh ceann eile.
collection.parent.cycle: Ní féidir le bailiúchán a bheith laistigh de féin, ná de cheann atá faoi. Roghnaigh ceann eile.
collection.level: Leibhéal
collection.level.none: Gan leibhéal
collection.level.unknown: Roghnaigh leibhéal ón liosta.
collection.level.collection: Bailiúchán
collection.level.fonds: Fonds
collection.level.subfonds: Fo-fonds
collection.level.recordgrp: Grúpa taifead
collection.level.subgrp: Foghrúpa
collection.level.class: Aicme
collection.level.series: Sraith
collection.level.subseries: Foshraith
collection.level.file: Comhad
collection.level.item: Mír
collection.level.otherlevel: Leibhéal eile
collection.code: Cód
collection.code.hint: A chuid féin amháin. Leis an gcód 1, is é P/1 sraith in P, agus is iad P/1/1, P/1/2 agus mar sin de a míreanna. Coinníonn na taifid atá ann a n-aitheantóirí.
collection.code.long: Is é {{.Total}} an líon is mó carachtar i gcód. Giorraigh é.
collection.code.slash: Fág an tslais ag tús nó ag deireadh an chóid ar lár. Cuirtear isteach duit í.
collection.code.whole: Fág “{{.Text}}” ar lár, mar tagann sé ón mbailiúchán os a chionn.
collection.code.taken: Is é {{.Text}} cód tagartha “{{.Name}}” cheana. Roghnaigh cód eile.
collection.profile.inherited: Mar atá in “{{.Name}}”
collection.defaults.inherited: "Faighte ón mbailiúchán os a chionn, do gach réimse nach bhfuil réamhshocrú aige anseo:"
collection.pattern.coded: Fág folamh é chun na míreanna a uimhriú i ndiaidh an chóid tagartha {{.Text}}.
collection.page: Eolas
collection.trail: Áit i measc na mbailiúchán
collection.records.own: "{{.Figure}} ag an leibhéal seo"
collection.below.include: Cuir na bailiúcháin faoi san áireamh
collection.below.exclude: Fág na bailiúcháin faoi ar lár
collection.children: Bailiúcháin atá ann
collection.add-item: Cuir mír leis anseo
collection.add-child: Cuir bailiúchán leis anseo
collection.export: Easpórtáil
collection.own: Taifead an bhailiúcháin féin
collection.own.none: Níl cur síos ar an mbailiúchán seo fós.
collection.own.describe: Déan cur síos ar an mbailiúchán seo
collection.own.edit: Cuir an cur síos in eagar
collection.own.open: Oscail a thaifead
collection.own.code-differs: Níl an cód tagartha {{.Text}} ina thaifead. Cuir an cur síos in eagar más ceart dó a bheith ann.
collection.own.second: Tá a thaifead féin ag “{{.Name}}” cheana, uimhir {{.Number}}, agus mar sin sábháladh do cheannsa mar ghnáth-thaifead ann.
collection.own.unnumbered: Ní thugtar uimhir do thaifead an bhailiúcháin féin.
collection.cover: Clúdach {{.Name}}
collection.cover.choose: Roghnaigh clúdach…
collection.cover.title: Roghnaigh clúdach do “{{.Name}}”
collection.cover.hint: Mura roghnaíonn tú pictiúr míre, is é an chéad phictiúr i dtaifead an bhailiúcháin féin an clúdach.
collection.cover.find: Aimsigh mír
collection.cover.search: Cuardaigh
collection.cover.none: Níor aimsíodh aon mhír a bhfuil pictiúr aici.
collection.cover.more: D’fhéadfadh tuilleadh a bheith ann. Cuardaigh chun mír eile a aimsiú.
collection.cover.clear: Ná húsáid pictiúr aon mhíre
collection.cover.saved: Sábháladh rogha an chlúdaigh.
collection.cover.unfit: Ní féidir an clúdach a thógáil ó thaifead {{.Number}}. Roghnaigh mír de chuid an bhailiúcháin seo a bhfuil pictiúr aici.
collection.rename.described: Coinníonn a thaifead féin a theideal go dtí go gcuireann tú in eagar é.
collection.remove.children: Coinnítear na bailiúcháin atá ann. Bogann siad suas leibhéal agus coinníonn siad a gcóid tagartha, ach ní fhaigheann siad a luachanna réamhshocraithe ná a phróifíl a thuilleadh.
collection.remove.described: Áirítear a thaifead féin freisin. Bog é go bailiúchán eile nó as gach bailiúchán, agus beidh sé ina ghnáth-thaifead.
