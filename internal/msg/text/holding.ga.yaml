settings.tab.dri: DRI

holding.heading: Ag DRI
holding.id: Aitheantóir DRI
holding.id.hint: Mar shampla x920fw89s. Is féidir seoladh a leathanaigh ag DRI a ghreamú.
holding.id.shape: Cuir isteach aitheantóir DRI, nach bhfuil ann ach litreacha agus digití, nó seoladh a leathanaigh ag DRI.
holding.id.taken: Tá an t-aitheantóir seo ag taifead {{.Number}} cheana. Bain ansin é ar dtús, fiú má tá an taifead sin sa bhosca bruscair.
holding.doi: DOI
holding.doi.hint: Mar shampla 10.7486/DRI.x920fw89s. Tugann DRI ceann nuair a fhoilsíonn sé an oibiacht.
holding.doi.shape: Ní DOI é seo. Tosaíonn DOI le 10. agus bíonn slais ann.
holding.status: Stádas
holding.status.unknown: Ní fios
holding.status.draft: Dréacht
holding.status.reviewed: Athbhreithnithe
holding.status.published: Foilsithe
holding.noted: Mar ab eol ar {{.When}}
holding.change: Ceartaigh an nóta seo
holding.edit: Taifead {{.Number}} ag DRI
holding.edit.about: Níl anseo ach nóta Clárú, agus ní athraíonn sé aon rud ag DRI. Folmhaigh an dá bhosca chun é a bhaint.
holding.save: Sábháil
holding.saved: Sábháladh an nóta faoina bhfuil ag DRI.
holding.cancel: Cealaigh

holding.link: Aitheantóirí, DOIanna agus ceartúcháin DRI
holding.collection: A bhfuil ag DRI de {{.Name}}
holding.tally.records: Taifid anseo agus faoi seo
holding.tally.known: Le haitheantóir DRI
holding.tally.doi: Le DOI
holding.by-hand: Cuir ceann isteach de láimh
holding.by-hand.number: Uimhir an taifid in Clárú
holding.by-hand.none: Níl an uimhir sin ag aon taifead.
holding.by-hand.submit: Lean ar aghaidh

holding.export: Léigh easpórtáil DRI
holding.export.about: In DRI, easpórtáil meiteashonraí an bhailiúcháin le Title, Identifiers agus Status. Feicfidh tú cad a mheaitseálann sula gcoinnítear aon rud.
holding.export.file: An comhad CSV ó DRI
holding.export.submit: Féach cad a mheaitseálann
holding.export.no-file: Roghnaigh an comhad CSV a d’easpórtáil DRI.
holding.export.too-large: Tá {{.Name}} níos mó ná {{.Figure}} MB. Easpórtáil níos lú réimsí ó DRI.
holding.export.no-id: Níl aon cholún darb ainm Id in {{.Name}}, mar sin ní easpórtáil bailiúcháin ó DRI é.
holding.export.bad-id: "{{.Name}}, ró {{.Line}}: ní aitheantóir de chuid DRI é “{{.Text}}” faoi Id."
holding.export.repeated: "{{.Name}}, ró {{.Line}}: tá an Id céanna aige seo is atá ag ró {{.Number}}."
holding.export.empty: Níl aon oibiacht liostaithe in {{.Name}}.

holding.preview: A meaitseálann in {{.Name}}
holding.preview.matched: "Meaitseáilte: {{.Figure}}"
holding.preview.unmatched: "Gan mheaitseáil: {{.Figure}}"
holding.preview.unmatched.about: Ní choinnítear aon rud díobh seo. Is féidir aon cheann acu a chur isteach de láimh.
holding.preview.object: Oibiacht ag DRI
holding.preview.record: Taifead anseo
holding.preview.reason: Cén fáth
holding.preview.keep: Coinnigh na meaitseálacha
holding.kept: "Meaitseálacha a coinníodh: {{.Figure}}."
holding.passed-over: "Gan choinneáil, mar d’athraigh an taifead nó a aitheantóir ón réamhamharc: {{.Figure}}."
holding.match.known: Péireáladh leis an taifead seo cheana í.
holding.match.identifier: Tá an t-aitheantóir céanna acu.
holding.match.title: Tá an teideal céanna acu, agus níl sé ag aon taifead eile.
holding.match.none: Níl a haitheantóir ná a teideal ag aon taifead sa bhailiúchán seo.
holding.match.several-records: Tá a haitheantóir nó a teideal ag níos mó ná taifead amháin.
holding.match.other-identifier: Tá a teideal ag taifead, ach tá aitheantóir eile aige.
holding.match.several-objects: Tá níos mó ná oibiacht amháin ag DRI cosúil le taifead {{.Number}}. B’fhéidir gur taisceadh faoi dhó é.
holding.match.other-object: Tá sí cosúil le taifead {{.Number}}, ach is é sin {{.Text}} ag DRI cheana. B’fhéidir gur taisceadh faoi dhó é.

holding.direct: Fiafraigh de DRI go díreach
holding.untried: Níor triaileadh an nasc seo leis an DRI beo. Tosaigh le dréacht amháin, agus féach ar an toradh in DRI.
holding.off: Ní dhéanann Clárú teagmháil le DRI go dtí go gcuireann riarthóir ceadchomhartha DRI isteach sna Socruithe.
holding.fetch.id: Aitheantóir DRI don bhailiúchán seo
holding.fetch.submit: Faigh aitheantóirí, DOIanna agus stádais
holding.fetch.job: Ag fáil a bhfuil ag DRI de {{.Text}}
holding.fetch.empty: Ní liostaíonn DRI aon oibiacht in {{.Text}}. Seiceáil aitheantóir an bhailiúcháin, agus go bhfuil cead ag úinéir an cheadchomhartha é a chur in eagar.

holding.send: Seol ceartúcháin chuig DRI
holding.send.about: Cuirtear gach taifead a bhfuil tic leis in ionad an chur síos ar a oibiacht ag DRI, agus aon athruithe a rinneadh ansin. Má tá an oibiacht foilsithe, feiceann gach duine é sin láithreach. Ní féidir é a chealú as seo.
holding.send.none: Níl aon cheartúchán ag fanacht.
holding.send.plain: Ceartúcháin a choinníonn an DOI
holding.send.minting: Ceartúcháin a chruthódh DOI nua
holding.send.minting.about: D’athraigh teideal, cruthaitheoir nó na comhaid. Má tá an oibiacht foilsithe, tugann DRI DOI nua di. Cuir tic le gach ceann is mian leat a sheoladh, agus faigh na DOIanna arís ina dhiaidh.
holding.send.unknown: Ceartúcháin nach féidir a sheoladh fós
holding.send.no-id: Ní fios aitheantóir DRI don taifead seo.
holding.send.files: D’athraigh a chomhaid freisin. Ní sheolann Clárú aon cheann, mar sin athraigh in DRI iad.
holding.send.submit: Seol na ceartúcháin a bhfuil tic leo
holding.send.none-ticked: Cuir tic le ceartúchán amháin ar a laghad.
holding.send.job: Ag seoladh ceartúchán de {{.Text}} chuig DRI
holding.send.changed: D’athraigh sé, nó seoladh é, ó taispeánadh an liosta.

holding.account.about: Le ceadchomhartha DRI, faigheann Clárú aitheantóir, DOI agus stádas gach taifid, agus seolann sé na ceartúcháin a roghnaíonn catalógaí. Ní chruthaíonn sé aon rud ag DRI agus ní sheolann sé aon chomhad. Gníomhaíonn gach catalógaí anseo mar úinéir an cheadchomhartha ansin.
holding.account.address: Seoladh DRI
holding.account.address.hint: Ná hathraigh é seo ach amháin má thugann DRI ceann eile duit, amhail seoladh suímh oiliúna.
holding.account.address.shape: Cuir isteach seoladh a thosaíonn le https:// agus nach bhfuil comhartha ceiste ná pasfhocal ann.
holding.account.email: Do sheoladh ríomhphoist ag DRI
holding.account.email.shape: Cuir isteach an seoladh ríomhphoist lena síníonn tú isteach in DRI.
holding.account.token: Ceadchomhartha
holding.account.token.hint: In DRI, cuir do phróifíl in eagar, coinnigh Béarla mar theanga aici, agus brúigh Generate Token. Ní thaispeánann Clárú an ceadchomhartha arís choíche, agus fágann sé as cúltacaí é.
holding.account.token.kept: Tá ceadchomhartha stóráilte. Fág é seo folamh chun é a choinneáil.
holding.account.token.shape: Greamaigh an ceadchomhartha iomlán, nach bhfuil aon spás ann.
holding.account.token.again: D’athraigh an seoladh, mar sin greamaigh an ceadchomhartha arís.
holding.account.token.lost: Greamaigh an ceadchomhartha arís, mar ní chuirtear ar ais sa leathanach seo riamh é.
holding.account.saved: Tá an ceadchomhartha stóráilte. Chun é a úsáid, oscail leathanach Taiscí bailiúcháin.
holding.account.forget: Déan dearmad ar an gceadchomhartha
holding.account.forgotten: Tá dearmad déanta ag Clárú ar an gceadchomhartha. Oibríonn sé ag DRI fós go dtí go gcuireann tú ceann eile ina áit ansin.

holding.error.not-allowed: Níor cheadaigh DRI é seo. Tá an seoladh ríomhphoist nó an ceadchomhartha mícheart, nó níl cead ag a úinéir.
holding.error.bad-request: Dhiúltaigh DRI dó seo mar rud lochtach, agus ní deir sé cén fáth.
holding.error.locked: Tá an bailiúchán curtha faoi ghlas ag DRI. Cuir ceist ar DRI faoi.
holding.error.not-found: Níl aon rud ag DRI leis an aitheantóir seo.
holding.error.failed: Theip ar DRI é seo a dhéanamh. Más ceartúchán a bhí ann, seiceáil comhordanáidí agus dátaí an taifid.
holding.error.read-only: Tá DRI dúnta le haghaidh cothabhála. Bain triail eile as ar ball.
holding.error.status: D’fhreagair DRI leis an stádas {{.Number}}, nach rabhthas ag súil leis. Seiceáil a sheoladh sna Socruithe.
holding.error.timeout: Níor fhreagair DRI in am. B’fhéidir gur shroich ceartúchán a bhí ar a bhealach, agus tá sé sábháilte é a sheoladh arís.
holding.error.certificate: Níl muinín as an teastas ag seoladh DRI, mar sin níor seoladh aon rud.
holding.error.unreachable: Níorbh fhéidir DRI a shroicheadh, nó bhris an ceangal. Seiceáil a sheoladh sna Socruithe, agus bain triail eile as.
holding.error.unreadable: Níorbh é freagra DRI an liosta a bhfuil Clárú ag súil leis. Úsáid easpórtáil CSV DRI ina áit.
holding.error.shifted: D’athraigh liosta DRI fad a bhí sé á léamh. Bain triail eile as nuair nach bhfuil aon duine ag cur leis an mbailiúchán.
holding.error.invalid: "Níor shábháil DRI é, agus dúirt sé: {{.Text}}"
holding.error.unconfirmed: Ní dúirt DRI gur shábháil sé ceartúchán, mar sin áirítear fós nár seoladh é, agus níor seoladh a thuilleadh. Socraigh Béarla mar theanga úinéir an cheadchomhartha in DRI, agus bain triail eile as.
