file.missing: Níl an comhad seo sa chatalóg. Ceangail an bunchomhad arís chun é a thabhairt ar ais.
file.preview.too-large:
  one: Tá an íomhá seo rómhór le taispeáint anseo. Is é {{.Figure}} milliún picteilín an teorainn, agus níos lú do chineálacha áirithe íomhá. Íoslódáil í chun í a fheiceáil.
  two: Tá an íomhá seo rómhór le taispeáint anseo. Is é {{.Figure}} mhilliún picteilín an teorainn, agus níos lú do chineálacha áirithe íomhá. Íoslódáil í chun í a fheiceáil.
  few: Tá an íomhá seo rómhór le taispeáint anseo. Is é {{.Figure}} mhilliún picteilín an teorainn, agus níos lú do chineálacha áirithe íomhá. Íoslódáil í chun í a fheiceáil.
  many: Tá an íomhá seo rómhór le taispeáint anseo. Is é {{.Figure}} milliún picteilín an teorainn, agus níos lú do chineálacha áirithe íomhá. Íoslódáil í chun í a fheiceáil.
  other: Tá an íomhá seo rómhór le taispeáint anseo. Is é {{.Figure}} milliún picteilín an teorainn, agus níos lú do chineálacha áirithe íomhá. Íoslódáil í chun í a fheiceáil.
file.preview.none: Ní féidir an íomhá seo a thaispeáint anseo. Íoslódáil í chun í a fheiceáil.

file.heading: Comhaid
transcript.heading: Tras-scríbhinn
transcript.of: Tras-scríbhinn {{.Name}}
transcript.language: Teanga na tras-scríbhinne
transcript.hint: An méid atá sa chomhad seo. Déantar é a chuardach, ní bhíonn sé poiblí ach amháin má bhíonn an comhad poiblí, agus ní sheoltar mar chur síos é.
transcript.taken:
  one: Rinneadh tras-scríbhinn de {{.Count}} chomhad téacs, don chomhad leis an ainm céanna. Bíonn tras-scríbhinn poiblí má bhíonn a comhad poiblí.
  two: Rinneadh tras-scríbhinn de {{.Count}} chomhad téacs, don chomhad leis an ainm céanna. Bíonn tras-scríbhinn poiblí má bhíonn a comhad poiblí.
  few: Rinneadh tras-scríbhinn de {{.Count}} chomhad téacs, don chomhad leis an ainm céanna. Bíonn tras-scríbhinn poiblí má bhíonn a comhad poiblí.
  many: Rinneadh tras-scríbhinn de {{.Count}} gcomhad téacs, don chomhad leis an ainm céanna. Bíonn tras-scríbhinn poiblí má bhíonn a comhad poiblí.
  other: Rinneadh tras-scríbhinn de {{.Count}} comhad téacs, don chomhad leis an ainm céanna. Bíonn tras-scríbhinn poiblí má bhíonn a comhad poiblí.
transcript.unread: Tá {{.Name}} ceangailte, ach níorbh fhéidir é a léamh mar thras-scríbhinn {{.Text}}.
transcript.kept: Tá {{.Name}} ceangailte, ach coinníonn {{.Text}} an tras-scríbhinn atá aige.
transcript.too-long: Tá {{.Name}} ceangailte, ach tá sé rófhada le bheith ina thras-scríbhinn ar {{.Text}}.
transcript.repaired: Fágadh carachtair rialaithe in {{.Name}} as tras-scríbhinn {{.Text}}.
transcript.typed-repaired: Fágtar carachtair rialaithe, nach féidir a stóráil, as tras-scríbhinn {{.Name}}.
transcript.without-file: Fágtar tras-scríbhinn {{.Name}} ar lár in éineacht leis. Iompórtáil an taifead leis an gcomhad sin chun an dá cheann a choinneáil.
transcript.gone: Gan téacs, nó baineadh an comhad.
file.attach: Ceangail comhaid
file.drop: Nó scaoil áit ar bith ar an leathanach seo iad.
file.start: Tosaigh le comhad
file.download: Íoslódáil
file.described: "Cuireadh sonraí ón gcomhad leo seo: {{.Field}}."
file.filled: "Líonta isteach ón gcomhad, le seiceáil agat: {{.Field}}."
file.filled.private: "Líonta isteach ón gcomhad: {{.Field}}. Toisc go bhfuil an taifead seo foilsithe, tá siad marcáilte príobháideach. Bain an tic de Príobháideach ar na cinn atá le feiceáil ag cách."
file.offers: Taifeadann comhad cathain agus cá háit a rinneadh é. I gcás scanta nó cóipe, ní hé sin dáta ná áit na míre.
file.offers.below: Fuarthas dáta nó áit freisin. Is féidir é a chur leis faoi Comhaid, ag bun na foirme.
file.offer: Cuir {{.Text}} le {{.Field}}
file.left-behind: "Tá an méid a dúirt comhad a baineadh fós iontu seo: {{.Field}}."
file.left-behind.remove: Bain é sin freisin
file.show: Taispeáin
file.show.label: Taispeáin {value} in aice leis an bhfoirm
file.open: Oscail
file.open.label: Oscail {{.Name}}
file.open-apart: Oscail i gcluaisín nua
file.picture: "Pictiúr: {{.Name}}"
viewer.zoom-in: Súmáil isteach
viewer.zoom-out: Súmáil amach
viewer.fit: Taispeáin an pictiúr iomlán
viewer.rotate: Rothlaigh ar dheis
viewer.sharpening: Na mionsonraí á bhfáil…
viewer.unsharpened: Níorbh fhéidir na mionsonraí a fháil. Súmáil arís chun triail eile a bhaint as.
viewer.full-size: Lánmhéid
viewer.pages: Leathanaigh
viewer.page: "Leathanach {{.Count}}: {{.Name}}"
viewer.position: "{{.Count}} as {{.Total}}"
viewer.leaf: Leathanach {{.Text}} as {{.Total}}
viewer.leaf.previous: An leathanach roimhe seo sa chomhad
viewer.leaf.next: An chéad leathanach eile sa chomhad
viewer.recording-keys: Agus tú ag clóscríobh, brúigh F9 le seinm nó le stopadh, agus F8 le dul siar cúig shoicind.
pane.tabs: In aice leis an bhfoirm
pane.picture: Pictiúr
pane.checks: Seiceálacha
file.unshown: Ní féidir an comhad seo a thaispeáint anseo. Íoslódáil ó liosta na gcomhad é chun é a oscailt.
file.public: Poiblí
file.public.tip: Is féidir le duine ar bith an comhad seo a íoslódáil nuair a fhoilsítear an taifead, le gach a bhfuil leabaithe ann, amhail suíomh GPS
file.preservation: Le caomhnú amháin
file.preservation.tip: Coinníonn taisclann na comhaid seo slán agus ní thaispeánann d’aon duine iad, amhail máistirscananna. Ní bhíonn siad poiblí riamh, fiú má tá tic le Poiblí.
file.preservation.changed: Athraíodh cé na comhaid atá le caomhnú amháin.
file.marks-changed: Athraíodh cé na comhaid atá poiblí.
file.too-many:
  one: Is féidir {{.Figure}} comhad a bheith ag taifead, agus tá {{.Total}} ag an gceann seo. Bain cuid díobh, nó roinn ar níos mó taifead iad.
  two: Is féidir {{.Figure}} chomhad a bheith ag taifead, agus tá {{.Total}} ag an gceann seo. Bain cuid díobh, nó roinn ar níos mó taifead iad.
  few: Is féidir {{.Figure}} chomhad a bheith ag taifead, agus tá {{.Total}} ag an gceann seo. Bain cuid díobh, nó roinn ar níos mó taifead iad.
  many: Is féidir {{.Figure}} gcomhad a bheith ag taifead, agus tá {{.Total}} ag an gceann seo. Bain cuid díobh, nó roinn ar níos mó taifead iad.
  other: Is féidir {{.Figure}} comhad a bheith ag taifead, agus tá {{.Total}} ag an gceann seo. Bain cuid díobh, nó roinn ar níos mó taifead iad.

upload.limit: Is féidir suas le {{.Text}} a bheith i ngach comhad.
upload.start.text: Roghnaigh comhad nó comhaid míre amháin. Osclófar foirm nua agus iad ceangailte léi, agus an méid a deir siad fúthu féin líonta isteach.
upload.draft.text: Coinnítear ar chlóscríobh tú mar dhréacht. Fillfidh tú air nuair a bheidh na comhaid tagtha.
upload.send: Uaslódáil
upload.back: Ar ais chuig an bhfoirm
upload.proceed: Tosaigh an taifead leis na comhaid eile
upload.cancel: Cuir ar ceal
upload.waiting: Ag fanacht go mbeidh na comhaid uaslódáilte. Is féidir iad a chur ar ceal faoi “Comhaid”.
upload.attached:
  one: Tá an comhad ceangailte.
  two: Tá {{.Figure}} chomhad ceangailte.
  few: Tá {{.Figure}} chomhad ceangailte.
  many: Tá {{.Figure}} gcomhad ceangailte.
  other: Tá {{.Figure}} comhad ceangailte.
upload.none: Níor roghnaíodh aon chomhad.
upload.too-large: Níor ceanglaíodh “{{.Name}}”, mar tá sé níos mó ná an teorainn, {{.Text}}. Is féidir le bainisteoir an tsuímh an teorainn a ardú.
upload.empty: Níor ceanglaíodh “{{.Name}}”, mar tá sé folamh.
upload.cut-short: Níor ceanglaíodh “{{.Name}}”, mar níor tháinig sé ina iomláine. Seiceáil an ceangal líonra, agus gur comhad atá ann seachas fillteán, ansin ceangail arís é.
upload.signed-out: Níor ceanglaíodh “{{.Name}}”, mar níl tú sínithe isteach a thuilleadh mar dhuine a bhfuil cead eagarthóireachta aige. Sínigh isteach arís i gcluaisín eile, ansin ceangail arís é.
upload.not-stored: Níor ceanglaíodh “{{.Name}}”, mar níorbh fhéidir leis an bhfreastalaí é a stóráil. D’fhéadfadh a dhiosca a bheith lán. Inis do bhainisteoir an tsuímh.

size.bytes:
  one: "{{.Figure}} beart"
  two: "{{.Figure}} bheart"
  few: "{{.Figure}} bheart"
  many: "{{.Figure}} mbeart"
  other: "{{.Figure}} beart"
size.kilobytes: "{{.Text}} KB"
size.megabytes: "{{.Text}} MB"
size.gigabytes: "{{.Text}} GB"
