backup.done: "Rinneadh cúltaca den chatalóg: {{.Name}}."
backup.lacks-files:
  one: Tá gach rud eile sa chúltaca, ach níl cóip shlán ann de {{.Figure}} comhad. Ceangail an bunchomhad arís chun é a dheisiú.
  two: Tá gach rud eile sa chúltaca, ach níl cóip shlán ann de {{.Figure}} chomhad. Ceangail na bunchomhaid arís chun é a dheisiú.
  few: Tá gach rud eile sa chúltaca, ach níl cóip shlán ann de {{.Figure}} chomhad. Ceangail na bunchomhaid arís chun é a dheisiú.
  many: Tá gach rud eile sa chúltaca, ach níl cóip shlán ann de {{.Figure}} gcomhad. Ceangail na bunchomhaid arís chun é a dheisiú.
  other: Tá gach rud eile sa chúltaca, ach níl cóip shlán ann de {{.Figure}} comhad. Ceangail na bunchomhaid arís chun é a dheisiú.

restore.lacks-files:
  one: Athchóiríodh gach rud ach {{.Figure}} comhad. Tá gá ag cúltaca uathoibríoch leis an bhfillteán “files” a bhí in aice leis.
  two: Athchóiríodh gach rud ach {{.Figure}} chomhad. Tá gá ag cúltaca uathoibríoch leis an bhfillteán “files” a bhí in aice leis.
  few: Athchóiríodh gach rud ach {{.Figure}} chomhad. Tá gá ag cúltaca uathoibríoch leis an bhfillteán “files” a bhí in aice leis.
  many: Athchóiríodh gach rud ach {{.Figure}} gcomhad. Tá gá ag cúltaca uathoibríoch leis an bhfillteán “files” a bhí in aice leis.
  other: Athchóiríodh gach rud ach {{.Figure}} comhad. Tá gá ag cúltaca uathoibríoch leis an bhfillteán “files” a bhí in aice leis.
restore.done: Athchóiríodh an cúltaca ({{.When}}) chuig {{.Name}}.
restore.advice: Tabhair cúltaca ar ais le “claru restore COMHAD --force”.{{if .Name}} Is é {{.Name}} an ceann laethúil is déanaí.{{end}}
restore.kept: "Tá an chatalóg a bhí ann coinnithe anseo: {{.Name}}."
restore.exists: Tá catalóg san fhillteán {{.Name}} cheana. Athchóirigh chuig fillteán eile le --data, nó forscríobh í le --force, a choinníonn cúltaca di.
restore.in-use: tá an chatalóg san fhillteán {{.Name}} in úsáid, agus fágadh mar a bhí í. Stop an freastalaí agus aon ordú claru eile, ansin bain triail eile as.
restore.not-a-backup: Ní cúltaca Clárú é {{.Name}}, nó tá cuid de ar iarraidh. Níor athraíodh aon rud.
restore.newer: Leagan níos nuaí de Clárú a rinne {{.Name}}. Suiteáil an leagan sin nó ceann níos déanaí. Níor athraíodh aon rud.
restore.damaged: "Tá {{.Name}} lochtach, mar sin níor athraíodh aon rud: {{.Detail}}"

verify.sound: Níor aimsíodh aon locht.
verify.recheck: Tá athsheiceáil ar na taifid gan chríochnú. Is féidir leanúint léi ón suíomh freisin, ag /jobs/{{.Number}}.
verify.reindex:
  one: Aimsíodh {{.Figure}} locht. Tá na taifid slán; deiseoidh “claru reindex” é.
  two: Aimsíodh {{.Figure}} locht. Tá na taifid slán; deiseoidh “claru reindex” iad.
  few: Aimsíodh {{.Figure}} locht. Tá na taifid slán; deiseoidh “claru reindex” iad.
  many: Aimsíodh {{.Figure}} locht. Tá na taifid slán; deiseoidh “claru reindex” iad.
  other: Aimsíodh {{.Figure}} locht. Tá na taifid slán; deiseoidh “claru reindex” iad.
verify.faults:
  one: Aimsíodh {{.Figure}} locht.
  two: Aimsíodh {{.Figure}} locht.
  few: Aimsíodh {{.Figure}} locht.
  many: Aimsíodh {{.Figure}} locht.
  other: Aimsíodh {{.Figure}} locht.
verify.files:
  one: Tá {{.Figure}} comhad ceangailte ar iarraidh nó athraithe. Cuir ar ais é in Socruithe → Cúltacaí, nó ceangail an bunchomhad arís.
  two: Tá {{.Figure}} chomhad ceangailte ar iarraidh nó athraithe. Cuir ar ais iad in Socruithe → Cúltacaí, nó ceangail na bunchomhaid arís.
  few: Tá {{.Figure}} chomhad ceangailte ar iarraidh nó athraithe. Cuir ar ais iad in Socruithe → Cúltacaí, nó ceangail na bunchomhaid arís.
  many: Tá {{.Figure}} gcomhad ceangailte ar iarraidh nó athraithe. Cuir ar ais iad in Socruithe → Cúltacaí, nó ceangail na bunchomhaid arís.
  other: Tá {{.Figure}} comhad ceangailte ar iarraidh nó athraithe. Cuir ar ais iad in Socruithe → Cúltacaí, nó ceangail na bunchomhaid arís.

fault.attached.missing: Tá an comhad “{{.Name}}” ({{if .Number}}taifead {{.Number}}{{else}}dréacht{{end}}) ar iarraidh (SHA-256 {{.Detail}}).
fault.attached.altered: Athraíodh an comhad “{{.Name}}” ({{if .Number}}taifead {{.Number}}{{else}}dréacht{{end}}), nó ní féidir é a léamh (SHA-256 {{.Detail}}).
fault.file: "Tá comhad an bhunachair sonraí lochtach: {{.Detail}}"
fault.reference: Tagraíonn ró {{.Number}} de {{.From}} do ró de {{.To}} nach bhfuil ann.
fault.history: Ba cheart leaganacha 1 go {{.Total}} a bheith ag taifead {{.Number}}, ach ní hiad sin na cinn atá aige ({{.Count}}).
fault.document: Ní féidir leagan {{.Count}} de thaifead {{.Number}} a léamh.
fault.summary-missing: Tá taifead {{.Number}} ar iarraidh ó liosta na dtaifead.
fault.summary-stale: Ní réitíonn a bhfuil sa liosta faoi thaifead {{.Number}} leis an taifead féin.
fault.summary-stray: Tá líne sa liosta do thaifead {{.Number}}, nach bhfuil ann.

reindex.damaged: Ní féidir taifead {{.Number}} a léamh, agus scipeáladh é. Rith “claru verify”.
reindex.done:
  one: Athinnéacsaíodh {{.Figure}} taifead.
  two: Athinnéacsaíodh {{.Figure}} thaifead.
  few: Athinnéacsaíodh {{.Figure}} thaifead.
  many: Athinnéacsaíodh {{.Figure}} dtaifead.
  other: Athinnéacsaíodh {{.Figure}} taifead.

backups.failed: Theip ar an gcúltaca laethúil deireanach ({{.When}}).
backups.failed.advice: "Baintear triail eile as gach uair an chloig. Íoslódáil cúltaca anois, agus inis do bhainisteoir an tsuímh cad a tharla: {{.Detail}}"
backups.fresh: Coinnigh cóip in áit eile
backups.fresh.text: Comhad amháin is ea cúltaca, ina bhfuil gach taifead, a stair agus a chomhaid cheangailte, na socruithe agus na cuntais. Coinnigh ceann ar dhiosca eile, áit nach féidir ach le daoine iontaofa é a léamh.
backups.fresh.download: Íoslódáil cúltaca anois
backups.restoring: Chun filleadh ar chúltaca, stopann bainisteoir an tsuímh an suíomh agus tugann an comhad don ordú “claru restore”.
backups.daily: Cúltacaí laethúla
backups.daily.on:
  one: Déantar ceann gach lá a bhíonn an suíomh ar siúl, agus coinnítear an ceann is déanaí. Tá sé san fhillteán {{.Name}}, in aice leis an gcatalóg, mar sin caillfear é má theipeann ar an diosca sin.
  two: Déantar ceann gach lá a bhíonn an suíomh ar siúl, agus coinnítear an {{.Figure}} cheann is déanaí. Tá siad san fhillteán {{.Name}}, in aice leis an gcatalóg, mar sin caillfear iad má theipeann ar an diosca sin.
  few: Déantar ceann gach lá a bhíonn an suíomh ar siúl, agus coinnítear na {{.Figure}} cinn is déanaí. Tá siad san fhillteán {{.Name}}, in aice leis an gcatalóg, mar sin caillfear iad má theipeann ar an diosca sin.
  many: Déantar ceann gach lá a bhíonn an suíomh ar siúl, agus coinnítear na {{.Figure}} gcinn is déanaí. Tá siad san fhillteán {{.Name}}, in aice leis an gcatalóg, mar sin caillfear iad má theipeann ar an diosca sin.
  other: Déantar ceann gach lá a bhíonn an suíomh ar siúl, agus coinnítear an {{.Figure}} ceann is déanaí. Tá siad san fhillteán {{.Name}}, in aice leis an gcatalóg, mar sin caillfear iad má theipeann ar an diosca sin.
backups.daily.off: Tá cúltacaí laethúla múchta. Is féidir le bainisteoir an tsuímh iad a chur ar siúl le --keep-backups.
backups.daily.none: Níl aon cheann ann fós.
backups.made: Déanta
backups.size: Méid
backups.file: Comhad
backups.download: Íoslódáil
backups.download.label: "Íoslódáil an cúltaca: {{.When}}"
