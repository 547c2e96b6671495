form.new: Taifead nua
form.profile: "Próifíl:"
form.profile.forms: "{{.Name}} de réir cineál míre"
form.reference: "Eolas iomlán: {{.Name}}"
form.view: Féach ar thaifead {{.Number}}
form.sections: Rannáin na foirme
form.save: Sábháil
form.save-and-next: Sábháil agus ar aghaidh
form.save-and-add: Sábháil agus ceann eile
form.save-and-copy: Sábháil agus déan cóip
form.draft-kept: Dréacht coinnithe {{.When}}
form.all-saved: Sábháilte

obligation.required: Riachtanach
obligation.required-if-available: Riachtanach má tá sé ar fáil
obligation.system: Líonta isteach duit
obligation.recommended: Molta
obligation.optional: Roghnach

field.show: "Cuir leis: {{.Field}}"
field.control: "{{.Text}}: {{.Field}}"
field.not-known: Ní fios
field.unavailable: Níl sé ar fáil
field.supplied: Líonta isteach duit
field.supplied.later: nuair a shábháiltear an taifead
field.cite: "Déan ceann ón taifead:"
field.cite.label: Déan lua sa stíl {{.Name}}
field.examples: Samplaí
field.unlisted: Luachanna eile
field.unlisted.row: Luach eile
field.unlisted.help: Níl aon réimse sa phróifíl seo do na luachanna seo. Fanann siad sa taifead, agus cuirtear i ngach íoslódáil iad a bhfuil áit inti dóibh.

row.control: "{{.Field}}: {row}"
row.up: Bog suas {value}
row.up.tip: Bog suas (Alt+↑)
row.down: Bog síos {value}
row.down.tip: Bog síos (Alt+↓)
row.remove: Bain {value}
row.remove.tip: Bain
row.removed: Bainte
row.undo: Cealaigh
row.undo.label: "Cealaigh an bhaint: {value}"
row.extras: "Tuilleadh: {value}"
row.extras.tip: Seoladh gréasáin, stór focal, príobháideach
row.kind: Cineál
row.role: Ról
row.language: Teanga
row.language.none: Gan lua
row.language.other: Eile…
row.language.typed: Ainm nó clib teanga
row.uri: Seoladh gréasáin an téarma seo
row.scheme: Stór focal
row.private: "Príobháideach: ná cuir i gcomhaid a roinntear"
row.repaired: Tá carachtar rialúcháin dofheicthe anseo, rud nach gceadaíonn XML. Sábháiltear mar spás nó mar bhriseadh líne é, nó fágtar ar lár é.
row.managed: Don bhainistíocht amháin. Fanann sé sa taifead, agus fágtar as an gcomhad é.
row.linked: nasctha
row.unlinked: Baineadh an seoladh a bhí le “{{.Text}}”.
row.unlinked.undo: "Cealaigh: cuir an seoladh ar ais"
value.private: príobháideach

date.from: Tús
date.to: Deireadh
date.found: "Taispeántar mar {{.Text}} é, agus aimsíonn aon chuardach sa tréimhse seo é: {{.Detail}}."
date.found.short: Le fáil {{.Detail}}.
date.read: "Léite mar am sa tréimhse seo: {{.Detail}}."
date.no-span: Más féidir, tabhair an dáta is luaithe agus an dáta is déanaí a d’fhéadfadh a bheith i gceist.
date.not-known: Ciallaíonn “{{.Text}}” nach fios an dáta. Ní thaispeánfar aon dáta.
date.reset: Athshocraigh Tús agus Deireadh
date.adjust: Coigeartaigh
span.between: "{{.From}} go dtí {{.To}}"
span.in: "{{.From}}"
span.on: "{{.From}}"
span.since: "{{.From}} ar aghaidh"
span.until: suas go dtí {{.To}}
time.bc: "{{.Count}} R.Ch."
time.ad: "{{.Count}} A.D."

readiness.start: Cad atá de dhíth le haghaidh {{.Name}}
readiness.ready: Réidh le haghaidh {{.Name}}
readiness.not-ready: Níl sé réidh fós le haghaidh {{.Name}}
readiness.progress: "Réimsí riachtanacha: {{.Count}} as {{.Total}} · is féidir sábháil am ar bith"
readiness.to-fill: Le líonadh
readiness.to-do: "{{.Count}} le déanamh"
readiness.to-check: "{{.Count}} le seiceáil"
readiness.done: líonta

lookup.button: Cuardaigh
lookup.request: Cuardaigh an t-ainm seo in {{.Name}}
lookup.searching: Ag cuardach…
lookup.nothing: Níor aimsíodh aon rud. Is féidir ar chlóscríobh tú a fhágáil mar atá.
lookup.failed: Níorbh fhéidir an cuardach a dhéanamh. Is féidir ar chlóscríobh tú a fhágáil mar atá.
lookup.uses:
  one: "{{.Figure}} taifead"
  two: "{{.Figure}} thaifead"
  few: "{{.Figure}} thaifead"
  many: "{{.Figure}} dtaifead"
  other: "{{.Figure}} taifead"
lookup.listed: liosta áitiúil
lookup.similar: ainm cosúil leis; roghnaigh é, ansin cuardaigh arís in {{.Name}}
lookup.record: taifead {{.Number}}
lookup.via: in ionad “{{.Text}}”
lookup.walk: Gaolmhar
lookup.back: Siar
lookup.broader: téarma níos leithne
lookup.narrower: téarma níos cúinge
lookup.related: téarma gaolmhar
lookup.alone: níl aon téarma gaolmhar leis seo
lookup.only: Cuardaigh in {{.Name}} amháin
lookup.everywhere: Cuardaigh gach áit arís
lookup.reloaded: Tá an stór focal seo díreach athraithe. Cuardaigh arís é.
lookup.point: Tá suíomh na háite seo ar eolas.
lookup.point.add: Cuir a pointe léarscáile leis

remark.variant:
  one: Tá an litriú “{{.Text}}” air seo ag {{.Figure}} taifead eile.
  two: Tá an litriú “{{.Text}}” air seo ag {{.Figure}} thaifead eile.
  few: Tá an litriú “{{.Text}}” air seo ag {{.Figure}} thaifead eile.
  many: Tá an litriú “{{.Text}}” air seo ag {{.Figure}} dtaifead eile.
  other: Tá an litriú “{{.Text}}” air seo ag {{.Figure}} taifead eile.
remark.identifier-in-use: Tá an t-aitheantóir seo ag taifead {{.Number}}, “{{.Text}}”, cheana.
remark.duplicate: D’fhéadfadh sé seo a bheith sa chatalóg cheana, mar thaifead {{.Number}}, “{{.Text}}”.
remark.term: Tá sé seo in {{.Name}} mar “{{.Text}}”.
remark.term.use: Úsáid an téarma sin
remark.term.place: Úsáid an áit sin
remark.half-private: Coinníonn ró eile an áit seo príobháideach, ach sceitheann an ceann seo í.
remark.half-private.fix: Déan príobháideach é seo freisin
remark.orphan: Tháinig sé seo le “{{.Text}}”, nach bhfuil anseo a thuilleadh.
remark.removed-file: Is cur síos é seo ar chomhad a baineadh.
remark.same-language: Tá an teanga chéanna marcáilte ar an dá theideal. Más aistriúchán é seo, roghnaigh a theanga in aice leis.
remark.inverse: Ní thagraíonn taifead {{.Number}}, “{{.Text}}”, ar ais don cheann seo.
remark.inverse.add: Sábháil, agus cuir “{{.Field}}” le taifead {{.Number}}
remark.inverse.added: Tagraíonn taifead {{.Number}} ar ais don cheann seo anois.
remark.inverse.not-added: Níor athraíodh an taifead eile. {{.Text}}
remark.inverse.gone: Ní ainmníonn an gaol sin taifead sa chatalóg a thuilleadh.
remark.inverse.failed: Níorbh fhéidir leis an bhfreastalaí scríobh sa chatalóg; bain triail eile as.
remark.open: Oscail taifead {{.Number}} i gcluaisín nua
remark.parting: Seiceáil {{.Field}} i dtaifead {{.Number}}. {{.Text}}

run.collection: "Bailiúchán:"
run.no-collection.label: Gan bhailiúchán
run.no-collection: Níl aon bhailiúchán ann darb ainm “{{.Text}}”.
run.identifier: Gheobhaidh sé an t-aitheantóir {{.Text}}
run.pin: Pionnáil
run.pin.tip: Coinnigh an réimse seo nuair a bhrúnn tú “Sábháil agus ceann eile”
run.copy: Mar an gceann roimhe
run.copy.nothing: Níl aon rud eile sa taifead roimhe don réimse seo.
form.compact: Dlúth
form.compact.tip: Cuir an fhoirm ar fad ar scáileán amháin
form.guided: Treoraithe
form.guided.tip: Taispeáin na rannóga, agus cabhair gach réimse
form.section.required: Réimsí riachtanacha
form.section.further: Réimsí breise
form.all-fields: Gach réimse…
keys.heading: Eochracha
keys.close: Dún
keys.foot.next-box: an chéad bhosca eile
keys.foot.save-and-next: sábháil agus ar aghaidh
keys.foot.next-record: an chéad taifead eile
keys.next-box: Téigh go dtí an chéad bhosca eile, nó go cnaipe ⋯ na sraithe
keys.buttons: Ó ⋯, sroich cnaipí eile na sraithe, a comhairle, cabhair an réimse agus Pionnáil
keys.next-field: Téigh go dtí an chéad réimse eile, nó an ceann roimhe
keys.find: Oscail réimse de réir a ainm
keys.add-row: Cuir sraith leis an réimse seo
keys.move-row: Bog an tsraith seo
keys.copy: Cóipeáil an réimse seo ón taifead roimhe
keys.suggestions: Oscail na moltaí, agus bog tríothu
keys.viewer: Súmáil isteach nó amach ar an bpictiúr. I gcás taifeadta, seinn nó stop, nó téigh siar cúig shoicind
keys.turn: Taispeáin an chéad chomhad eile, nó an ceann roimhe
keys.picture: Agus an fócas ar an bpictiúr, bog timpeall, rothlaigh é, nó cuir in oiriúint é
keys.save: Sábháil
keys.save-and-add: Sábháil, agus tosaigh taifead nua, nó oscail an chéad cheann eile díobh siúd a bhfuil tú ag dul tríothu
keys.list: Taispeáin an liosta seo
run.pasted: Ghreamaigh tú {count} líne.
run.pasted.split: Déan ró do gach ceann
run.pasted.keep: Coinnigh le chéile iad

preview.copy: Cóipeáil

script.row-name: "{field} {number}"
script.moved: Ró {number} as {total} anois.
script.removed: Baineadh {value}.
script.copied: Cóipeáilte
script.matches: Moltaí

trouble.offline: Níl teacht ar an bhfreastalaí, mar sin ní féidir aon rud a shábháil faoi láthair. Lean ort ag clóscríobh; coinnítear do chuid oibre sa bhrabhsálaí seo, agus seolfar í nuair a fhreagróidh an freastalaí.
trouble.signed-out: Níl tú sínithe isteach a thuilleadh. Lean ort ag clóscríobh; coinnítear do chuid oibre sa bhrabhsálaí seo, agus iarrfar do phasfhocal nuair a bhrúfaidh tú Sábháil.
trouble.not-kept: Níorbh fhéidir leis an bhfreastalaí do dhréacht a choinneáil. Tá do chuid oibre sa bhrabhsálaí seo; brúigh Sábháil, agus inis do bhainisteoir an tsuímh.
trouble.too-large: Is féidir le foirm 16 MB a sheoladh san iarraidh, agus tá níos mó sa cheann seo. Giorraigh í, nó roinn an taifead ina dhá chuid.
trouble.not-held: Níorbh fhéidir leis an mbrabhsálaí seo cóip de do chuid oibre a choinneáil ach oiread. Coinnigh an leathanach seo ar oscailt go dtí go mbeidh sí sábháilte agat.

save.done: Sábháilte mar thaifead {{.Number}}.
save.done.copied: Sábháilte mar thaifead {{.Number}}, le haon athruithe, sula ndearnadh cóip de.
save.done.not-ready: "Sábháilte mar thaifead {{.Number}}. Fós de dhíth air: {{.Field}}."
save.merged: D’athraigh {{.Name}} an taifead freisin fad a bhí sé ar oscailt agat. Cuireadh an dá leagan le chéile.
save.unbinned: Bhí an taifead seo sa bhosca bruscair. Tugadh ar ais é nuair a sábháladh é.
save.unlinked: "Tá téacs nua in {{.Field}}, mar sin baineadh an seoladh a bhí le “{{.Text}}”: {{.Detail}}"
save.repaired:
  one: Ionadaíodh nó fágadh ar lár carachtar rialúcháin dofheicthe, nach gceadaíonn XML, sa réimse {{.Field}}.
  two: Ionadaíodh nó fágadh ar lár carachtair rialúcháin dhofheicthe, nach gceadaíonn XML, i gcás {{.Count}} luach, ag tosú leis an réimse {{.Field}}.
  few: Ionadaíodh nó fágadh ar lár carachtair rialúcháin dhofheicthe, nach gceadaíonn XML, i gcás {{.Count}} luach, ag tosú leis an réimse {{.Field}}.
  many: Ionadaíodh nó fágadh ar lár carachtair rialúcháin dhofheicthe, nach gceadaíonn XML, i gcás {{.Count}} luach, ag tosú leis an réimse {{.Field}}.
  other: Ionadaíodh nó fágadh ar lár carachtair rialúcháin dhofheicthe, nach gceadaíonn XML, i gcás {{.Count}} luach, ag tosú leis an réimse {{.Field}}.
save.empty: Níl aon rud le sábháil fós. Tosaigh le teideal.
save.refused: Níor sábháladh é. Tá gach rud a chlóscríobh tú anseo fós.
save.failed: Níorbh fhéidir leis an bhfreastalaí scríobh sa chatalóg; d’fhéadfadh a dhiosca a bheith lán. Coinnigh an leathanach seo ar oscailt, inis do bhainisteoir an tsuímh, agus ansin brúigh Sábháil arís.
save.resent: Sábháladh an fhoirm seo cheana, mar thaifead {{.Number}}.
save.resent.text: Tá rud éigin eile inti anois. An ceartú ar an taifead sin é seo, nó mír eile?
save.over: Ceartaigh taifead {{.Number}}
save.as-new: Sábháil mar thaifead nua
save.questions: Gan sábháil fós. Freagair ar dtús, le do thoil.
save.answered: Sábháil leis na freagraí seo
save.collection-removed: Fad a bhí an fhoirm seo ar oscailt agat, baineadh an bailiúchán “{{.Name}}”.
save.collection-removed.text: Roghnaigh cá rachaidh an taifead, nó roghnaigh bailiúchán eile ag barr na foirme.
save.collection-removed.none: Gan bailiúchán ar bith
save.collection-removed.again: I mbailiúchán darb ainm “{{.Name}}”, gan luachanna réamhshocraithe ná uimhriú an tseanchinn

clash.heading: Níor sábháladh fós é. Fad a bhí an taifead seo ar oscailt agat, d’athraigh {{.Name}} é freisin.
clash.text: Coinneofar d’athruithe eile taobh lena gcuid siúd. Roghnaigh cén leagan atá le coinneáil i ngach cás.
clash.mine: San fhoirm seo
clash.theirs: Mar a shábháil {{.Name}} é
clash.emptied: (baineadh gach luach)
clash.keep-mine: Coinnigh mo cheann féin
clash.keep-theirs: Coinnigh an leagan eile
clash.keep-both: Coinnigh an dá cheann
clash.collection: Cén bailiúchán lena mbaineann an taifead?
clash.profile: Cén caighdeán ina bhfuil an taifead catalógaithe?
clash.place.mine: "Mo rogha féin: {{.Text}}"
clash.place.theirs: "Mar a shábháil {{.Name}} é: {{.Text}}"

draft.heading: Tá obair gan sábháil agat
draft.continue: Lean le “{{.Text}}”
draft.of-new: taifead nua, {{.When}}
draft.of-record: athruithe ar thaifead {{.Number}}, {{.When}}
draft.discard: Caith uait an dréacht
draft.discard.ask: Caith uait…
draft.discard.warning: Ní féidir an méid a chlóscríobh tú ansin a fháil ar ais.
draft.discard.label: Caith uait an dréacht “{{.Text}}” ({{.When}})
draft.discarded: Caitheadh an dréacht amach.
draft.opened: Seo í d’obair nár sábháladh. Brúigh Sábháil chun í a choinneáil sa chatalóg.
draft.gone: Sábháladh an dréacht sin nó caitheadh amach é.
draft.held: Bhí obair de do chuid sa bhrabhsálaí seo nár shroich an freastalaí. Tá sí seolta anois.
draft.held.continue: Lean leis an obair sin
