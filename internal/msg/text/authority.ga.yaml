authority.off: Níl an fhoinse údaráis sin ar siúl.
authority.slow: Níor fhreagair {{.Name}} in am.
authority.unreachable: Níorbh fhéidir teagmháil a dhéanamh le {{.Name}} ón bhfreastalaí seo.
authority.refused: Dhiúltaigh {{.Name}} don chuardach. Is féidir le riarthóir na sonraí a sheiceáil sna Socruithe.
authority.busy: Fuair {{.Name}} an iomarca cuardach ón áit seo. Bain triail eile as ar ball.
authority.failed: Thuairiscigh {{.Name}} fadhb dá chuid féin. Bain triail eile as ar ball.
authority.unreadable: Thug {{.Name}} freagra nárbh fhéidir a léamh.

authority.about: Tairgeann foinse údaráis an leagan aontaithe d’ainm, d’ábhar nó d’áit le linn catalógaithe. Cuir tic le ceann chun í a chur ar siúl. Ansin seolann an freastalaí seo chuici gach a gclóscríobhtar sna réimsí a bhfreastalaíonn sí orthu.
authority.about.lc-subjects: D’ábhair.
authority.about.lc-names: Do dhaoine agus d’eagraíochtaí, mar chruthaitheoirí, rannchuiditheoirí, foilsitheoirí nó ábhair.
authority.about.fast: D’ábhair. Leagan níos simplí de cheannteidil Leabharlann na Comhdhála, ó OCLC.
authority.about.wikidata: Do dhaoine, d’eagraíochtaí, d’ábhair agus d’áiteanna.
authority.about.geonames: D’áiteanna ar fud an domhain, lena bpointí léarscáile.
authority.about.logainm: D’áiteanna in Éirinn, i nGaeilge agus i mBéarla. Ní aimsíonn sé ach ainmneacha iomlána, mar sin cuirtear ceist air nuair a bhrúitear cnaipe.
authority.needs.contact: Sonraí teagmhála le haghaidh {{.Name}}
authority.needs.user: Ainm úsáideora {{.Name}}
authority.needs.key: Eochair {{.Name}}
authority.hint.contact: Seoladh ríomhphoist nó gréasáin d’institiúide. Seoltar é le gach cuardach, ionas gur féidir teagmháil a dhéanamh leat.
authority.hint.user: Ainm do chuntais féin ag geonames.org, agus na seirbhísí gréasáin cumasaithe ann.
authority.hint.key: An eochair API a thug Logainm duit.
authority.secret.kept: Tá ceann stóráilte, agus ní thaispeántar riamh é. Fág é seo folamh chun é a choinneáil.
authority.secret.forget: Scrios a bhfuil stóráilte le haghaidh {{.Name}}
authority.secret.again: Cuir isteach arís é. Níor sábháladh é, agus ní thaispeántar riamh é.
authority.secret.shape: Is féidir 200 carachtar a bheith ann, gan spásanna ná sínte fada. Cuir isteach arís é.
authority.contact.shape: Clóscríobh seoladh ríomhphoist amháin, nó seoladh gréasáin amháin a thosaíonn le https://, gan spásanna, lúibíní ná sínte fada.
authority.credential.missing: Tá gá ag {{.Name}} leis seo fad atá sé ar siúl.
authority.submit: Sábháil na foinsí údaráis
authority.saved: Sábháladh na foinsí údaráis.
authority.try: Triail cuardach
authority.tried: Tá {{.Name}} ag obair. Nuair a cuardaíodh “{{.Text}}” fuarthas “{{.Detail}}”.
authority.tried.none: D’fhreagair an tseirbhís, ach ní bhfuair sí aon rud le haghaidh “{{.Text}}”.
