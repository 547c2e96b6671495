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
collection.remove.show: Taispeáin a chuid taifead
collection.remove.submit: Bain an bailiúchán
collection.removed: Baineadh an bailiúchán “{{.Name}}”.
