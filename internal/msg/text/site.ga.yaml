site.name: Clárú

nav.skip: Léim chuig an ábhar
nav.site: Suíomh
nav.records: Taifid
nav.collections: Bailiúcháin
nav.import: Iompórtáil
nav.settings: Socruithe
nav.account: Cuntas

pager.label: Leathanaigh
pager.first: Tús
pager.previous: Roimhe
pager.position: Leathanach {{.Count}} as {{.Total}}
pager.next: Ar aghaidh
pager.last: Deireadh

author.command-line: líne na n-orduithe

time.day: "{{.Count}} {{.Name}} {{.Text}}"
month.1: Eanáir
month.2: Feabhra
month.3: Márta
month.4: Aibreán
month.5: Bealtaine
month.6: Meitheamh
month.7: Iúil
month.8: Lúnasa
month.9: Meán Fómhair
month.10: Deireadh Fómhair
month.11: Samhain
month.12: Nollaig

error.to-records: Téigh chuig na taifid
error.bad-request: Níorbh fhéidir é sin a dhéanamh
error.bad-request.text: Níor tuigeadh an t-iarratas. Téigh siar agus bain triail eile as.
error.forbidden: Níl sé sin ceadaithe
error.forbidden.text: Ní cheadaíonn do chuntas é seo. Is féidir le riarthóir do ról a athrú.
error.conflict: Ní féidir é sin a dhéanamh anois
error.not-found: Níl aon rud anseo
error.not-found.text: Níl a leithéid de leathanach ná de thaifead ann. Seiceáil an seoladh.
error.too-large: Tá sé sin rómhór
error.server: Chuaigh rud éigin amú
error.server.text: Níorbh fhéidir leis an bhfreastalaí é seo a chríochnú, agus níor athraigh sé aon rud. Téigh siar agus bain triail eile as; má tharlaíonn sé arís, inis do bhainisteoir an tsuímh.
error.full-disk: Níl aon spás ann le sábháil
disk.full: Tá an diosca lán, nó baineadh teorainn a úsáide amach. Tá gach ar sábháladh roimhe seo slán. Caithfidh bainisteoir Clárú spás a shaoradh; bain triail eile as ansin.
disk.probably-full: Ní ghlacfadh an diosca lena thuilleadh. Is dócha go bhfuil an diosca lán, nó gur baineadh teorainn a úsáide amach; seachas sin, d’fhéadfadh locht a bheith air. Caithfidh bainisteoir Clárú spás a shaoradh; bain triail eile as ansin.

limit.values: Is féidir {{.Figure}} luach a bheith i dtaifead, agus tá {{.Total}} sa cheann seo. Bain roinnt rónna, nó roinn an taifead ina dhá chuid.
limit.length:
  one: Is féidir {{.Figure}} carachtar a bheith i luach, agus tá {{.Total}} ag {{.Field}}. Giorraigh é, nó lean ar aghaidh i ró eile.
  two: Is féidir {{.Figure}} charachtar a bheith i luach, agus tá {{.Total}} ag {{.Field}}. Giorraigh é, nó lean ar aghaidh i ró eile.
  few: Is féidir {{.Figure}} charachtar a bheith i luach, agus tá {{.Total}} ag {{.Field}}. Giorraigh é, nó lean ar aghaidh i ró eile.
  many: Is féidir {{.Figure}} gcarachtar a bheith i luach, agus tá {{.Total}} ag {{.Field}}. Giorraigh é, nó lean ar aghaidh i ró eile.
  other: Is féidir {{.Figure}} carachtar a bheith i luach, agus tá {{.Total}} ag {{.Field}}. Giorraigh é, nó lean ar aghaidh i ró eile.
limit.transcript: Is féidir {{.Figure}} carachtar a bheith i dtras-scríbhinn, agus tá {{.Total}} i gceann {{.Name}}. Giorraigh í, agus ceangail an t-iomlán mar chomhad téacs.
limit.transcribed: Is féidir {{.Figure}} carachtar a bheith i dtras-scríbhinní taifid le chéile, agus tá {{.Total}} iontu seo. Roinn a chuid comhad idir dhá thaifead.
limit.form: Is féidir le foirm {{.Count}} MB a sheoladh san iarraidh, agus tá níos mó sa cheann seo. Giorraigh í, nó roinn an taifead ina dhá chuid.
limit.form.back: Is féidir le foirm {{.Count}} MB a sheoladh san iarraidh, agus tá níos mó sa cheann seo. Brúigh cnaipe Siar do bhrabhsálaí chun filleadh ar ar chlóscríobh tú, agus giorraigh é.
