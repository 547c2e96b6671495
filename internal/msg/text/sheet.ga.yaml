sheet.empty: Tá {{.Name}} folamh.
sheet.no-headings: "{{.Name}}, líne {{.Line}}: níor aithníodh aon cheannteideal colúin in “{{.Text}}”. Teastaíonn ró ceannteideal ó scarbhileog, amhail Teideal, Cruthaitheoir agus Dáta."
sheet.no-rows: Tá ceannteidil ag {{.Name}} i líne {{.Line}}, ach níl aon taifead fúthu.
sheet.no-such-row: "{{.Name}}: tá ró {{.Number}} folamh nó rófhada síos, mar sin ní féidir gurb iad na ceannteidil atá ann."

sheet.omitted: "Ró {{.Number}}: fágadh “{{.Text}}” ar lár, mar a d’iarr tú."
sheet.day-first: "Ró {{.Number}}: léadh “{{.Text}}” sa cholún “{{.Field}}” leis an lá ar dtús, mar aon le gach dáta faoi a d’fhéadfaí a léamh ar an dá bhealach."
sheet.month-first: "Ró {{.Number}}: léadh “{{.Text}}” sa cholún “{{.Field}}” leis an mí ar dtús, mar aon le gach dáta faoi a d’fhéadfaí a léamh ar an dá bhealach."
sheet.open: "Ró {{.Number}}: fágann “{{.Text}}” sa cholún “{{.Field}}” an taifead oscailte, mar sin níor coinníodh é. Níor coinníodh na cealla dá leithéid faoi ach oiread."
sheet.above: "Ró {{.Number}}: tá “{{.Text}}” os cionn na gceannteideal, agus fágadh ar lár é."
sheet.headings-again: Tá na ceannteidil arís i ró {{.Number}}, agus fágadh ar lár é.
sheet.nothing: "Ró {{.Number}}: níl aon rud ag “{{.Text}}” sna colúin a léitear, mar sin fágadh an ró ar lár."
sheet.totals: "Ró {{.Number}}: tá cuma ró suimeanna ar “{{.Text}}”, ach léadh mar thaifead é. Mura taifead é, fág an ró ar lár, nó cuir a thaifead sa bhosca bruscair ina dhiaidh."
sheet.beyond: "Ró {{.Number}}: tá “{{.Text}}” i gcolún {{.Field}}, nach bhfuil ceannteideal air, agus fágadh ar lár é."
sheet.unknown: "Ró {{.Number}}: níl an colún “{{.Field}}” meaitseáilte le réimse, mar sin fágadh “{{.Text}}” agus gach rud faoi ar lár."
sheet.ignored: "Ró {{.Number}}: tá an colún “{{.Field}}” curtha i leataobh, mar sin fágadh “{{.Text}}” agus gach rud faoi ar lár."
sheet.level: "Ró {{.Number}}: ní aithnítear an leibhéal “{{.Text}}”, agus fágadh ar lár é. Is mír é an ró, mura luann rónna eile mar mháthair é."
sheet.no-value: "Ró {{.Number}}: baineann “{{.Text}}” sa cholún “{{.Field}}” le cill fholamh, agus fágadh ar lár é."
sheet.damaged: "Ró {{.Number}}: ní hé “{{.Text}}” an rud a scríobh Clárú sa cholún “{{.Field}}”, agus fágadh ar lár é."

sheet.too-wide: Teastaíonn níos mó colún ó na taifid seo ná mar is féidir a bheith i scarbhileog ({{.Figure}}). Easpórtáil níos lú san iarraidh, nó roghnaigh JSON.
sheet.too-long:
  one: Tá spás i scarbhileog do {{.Figure}} taifead. Easpórtáil níos lú san iarraidh, nó roghnaigh JSON.
  two: Tá spás i scarbhileog do {{.Figure}} thaifead. Easpórtáil níos lú san iarraidh, nó roghnaigh JSON.
  few: Tá spás i scarbhileog do {{.Figure}} thaifead. Easpórtáil níos lú san iarraidh, nó roghnaigh JSON.
  many: Tá spás i scarbhileog do {{.Figure}} dtaifead. Easpórtáil níos lú san iarraidh, nó roghnaigh JSON.
  other: Tá spás i scarbhileog do {{.Figure}} taifead. Easpórtáil níos lú san iarraidh, nó roghnaigh JSON.

sheet.help.column: Colún
sheet.help.wanted: De dhíth?
sheet.help.what: Cad atá le cur isteach
sheet.help.examples: Samplaí
sheet.help.any: Gach colún
sheet.help.how: Glacann an chéad bhileog le taifid sa phróifíl “{{.Name}}”. Tabhair ró do gach mír, agus cill do gach luach. Don dara cruthaitheoir nó ábhar, cuir colún leis a bhfuil an ceannteideal céanna air. Coinnigh an chuid de cheannteideal atá idir lúibíní slabhracha. Nuair a bheidh tú críochnaithe, iompórtáil an leabhar oibre isteach in Clárú.
sheet.help.language: Teanga na cille ar chlé, mar chód gearr.
sheet.help.file: Ainm comhaid atá le ceangal. Iompórtáil in éineacht leis an leabhar oibre seo é, in aon zip nó fillteán amháin.
sheet.help.unavailable: Na réimsí nach féidir a bhfreagra a fháil. Tabhair a bhfuil idir lúibíní slabhracha ina gceannteidil, agus leathstadanna eatarthu.
sheet.help.profile: Fág an colún seo folamh. Insíonn a cheannteideal do Clárú cén phróifíl atá ag na taifid.
