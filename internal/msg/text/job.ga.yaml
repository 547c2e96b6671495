job.list.heading: Iompórtálacha agus athruithe le déanaí
job.list.text: Bhain gach ceann díobh seo le go leor taifead le chéile. Is féidir iompórtáil nó athrú a chealú ina iomláine.
job.list.empty: Níor iompórtáladh agus níor athraíodh aon rud i mbaisc fós.
job.list.what: Cad é
job.list.who: Cé agus cathain
job.list.saved: Taifid
job.list.state: Staid
job.by: "{{.When}}, le {{.Name}}"
job.undoing: "Cealú: {{.Text}}"
job.figure: "{{.Figure}}"

job.state.running: Ar siúl
job.state.finished: Críochnaithe
job.state.stopped: Stoptha
job.state.interrupted: Idirbhriste
job.state.failed: Theip air
job.about.running: Is féidir leat an leathanach seo a fhágáil. Leanfaidh an obair ar aghaidh.
job.about.stopped: Stop duine éigin é seo roimh an deireadh. Coinnítear a raibh sábháilte faoin am sin.
job.about.interrupted: Dúnadh an clár roimh an deireadh. Coinnítear a raibh sábháilte faoin am sin.
job.about.failed: Níorbh fhéidir leanúint leis seo. Coinnítear a raibh sábháilte faoin am sin.
job.stopped: Stop duine éigin é seo ar an suíomh. Coinnítear a raibh sábháilte faoin am sin.
job.failure: "Ba é seo an chúis: {{.Detail}}"

job.progress: Dul chun cinn
job.progress.count: "{{.Figure}} as {{.Text}}"
job.done:
  one: taifead sábháilte
  two: thaifead sábháilte
  few: thaifead sábháilte
  many: dtaifead sábháilte
  other: taifead sábháilte
job.done.undoing:
  one: taifead curtha ar ais mar a bhí
  two: thaifead curtha ar ais mar a bhí
  few: thaifead curtha ar ais mar a bhí
  many: dtaifead curtha ar ais mar a bhí
  other: taifead curtha ar ais mar a bhí
job.done.undoing-import:
  one: taifead curtha ar ais mar a bhí, nó sa bhosca bruscair má bhí sé nua
  two: thaifead curtha ar ais mar a bhí, nó sa bhosca bruscair má bhí siad nua
  few: thaifead curtha ar ais mar a bhí, nó sa bhosca bruscair má bhí siad nua
  many: dtaifead curtha ar ais mar a bhí, nó sa bhosca bruscair má bhí siad nua
  other: taifead curtha ar ais mar a bhí, nó sa bhosca bruscair má bhí siad nua
job.unchanged: nár ghá a athrú
job.skipped: fágtha mar a bhí
job.stop: Stop
job.refresh.off: Ná nuashonraigh an leathanach seo
job.refresh.on: Nuashonraigh an leathanach seo

job.undo: Cealaigh é seo ar fad
job.undo.text: Cuirtear taifid a athraíodh ar ais mar a bhí, agus téann taifid nua sa bhosca bruscair. Dá gcaillfí obair a rinneadh ó shin, fágtar an taifead mar atá agus liostaítear é.
job.undo.deposited:
  one: "Fágadh {{.Figure}} taifead gan athrú de bharr seolta chuig DRI. Áirítear taifead seolta sa bhosca bruscair mar cheann aistarraingthe, ach bíonn sé fós ag DRI. Dá n-iompórtálfaí arís é, gheobhadh DRI an dara cóip."
  two: "Fágadh {{.Figure}} taifead gan athrú de bharr seolta chuig DRI. Áirítear taifead seolta sa bhosca bruscair mar cheann aistarraingthe, ach bíonn sé fós ag DRI. Dá n-iompórtálfaí arís é, gheobhadh DRI an dara cóip."
  few: "Fágadh {{.Figure}} taifead gan athrú de bharr seolta chuig DRI. Áirítear taifead seolta sa bhosca bruscair mar cheann aistarraingthe, ach bíonn sé fós ag DRI. Dá n-iompórtálfaí arís é, gheobhadh DRI an dara cóip."
  many: "Fágadh {{.Figure}} taifead gan athrú de bharr seolta chuig DRI. Áirítear taifead seolta sa bhosca bruscair mar cheann aistarraingthe, ach bíonn sé fós ag DRI. Dá n-iompórtálfaí arís é, gheobhadh DRI an dara cóip."
  other: "Fágadh {{.Figure}} taifead gan athrú de bharr seolta chuig DRI. Áirítear taifead seolta sa bhosca bruscair mar cheann aistarraingthe, ach bíonn sé fós ag DRI. Dá n-iompórtálfaí arís é, gheobhadh DRI an dara cóip."
job.undo.deposited.submit: Cealaigh ar seoladh chuig DRI freisin
job.undo.resume: Lean leis an gcealú
job.undo.see: Féach cad a cealaíodh
job.undo.see-original: Féach ar an mbunathrú
job.undone: Chealaigh duine é seo ó shin, mar sin b’fhéidir nach bhfuil a chuid taifead mar a d’fhág sé iad.
job.state.undone: Cealaithe
job.list.records.undoing: Cealaithe ({{.Figure}})
job.cannot-undo: Ní féidir é seo a chealú anois. Caithfear rud atá fós ar siúl a stopadh ar dtús, agus ní féidir cealú a chealú.

job.lists: Liostaí taifead
job.list.records: Sábháilte ({{.Figure}})
job.list.skips: Fágtha mar a bhí ({{.Figure}})
job.skip.record: Taifead
job.skip.reason: Cúis
job.skip.number: Taifead {{.Number}}
job.skip.gone: Scriosadh go buan é.
job.skip.discloses.record: Chuirfeadh sé seo an taifead os comhair an phobail, agus tá sé i bhfolach anois.
job.skip.discloses.values: Thaispeánfadh sé seo “{{.Text}}” do dhaoine eile, rud atá i bhfolach anois.
job.skip.discloses.both: Chuirfeadh sé seo an taifead os comhair an phobail agus thaispeánfadh sé “{{.Text}}”, rudaí atá i bhfolach anois.
job.skip.binned: Tá sé sa bhosca bruscair.
job.skip.deposited: Seoladh chuig DRI é.
job.skip.edited: D’athraigh duine éigin ó shin é.
job.skip.clash: D’athraigh duine éigin an réimse {{.Field}} ó shin.

job.skip.collection-removed: Baineadh an bailiúchán “{{.Name}}”.
job.skip.unnumbered: Taifead nach bhfuil sa chatalóg a thuilleadh
job.resume: Lean ar aghaidh
job.undo.again: Cealaigh ar fágadh mar a bhí
job.undo.again.text: Baintear triail eile as na taifid a d’fhág an cealú mar a bhí. Dá gcaillfí obair a rinneadh ó shin fós, fanann siad mar atá.

recheck.settings: Na taifid a sheiceáil de réir na socruithe nua
recheck.profile: Taifid na próifíle “{{.Name}}” a sheiceáil
recheck.running: Tá na taifid a mbaineann sé seo leo á seiceáil arís. Go dtí go mbeidh sé sin thart, d’fhéadfadh an seanstádas a bheith orthu i liosta. Tá an dul chun cinn le feiceáil faoi Iompórtálacha agus athruithe le déanaí.
recheck.done:
  one: taifead tugtha cothrom le dáta
  two: thaifead tugtha cothrom le dáta
  few: thaifead tugtha cothrom le dáta
  many: dtaifead tugtha cothrom le dáta
  other: taifead tugtha cothrom le dáta
recheck.unfinished: Go dtí go gcríochnófar é seo, d’fhéadfadh seanstádas roinnt taifead a bheith le feiceáil i liostaí agus i scagairí.
