profile-editor.start: Déan próifíl
profile-editor.start.from: Tosaigh próifíl nua ó
profile-editor.change: Athraigh
profile-editor.title.new: Próifíl nua
profile-editor.title.change: Athraigh “{{.Name}}”
profile-editor.intro: Oscail réimse chun é a athrú. Ní bheidh aon rud in úsáid go dtí go mbeidh sé seiceáilte agus sábháilte agat.
profile-editor.name-en: Ainm na próifíle
profile-editor.name-ga: A hainm i nGaeilge (roghnach)
profile-editor.label-en: Lipéad i mBéarla
profile-editor.label-ga: Lipéad i nGaeilge
profile-editor.help-en: Leid i mBéarla
profile-editor.help-ga: Leid i nGaeilge
profile-editor.obligation: An gá é a líonadh?
profile-editor.obligation.group: Tá ceann amháin dá ghrúpa riachtanach
profile-editor.section: Faoin gceannteideal
profile-editor.kind: An rud a chlóscríobhtar ann
profile-editor.kind.line: Líne amháin
profile-editor.kind.paragraph: Ailt
profile-editor.kind.date: Dáta
profile-editor.kind.era: Dáta nó tréimhse ainmnithe
profile-editor.refines: Is cineál é de
profile-editor.refines.hint: Níl ach na réimsí caighdeánacha ar eolas ag córais eile, mar sin faigheann siad a luachanna faoin gceann a roghnaíonn tú. Le “Ceann ar bith díobh”, tugann taifead do DRI rabhadh go bhfágtar an luach ar lár, mura don fhoireann amháin an réimse.
profile-editor.refines.none: Ceann ar bith díobh (ní fhaigheann córais eile é)
profile-editor.repeatable: Is féidir roinnt luachanna a bheith aige
profile-editor.common: Oscailte ar fhoirm nua, fiú mura bhfuil sé riachtanach
profile-editor.staff: Don fhoireann amháin
profile-editor.hidden: Folaigh an réimse seo
profile-editor.is-hidden: Folaithe
profile-editor.choices: Roghanna, ceann ar gach líne
profile-editor.choices.standard: Tá liosta caighdeánach ag an réimse seo. Tiocfaidh aon roghanna a chlóscríobhann tú anseo ina áit.
profile-editor.closed: Tarraing aird ar luach nach bhfuil ar an liosta
profile-editor.local-list: Coinnigh liosta fada mar liosta áitiúil (osclaítear i gcluaisín nua é)
profile-editor.local-list.later: Nuair a bheidh an phróifíl sábháilte, is féidir liosta áitiúil a bheith ag an réimse seo freisin.
profile-editor.up: "Bog suas: {{.Field}}"
profile-editor.down: "Bog síos: {{.Field}}"
profile-editor.drop: Bain an réimse nua seo amach arís
profile-editor.add: Cuir réimse leis
profile-editor.add.standard: Réimse caighdeánach nach bhfuil sa phróifíl seo
profile-editor.add.standard.choose: Roghnaigh ceann
profile-editor.add.local: Nó lipéad réimse nua de do chuid féin
profile-editor.add.submit: Cuir an réimse leis
profile-editor.add.nothing: Roghnaigh réimse caighdeánach, nó clóscríobh lipéad do cheann de do chuid féin.
profile-editor.preview: An fhoirm
profile-editor.preview.update: Nuashonraigh an fhoirm
profile-editor.preview.faulty: "Taispeánfar an fhoirm nuair a bheidh sé seo curtha ina cheart:"
profile-editor.preview.stale: "Níorbh fhéidir an fhoirm a nuashonrú. Tá do chuid athruithe anseo fós: brúigh “Nuashonraigh an fhoirm” chun leanúint ar aghaidh."
profile-editor.check: Seiceáil agus sábháil
profile-editor.save: Sábháil an phróifíl
profile-editor.refused: Níor sábháladh an phróifíl. Tá do chuid athruithe anseo fós.
profile-editor.fault: "{{.Field}}: {{.Detail}}"
profile-editor.fault.name: Tabhair ainm don phróifíl.
profile-editor.fault.name-taken: Tá próifíl darb ainm “{{.Name}}” ann cheana. Roghnaigh ainm eile.
profile-editor.fault.label: Tabhair lipéad i mBéarla don réimse.
profile-editor.fault.long: Tá sé seo rófhada. Is é {{.Total}} an líon is mó carachtar a cheadaítear.
profile-editor.fault.choices: Tá an iomarca roghanna ann. Is é {{.Total}} an líon is mó a cheadaítear, mar sin úsáid liosta áitiúil.
profile-editor.fault.no-list: Clóscríobh roinnt roghanna, nó bain an tic de “Tarraing aird ar luach nach bhfuil ar an liosta”.
profile-editor.fault.term-taken: Tá na luachanna céanna in “{{.Field}}”, mar sin caithfear ceann den dá cheann a fholú.
profile-editor.fault.no-fields: Tá gach réimse folaithe. Taispeáin ceann amháin ar a laghad.
profile-editor.still-needed: Teastaíonn “{{.Field}}” ó {{.Name}}, mar sin ní bheidh taifead réidh gan é, cé nach n-éilíonn an phróifíl seo é.
profile-editor.withheld: Teastaíonn “{{.Field}}” ó {{.Name}}, ach tá sé folaithe nó don fhoireann amháin, mar sin ní bheidh taifead nua réidh.
profile-editor.review: An méid a dhéanfadh sábháil
profile-editor.review.none: Níl an phróifíl seo in úsáid ag aon taifead fós.
profile-editor.review.records: "Taifid a úsáideann an phróifíl seo: {{.Figure}}. Ní athraítear ná ní scriostar aon cheann dá luachanna."
profile-editor.review.same: Fanann gach taifead atá réidh amhlaidh.
profile-editor.review.unready: "Taifid nach mbeadh réidh a thuilleadh: {{.Figure}}. Mar shampla:"
profile-editor.review.readied: "Taifid a bheadh réidh ansin: {{.Figure}}."
profile-editor.review.unplaced: "Ní bheadh réimse ag na luachanna seo. D’fhanfaidís ina dtaifid mar luachanna eile, agus ní dhéanann folú réimse príobháideach iad:"
profile-editor.review.closed: Ní thaispeánfaí aon rud atá folaithe ón bpobal.
profile-editor.review.irish: "{{.Field}}: d’athraigh tú an Béarla, ach is é “{{.Text}}” an Ghaeilge fós. Athraigh í sin freisin, nó folmhaigh a bosca chun an Béarla a thaispeáint."
profile-editor.review.again: Tá an phróifíl nó a taifid athraithe ó sheiceáil tú, mar sin féach arís, le do thoil.
profile-editor.merged: Sábháladh an phróifíl seo in áit eile fad a bhí tú ag obair. Tá na hathruithe sin ar an leathanach anois chomh maith le do chuid féin.
profile-editor.merged.clash: "{{.Field}}, “{{.Name}}”: taispeántar do cheann féin, agus thiocfadh sé in áit an athraithe eile{{if .Text}}, “{{.Text}}”{{end}}."
profile-editor.order: Ord na réimsí
profile-editor.removed: Baineadh an phróifíl seo fad a bhí tú ag obair. Má shábhálann tú í, tiocfaidh sí ar ais.
profile-editor.just-changed: Tá duine eile díreach tar éis an phróifíl seo a athrú. Seiceáil agus sábháil arís.
profile-editor.saved: Sábháladh “{{.Name}}”.
profile-editor.use: “{{.Name}}” a úsáid
profile-editor.use.default: Is í seo an phróifíl réamhshocraithe. Tosaíonn taifid nua inti, mura bhfuil ceann eile ag a mbailiúchán.
profile-editor.use.other: Leanann na taifid a bhfuil an phróifíl seo acu anois í. Tosaíonn taifid nua in “{{.Name}}” fós, mura ndéanann tú an ceann seo a réamhshocrú nó a thabhairt dá mbailiúchán.
profile-editor.use.record: Tosaigh taifead sa phróifíl seo
profile-editor.use.settings: Roghnaigh an phróifíl réamhshocraithe
profile-editor.use.collections: Roghnaigh próifíl bailiúcháin
