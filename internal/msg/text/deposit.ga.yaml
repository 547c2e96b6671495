deposit.link: Taiscí
deposit.heading: "Taiscí: {{.Name}}"
deposit.name: Taisce {{.Number}}
deposit.empty: Níl aon taifead anseo fós.
deposit.count.sent: "{{.Figure}} seolta"
deposit.count.sent-on: "{{.Figure}} seolta ar {{.When}}"
deposit.count.sent-last: "{{.Figure}} seolta, ar {{.When}} is déanaí"
deposit.count.changed: "{{.Figure}} athraithe ó shin"
deposit.count.new: "{{.Figure}} nua"
deposit.count.held: "{{.Figure}} coinnithe siar"
deposit.count.withdrawn: "{{.Figure}} aistarraingthe"
deposit.states: Taifid de réir staide
deposit.tab.sent: Seolta agus gan athrú ({{.Figure}})
deposit.tab.changed: Athraithe ({{.Figure}})
deposit.tab.new: Nua ({{.Figure}})
deposit.tab.held: Coinnithe siar ({{.Figure}})
deposit.tab.withdrawn: Aistarraingthe ({{.Figure}})

deposit.cause.not-ready: Níl sé réidh do DRI.
deposit.cause.unapproved: Tá sé ag fanacht le faomhadh.
deposit.cause.restricted: Tá srian air. Ní imeoidh sé mura ndeimhníonn tú é, agus caithfidh tú féin srian a chur air in DRI ansin.
deposit.cause.binned: Seoladh é, agus cuireadh sa bhosca bruscair é ó shin. Iarr ar DRI é a bhaint.
deposit.cause.moved: Seoladh é, agus d’fhág sé an bailiúchán seo ó shin. Iarr ar DRI é a bhogadh nó a bhaint.
deposit.cause.closed: Seoladh é, agus cuireadh srian air ó shin. Cuir srian air in DRI agus deimhnigh anseo é, nó iarr ar DRI é a bhaint.
deposit.embargo: Tá lánchosc air go dtí {{.When}}.
deposit.file-lost: Tá an comhad “{{.Name}}” ar iarraidh ón bhfreastalaí. Ceangail arís é, nó bain é.
deposit.confirm: Deimhnigh taifead {{.Number}} do DRI
deposit.unconfirm: Tarraing siar deimhniú thaifead {{.Number}}
deposit.confirmed: Féadfaidh taifead {{.Number}} dul chuig DRI cé go bhfuil srian air.
deposit.unconfirmed: Níl taifead {{.Number}} deimhnithe do DRI a thuilleadh.
deposit.reordered: Tá an t-ord athraithe.
deposit.mints: Má tá sé foilsithe ag DRI, cruthóidh an ceartúchán seo DOI nua.
deposit.to-check:
  one: "Tá {{.Figure}} taifead anseo réidh, ach le rudaí le seiceáil."
  two: "Tá {{.Figure}} taifead anseo réidh, ach le rudaí le seiceáil."
  few: "Tá {{.Figure}} taifead anseo réidh, ach le rudaí le seiceáil."
  many: "Tá {{.Figure}} taifead anseo réidh, ach le rudaí le seiceáil."
  other: "Tá {{.Figure}} taifead anseo réidh, ach le rudaí le seiceáil."
deposit.undescribed: Teastaíonn taifead ó DRI do gach bailiúchán. Níl ceann acu seo, nó tá sé coinnithe siar. Déan cur síos orthu anseo ar dtús, nó cruthaigh de láimh in DRI iad.

deposit.about: Is zip í taisce le tabhairt chuig Taisclann Dhigiteach na hÉireann (DRI), leis na céimeanna atá le leanúint ansin. Nuair a dhéantar í, áirítear a cuid taifead mar sheolta.
deposit.make: Déan taisce
deposit.holds: "{{.Figure}} nua, {{.Total}} ceartaithe"
deposit.nothing: Níl aon rud nua ná athraithe le taisceadh.
deposit.outdated: D’athraigh na taifid nó na taiscí idir an dá linn, mar sin ní dhearnadh aon rud. Féach conas atá siad anois, agus bain triail eile as.
deposit.job: Cuir {{.Name}} i gcomparáid lena bhfuil ag DRI
deposit.checking: Tá go leor taifead á gcur i gcomparáid lena bhfuil ag DRI. Is féidir leat leanúint ort ag obair idir an dá linn.
deposit.checking.again: Féach arís
deposit.checking.progress: Féach ar an dul chun cinn

deposit.history: Taiscí a rinneadh
deposit.download: Íoslódáil an taisce
deposit.steps: Cad atá le déanamh in DRI
deposit.records: A cuid taifead
deposit.correction: Ceartúchán
deposit.strike.question: Nár seoladh an taisce seo riamh?
deposit.strike.text: Scrios amach í, agus rachaidh a cuid taifead sa chéad taisce eile. Má tá aon cheann díobh ag DRI cheana, dhéanfadh sé sin dara cóipeanna. Ní féidir an scriosadh a chealú.
deposit.strike: Scrios amach í
deposit.strike.built-on: Ní féidir an taisce seo a scriosadh amach, mar seoladh ceartúcháin ar a cuid taifead ó shin. Scrios amach aon taisce níos déanaí ina bhfuil siad ar dtús.
deposit.struck: Scriosta amach ag {{.Name}} ar {{.When}}. Áirítear nár seoladh riamh í, mar sin ná seol í.
deposit.struck.badge: Scriosta amach

deposit.step.sign-in: Díphacáil an zip, agus sínigh isteach in DRI. Léitear baisc ó stóras DRI féin, mar sin fiafraigh de DRI conas a cuid fillteán a chur ann.
deposit.step.undescribed: Níl aon taifead bailiúcháin sa taisce seo do “{{.Name}}”. Mura bhfuil an bailiúchán sin ag DRI cheana, cruthaigh de láimh ansin é.
deposit.step.collection: Cruthaigh an bailiúchán “{{.Name}}” trí {{.Text}} a uaslódáil, mura bhfuil sé ag DRI cheana. Roghnaigh a cheadúnas, a stádas cóipchirt agus an eagraíocht taiscthe ansin.
deposit.step.sub-collection: In “{{.To}}”, cruthaigh an fo-bhailiúchán “{{.Name}}” trí {{.Text}} a uaslódáil, mura bhfuil sé ag DRI cheana.
deposit.step.cover: Chun clúdach a thabhairt do “{{.Name}}”, a bheidh le feiceáil ag cách, roghnaigh JPEG, PNG nó GIF as {{.Text}}.
deposit.step.batch: Rith baisc-ionghabháil isteach in “{{.Name}}” ({{.Figure}} nua). Ná rith í ach uair amháin, nó déanfaidh DRI dara cóipeanna. Tá na meiteashonraí in {{.Text}}.
deposit.step.batch.data: Tá na sócmhainní in {{.Text}}.
deposit.step.batch.preservation: Tá na comhaid atá le caomhnú amháin in {{.Text}}.
deposit.step.correction: Oscail an oibiacht do thaifead {{.Number}}, “{{.Name}}”, agus cuir {{.Text}} in ionad a meiteashonraí. Ná cuir i mbaisc é.
deposit.step.correction.files: Déan a cuid comhad mar an gcéanna leo siúd in {{.Text}}.
deposit.step.correction.no-files: Scrios a cuid comhad.
deposit.step.restricted: Tá srian ar thaifead {{.Number}}, “{{.Name}}”, agus ní léann DRI é sin óna mheiteashonraí. Socraigh cé a fhéadfaidh é a fheiceáil sula bhfoilsítear é.
deposit.step.publish: Seiceáil na hoibiachtaí nua, marcáil mar athbhreithnithe iad, agus foilsigh an bailiúchán. Tugann an foilsiú a DOI do gach ceann.

deposit.no-collection: Níl aon bhailiúchán ann darb ainm “{{.Name}}”.
deposit.command.made: "Tá taisce {{.Number}} in {{.Name}}: {{.Figure}} nua, {{.Total}} ceartaithe. Lean steps.txt inti."
deposit.command.held: "Coinnithe siar: {{.Figure}}. Insíonn leathanach Taiscí an bhailiúcháin cén fáth."
deposit.command.minting: "Ceartúcháin a chruthaíonn DOI nua má tá an oibiacht foilsithe ag DRI: {{.Figure}}."
