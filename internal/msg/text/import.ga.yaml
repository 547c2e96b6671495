input.no-files: "{{.Name}}: níl aon chomhad taifead ann, amhail scarbhileog, Dublin Core XML, leathanach gréasáin nó JSON."
input.zip-too-large: "{{.Name}}: agus é díphacáilte, tá sé níos mó ná an teorainn, {{.Count}} GB."
input.zip-too-many: "{{.Name}}: tá an oiread sin comhad ann go bhfuil a liosta thar an teorainn, {{.Count}} MB. Roinn ina chomhaid zip níos lú é."
input.zip-damaged: "{{.Name}}: tá an zip lochtach, nó tá cuid de ar iarraidh. Déan arís é."
input.zip-password: "{{.Name}}: tá pasfhocal ar an zip. Déan arís é gan cheann."
input.zip-unsafe: "{{.Name}}: tagraíonn “{{.Text}}” d’áit lasmuigh den zip, mar sin níor léadh aon chuid de. Déan an zip arís as fillteán de ghnáthchomhaid."
input.zip-nested: "{{.Name}}: ní osclaítear zip atá istigh i zip. Díphacáil é, nó bain amach é, agus déan an zip arís."
input.zip-bomb: "{{.Name}}: agus é díphacáilte, tá sé thar an teorainn, a mhéid féin faoi {{.Count}}, rud nach dtarlaíonn le fíorthaifid. Má tá sé slán, iompórtáil gan an zip é."
input.too-large: "{{.Name}}: tá sé níos mó ná an teorainn, {{.Count}} GB."
input.bad-heading-row: "{{.Name}}: ní uimhir ró é “{{.Text}}”. Tabhair ró na gceannteideal mar uimhir amháin, amhail 3."
input.bad-rows: "{{.Name}}: ní liosta rónna é “{{.Text}}”. Tabhair na rónna atá le fágáil ar lár mar uimhreacha, amhail 12, 40-42."
input.too-many-rows: "{{.Name}}: ní féidir níos mó ná {{.Figure}} ró a fhágáil ar lár. Scrios as cóip den chomhad iad."
input.bad-language: "{{.Name}}: ní teanga é “{{.Text}}”, a tugadh don cholún “{{.Field}}”. Tabhair ainm amhail Irish, nó cód amhail ga."
input.unmatched: Níl aon taifead sa chomhad {{.Name}} agus ní bhaineann sé le haon cheann, agus fágadh ar lár é.
input.file-missing: Níor tháinig an comhad “{{.Text}}” leis na taifid, mar sin níor ceanglaíodh é.
input.file-doubtful: Níor ceanglaíodh an comhad “{{.Text}}”. Tá ainm mar sin ar {{.Name}}, ach tá sé i bhfillteán eile, tá an t-ainm ar chomhaid eile freisin, nó oireann sé chomh maith céanna nó níos fearr do thaifead eile.
input.file-tied: Oireann {{.Name}} chomh maith céanna do níos mó ná taifead amháin, nó tá an t-ainm sin ar chomhaid eile freisin, mar sin fágadh ar lár é. Tabhair a chonair iomlán i gcolún d’ainmneacha comhad.
input.file-catalogued: Tá {{.Name}} ainmnithe as taifead atá sa chatalóg cheana, agus fágadh ar lár é. Chun é a cheangal, iompórtáil é in éineacht le heaspórtáil den taifead sin.
input.file-shared: Ainmníonn níos mó ná taifead amháin {{.Name}}, agus faigheann gach ceann acu é.
input.bag-packing: Fágadh ar lár cóipeanna optamaithe DRI agus na comhaid a chuireann síos ar an bpacáiste ({{.Figure}} san iomlán). Ní cheanglaítear ach na bunchomhaid.
input.file-address: Is seoladh gréasáin é “{{.Text}}”, agus ní íoslódáiltear aon rud. Chun an seoladh a choinneáil, cuir a cholún i réimse amhail Aitheantóir.
input.file-empty: Tá an comhad “{{.Text}}” folamh, agus níor ceanglaíodh é.
input.file-too-large: Tá an comhad “{{.Text}}” níos mó ná an teorainn, {{.Detail}} GB, agus níor ceanglaíodh é.

input.note: "nóta: {{.Text}}"
input.unknown-field: Ní réimse é “{{.Text}}”. Tabhair lipéad amhail Subject, nó téarma amhail dc:subject.
input.bad-match: Glacann --map le CEANNTEIDEAL=TÉARMA, amhail --map 'Marc seilfe=dc:identifier', agus ní le “{{.Text}}”.
input.bad-language-flag: "Glacann --language le HEADING=LANGUAGE, mar shampla --language 'Teideal=ga', agus ní le “{{.Text}}”."
input.no-spreadsheet: "is do scarbhileoga iad --sheet, --heading-row, --encoding, --date-order agus --omit-rows, agus níl aon cheann anseo."
input.no-workbook: "is do leabhair oibre é --sheet, agus níl aon cheann anseo."
input.omit-several: "d’fhágfadh --omit-rows na rónna sin ar lár as níos mó ná scarbhileog amháin. Tabhair ceann amháin sa turas."
input.order-flag: "{{.Name}}: nóta: is féidir dátaí amhail “{{.Text}}” a léamh ar dhá bhealach. Shocródh --date-order day-first nó month-first iad."
input.remembered: "nóta: téann na colúin san áit a ndeachaigh siad nuair a iompórtáladh na ceannteidil seo ar an suíomh go deireanach, mura ndeir --map a mhalairt."
input.without-catalogue: "nóta: ní úsáidtear na colúin is cuimhin leis an suíomh: {{.Detail}}"
input.none-read: "níorbh fhéidir aon taifead a léamh, ar na cúiseanna atá sna nótaí."
input.unsettled: "níor iompórtáladh aon rud. Cuir --map '{{.Text}}=dcterms:accessRights' leis, nó fág --publish ar lár."
input.unknown-column: níl colún “{{.Text}}” in aon scarbhileog anseo.
input.map-flag: "nóta: chun colún nach bhfuil meaitseáilte a choinneáil, tabhair a réimse, mar shampla --map '{{.Text}}=dc:description', nó --map '{{.Text}}=files' d’ainmneacha comhad. Coinníonn --keep-unmatched gach colún den sórt sin faoina ainm féin."
input.list:
  one: "nóta: tá cuma liosta ar {{.Figure}} luach sa réimse {{.Field}} (“{{.Text}}”), agus coinníodh slán é. Roinnfeadh --split {{.Field}} é."
  two: "nóta: tá cuma liosta ar {{.Figure}} luach sa réimse {{.Field}} (“{{.Text}}”), agus coinníodh slán iad. Roinnfeadh --split {{.Field}} iad."
  few: "nóta: tá cuma liosta ar {{.Figure}} luach sa réimse {{.Field}} (“{{.Text}}”), agus coinníodh slán iad. Roinnfeadh --split {{.Field}} iad."
  many: "nóta: tá cuma liosta ar {{.Figure}} luach sa réimse {{.Field}} (“{{.Text}}”), agus coinníodh slán iad. Roinnfeadh --split {{.Field}} iad."
  other: "nóta: tá cuma liosta ar {{.Figure}} luach sa réimse {{.Field}} (“{{.Text}}”), agus coinníodh slán iad. Roinnfeadh --split {{.Field}} iad."
import.done:
  one: Iompórtáladh {{.Figure}} taifead.
  two: Iompórtáladh {{.Figure}} thaifead.
  few: Iompórtáladh {{.Figure}} thaifead.
  many: Iompórtáladh {{.Figure}} dtaifead.
  other: Iompórtáladh {{.Figure}} taifead.
import.done.edits:
  one: Athraíodh {{.Figure}} taifead.
  two: Athraíodh {{.Figure}} thaifead.
  few: Athraíodh {{.Figure}} thaifead.
  many: Athraíodh {{.Figure}} dtaifead.
  other: Athraíodh {{.Figure}} taifead.
import.dry-run:
  one: D’iompórtálfaí {{.Figure}} taifead. Níor athraíodh aon rud.
  two: D’iompórtálfaí {{.Figure}} thaifead. Níor athraíodh aon rud.
  few: D’iompórtálfaí {{.Figure}} thaifead. Níor athraíodh aon rud.
  many: D’iompórtálfaí {{.Figure}} dtaifead. Níor athraíodh aon rud.
  other: D’iompórtálfaí {{.Figure}} taifead. Níor athraíodh aon rud.
import.unready:
  one: Tá {{.Figure}} taifead nach bhfuil réidh; insíonn “claru check” cén fáth.
  two: Tá {{.Figure}} thaifead nach bhfuil réidh; insíonn “claru check” cén fáth.
  few: Tá {{.Figure}} thaifead nach bhfuil réidh; insíonn “claru check” cén fáth.
  many: Tá {{.Figure}} dtaifead nach bhfuil réidh; insíonn “claru check” cén fáth.
  other: Tá {{.Figure}} taifead nach bhfuil réidh; insíonn “claru check” cén fáth.
import.again-flag: Chun iad a chur leis mar sin féin, úsáid --duplicates.
import.nothing: Níor iompórtáladh aon rud.
import.stopped:
  one: Iompórtáladh {{.Count}} taifead as {{.Total}}, suas go dtí {{.Name}} agus é sin san áireamh. Níor iompórtáladh an chuid eile. Leanann an t-ordú céanna ar aghaidh ón áit sin.
  two: Iompórtáladh {{.Count}} thaifead as {{.Total}}, suas go dtí {{.Name}} agus é sin san áireamh. Níor iompórtáladh an chuid eile. Leanann an t-ordú céanna ar aghaidh ón áit sin.
  few: Iompórtáladh {{.Count}} thaifead as {{.Total}}, suas go dtí {{.Name}} agus é sin san áireamh. Níor iompórtáladh an chuid eile. Leanann an t-ordú céanna ar aghaidh ón áit sin.
  many: Iompórtáladh {{.Count}} dtaifead as {{.Total}}, suas go dtí {{.Name}} agus é sin san áireamh. Níor iompórtáladh an chuid eile. Leanann an t-ordú céanna ar aghaidh ón áit sin.
  other: Iompórtáladh {{.Count}} taifead as {{.Total}}, suas go dtí {{.Name}} agus é sin san áireamh. Níor iompórtáladh an chuid eile. Leanann an t-ordú céanna ar aghaidh ón áit sin.
import.undo: Is féidir é a chealú ar an suíomh, ag /jobs/{{.Number}}.
import.change: "{{.Name}}: athraíonn sé {{.Field}} i dtaifead {{.Number}} ó “{{.From}}” go “{{.To}}”."
import.progress.reading: "Taifid léite: {{.Figure}}"
import.progress.saving: "Taifid sábháilte: {{.Count}} as {{.Total}}"

import.job: "Iompórtáil: {{.Name}}"
import.job.several:
  one: "Iompórtáil: {{.Name}} agus {{.Figure}} comhad eile"
  two: "Iompórtáil: {{.Name}} agus {{.Figure}} chomhad eile"
  few: "Iompórtáil: {{.Name}} agus {{.Figure}} chomhad eile"
  many: "Iompórtáil: {{.Name}} agus {{.Figure}} gcomhad eile"
  other: "Iompórtáil: {{.Name}} agus {{.Figure}} comhad eile"
import.skip.duplicate: Iompórtáladh cheana é.
import.second-copy: Iompórtáladh an taifead céanna cheana gan chomhaid, mar sin is dara cóip í seo. Chun nach mbeidh ann ach ceann amháin, cealaigh an iompórtáil roimhe seo.
import.alike.record: Is ionann é seo agus taifead níos luaithe san iompórtáil. Chuirfí an dá cheann leis.
import.alike.identifier: Tá an t-aitheantóir “{{.Text}}” ag taifead níos luaithe san iompórtáil freisin. Chuirfí an dá cheann leis.
import.alike.catalogued: Tá an t-aitheantóir “{{.Text}}” ag taifead {{.Number}} sa chatalóg cheana. Dara taifead leis a bheadh anseo.
import.skip.repeated: Tá taifead {{.Number}} ann níos mó ná uair amháin, agus ní áirítear ach an chéad cheann. Chun an ceann seo a chur leis mar thaifead nua, bain a uimhir.
import.skip.binned: Tá taifead {{.Number}} sa bhosca bruscair, mar sin fágadh mar a bhí é. Tabhair ar ais é chun na hathruithe a chur i bhfeidhm.
import.skip.clash: "Fágadh taifead {{.Number}} mar a bhí: athraíodh {{.Text}} sa chomhad seo, agus athraíodh anseo freisin é ó rinneadh an easpórtáil."
import.in-bin: Tá taifead {{.Number}} sa bhosca bruscair, agus fanann sé ann.
import.merged: Athraíodh réimsí eile de thaifead {{.Number}} anseo ó rinneadh an easpórtáil. Coinnítear an dá shraith athruithe.
import.own-edit-kept: Coinníonn taifead {{.Number}} an luach a thug d’iompórtáil roimhe seo do {{.Text}}, cé go bhfuil sé sa chomhad seo mar a easpórtáladh é. Chun é a athrú ar ais, cuir an taifead nó easpórtáil nua in eagar.
import.attaches: "{{.Name}}: faigheann sé an comhad {{.Text}}"
import.file-failed: "Níorbh fhéidir an comhad “{{.Name}}” a cheangal: {{.Detail}}"
import.edits:
  one: Cuireadh {{.Figure}} taifead den chatalóg seo in eagar sa chomhad.
  two: Cuireadh {{.Figure}} thaifead den chatalóg seo in eagar sa chomhad.
  few: Cuireadh {{.Figure}} thaifead den chatalóg seo in eagar sa chomhad.
  many: Cuireadh {{.Figure}} dtaifead den chatalóg seo in eagar sa chomhad.
  other: Cuireadh {{.Figure}} taifead den chatalóg seo in eagar sa chomhad.
import.unchanged:
  one: Tá {{.Figure}} taifead ann ar leis an gcatalóg seo é, agus ní gá é a athrú.
  two: Tá {{.Figure}} thaifead ann ar leis an gcatalóg seo iad, agus ní gá iad a athrú.
  few: Tá {{.Figure}} thaifead ann ar leis an gcatalóg seo iad, agus ní gá iad a athrú.
  many: Tá {{.Figure}} dtaifead ann ar leis an gcatalóg seo iad, agus ní gá iad a athrú.
  other: Tá {{.Figure}} taifead ann ar leis an gcatalóg seo iad, agus ní gá iad a athrú.
import.duplicates:
  one: Iompórtáladh {{.Figure}} taifead cheana, agus scipeáiltear é.
  two: Iompórtáladh {{.Figure}} thaifead cheana, agus scipeáiltear iad.
  few: Iompórtáladh {{.Figure}} thaifead cheana, agus scipeáiltear iad.
  many: Iompórtáladh {{.Figure}} dtaifead cheana, agus scipeáiltear iad.
  other: Iompórtáladh {{.Figure}} taifead cheana, agus scipeáiltear iad.
import.refusals:
  one: Fágtar {{.Figure}} taifead mar atá, ar an gcúis atá sna nótaí.
  two: Fágtar {{.Figure}} thaifead mar atá, ar na cúiseanna atá sna nótaí.
  few: Fágtar {{.Figure}} thaifead mar atá, ar na cúiseanna atá sna nótaí.
  many: Fágtar {{.Figure}} dtaifead mar atá, ar na cúiseanna atá sna nótaí.
  other: Fágtar {{.Figure}} taifead mar atá, ar na cúiseanna atá sna nótaí.
import.deleted:
  one: Tá {{.Figure}} taifead marcáilte scriosta, agus scipeáiltear é.
  two: Tá {{.Figure}} thaifead marcáilte scriosta, agus scipeáiltear iad.
  few: Tá {{.Figure}} thaifead marcáilte scriosta, agus scipeáiltear iad.
  many: Tá {{.Figure}} dtaifead marcáilte scriosta, agus scipeáiltear iad.
  other: Tá {{.Figure}} taifead marcáilte scriosta, agus scipeáiltear iad.
import.files:
  one: Meaitseáladh {{.Figure}} comhad le taifead, agus ceanglófar é.
  two: Meaitseáladh {{.Figure}} chomhad le taifid, agus ceanglófar iad.
  few: Meaitseáladh {{.Figure}} chomhad le taifid, agus ceanglófar iad.
  many: Meaitseáladh {{.Figure}} gcomhad le taifid, agus ceanglófar iad.
  other: Meaitseáladh {{.Figure}} comhad le taifid, agus ceanglófar iad.
import.filled:
  one: Faigheann {{.Figure}} taifead luachanna réamhshocraithe óna bhailiúchán, i réimsí atá folamh.
  two: Faigheann {{.Figure}} thaifead luachanna réamhshocraithe óna mbailiúchán, i réimsí atá folamh.
  few: Faigheann {{.Figure}} thaifead luachanna réamhshocraithe óna mbailiúchán, i réimsí atá folamh.
  many: Faigheann {{.Figure}} dtaifead luachanna réamhshocraithe óna mbailiúchán, i réimsí atá folamh.
  other: Faigheann {{.Figure}} taifead luachanna réamhshocraithe óna mbailiúchán, i réimsí atá folamh.
import.numbered:
  one: Faigheann {{.Figure}} taifead an chéad aitheantóir saor eile óna bhailiúchán nuair a shábháiltear é.
  two: Faigheann {{.Figure}} thaifead na chéad aitheantóirí saora eile óna mbailiúchán nuair a shábháiltear iad.
  few: Faigheann {{.Figure}} thaifead na chéad aitheantóirí saora eile óna mbailiúchán nuair a shábháiltear iad.
  many: Faigheann {{.Figure}} dtaifead na chéad aitheantóirí saora eile óna mbailiúchán nuair a shábháiltear iad.
  other: Faigheann {{.Figure}} taifead na chéad aitheantóirí saora eile óna mbailiúchán nuair a shábháiltear iad.
import.unnumbered:
  one: Fanann {{.Figure}} taifead gan aitheantóir, mar níl sé i mbailiúchán a bhfuil patrún aige.
  two: Fanann {{.Figure}} thaifead gan aitheantóir, mar níl siad i mbailiúchán a bhfuil patrún aige.
  few: Fanann {{.Figure}} thaifead gan aitheantóir, mar níl siad i mbailiúchán a bhfuil patrún aige.
  many: Fanann {{.Figure}} dtaifead gan aitheantóir, mar níl siad i mbailiúchán a bhfuil patrún aige.
  other: Fanann {{.Figure}} taifead gan aitheantóir, mar níl siad i mbailiúchán a bhfuil patrún aige.
import.publishes:
  one: Tá {{.Figure}} taifead oiriúnach don phobal, agus foilseofar é.
  two: Tá {{.Figure}} thaifead oiriúnach don phobal, agus foilseofar iad.
  few: Tá {{.Figure}} thaifead oiriúnach don phobal, agus foilseofar iad.
  many: Tá {{.Figure}} dtaifead oiriúnach don phobal, agus foilseofar iad.
  other: Tá {{.Figure}} taifead oiriúnach don phobal, agus foilseofar iad.
import.unpublished:
  one: Tá {{.Figure}} taifead marcáilte foilsithe sa chomhad, ach ní fhoilsítear anseo é. Ní fhoilsíonn iompórtáil ach nuair a iarrtar é, agus ní fhoilsíonn sí ach a bhfuil réidh.
  two: Tá {{.Figure}} thaifead marcáilte foilsithe sa chomhad, ach ní fhoilsítear anseo iad. Ní fhoilsíonn iompórtáil ach nuair a iarrtar é, agus ní fhoilsíonn sí ach a bhfuil réidh.
  few: Tá {{.Figure}} thaifead marcáilte foilsithe sa chomhad, ach ní fhoilsítear anseo iad. Ní fhoilsíonn iompórtáil ach nuair a iarrtar é, agus ní fhoilsíonn sí ach a bhfuil réidh.
  many: Tá {{.Figure}} dtaifead marcáilte foilsithe sa chomhad, ach ní fhoilsítear anseo iad. Ní fhoilsíonn iompórtáil ach nuair a iarrtar é, agus ní fhoilsíonn sí ach a bhfuil réidh.
  other: Tá {{.Figure}} taifead marcáilte foilsithe sa chomhad, ach ní fhoilsítear anseo iad. Ní fhoilsíonn iompórtáil ach nuair a iarrtar é, agus ní fhoilsíonn sí ach a bhfuil réidh.
import.tree: Bailiúcháin
import.tree.exists: sa chatalóg cheana
import.tree.new:
  one: Dhéanfaí {{.Figure}} bhailiúchán, lena thaifead féin.
  two: Dhéanfaí {{.Figure}} bhailiúchán, gach ceann lena thaifead féin.
  few: Dhéanfaí {{.Figure}} bhailiúchán, gach ceann lena thaifead féin.
  many: Dhéanfaí {{.Figure}} mbailiúchán, gach ceann lena thaifead féin.
  other: Dhéanfaí {{.Figure}} bailiúchán, gach ceann lena thaifead féin.
import.renumbered:
  one: Tá uimhir ag {{.Figure}} taifead nach n-aithnítear mar easpórtáil ón gcatalóg seo, mar sin áirítear mar thaifead nua é.
  two: Tá uimhir ag {{.Figure}} thaifead nach n-aithnítear mar easpórtáil ón gcatalóg seo, mar sin áirítear mar thaifid nua iad.
  few: Tá uimhir ag {{.Figure}} thaifead nach n-aithnítear mar easpórtáil ón gcatalóg seo, mar sin áirítear mar thaifid nua iad.
  many: Tá uimhir ag {{.Figure}} dtaifead nach n-aithnítear mar easpórtáil ón gcatalóg seo, mar sin áirítear mar thaifid nua iad.
  other: Tá uimhir ag {{.Figure}} taifead nach n-aithnítear mar easpórtáil ón gcatalóg seo, mar sin áirítear mar thaifid nua iad.

import.heading: Iompórtáil
import.text: Tabhair isteach a bhfuil agat cheana. Feicfidh tú cad a tharlódh sula dtéann aon rud isteach sa chatalóg.
import.upload: Ó chomhaid
import.file: Comhaid taifead
import.file.hint: Scarbhileog (CSV nó Excel), Dublin Core XML, leathanach gréasáin, JSON Clárú, nó zip díobh seo.
import.scans: Scantaí agus comhaid eile le ceangal (roghnach)
import.scans.hint: Téann gach ceann leis an taifead a ainmníonn é, nó a bhfuil a ainm mar aitheantóir aige. Suas le {{.Count}} GB san iomlán.
import.open: Léigh na comhaid
import.paste: Ó leathanach gréasáin
import.paste.label: Foinse an leathanaigh, nó a mheiteachlibeanna amháin
import.paste.hint: I bhformhór na mbrabhsálaithe, taispeánann Ctrl+U foinse leathanaigh le cóipeáil.
import.paste.open: Léigh an téacs greamaithe
import.pasted: an téacs greamaithe
import.refused: Níor osclaíodh an comhad, agus níor athraíodh aon rud.
import.opened: Osclaíodh {{.Name}}. Caith súil air, ansin brúigh Sábháil chun é a chur leis an gcatalóg.
import.no-file: Roghnaigh comhad ar dtús.
import.no-text: Greamaigh foinse leathanaigh ar dtús.
import.too-large: Tá an uaslódáil níos mó ná an teorainn, {{.Count}} GB. Seol ina codanna í.
import.too-many:
  one: Tá níos mó ná an teorainn, {{.Figure}} comhad, san uaslódáil. Cuir i zip iad.
  two: Tá níos mó ná an teorainn, {{.Figure}} chomhad, san uaslódáil. Cuir i zip iad.
  few: Tá níos mó ná an teorainn, {{.Figure}} chomhad, san uaslódáil. Cuir i zip iad.
  many: Tá níos mó ná an teorainn, {{.Figure}} gcomhad, san uaslódáil. Cuir i zip iad.
  other: Tá níos mó ná an teorainn, {{.Figure}} comhad, san uaslódáil. Cuir i zip iad.
import.cut-short: Briseadh an uaslódáil. Bain triail eile aisti.
import.waiting: Gan iompórtáil fós
import.waiting.hint: Fanann uaslódáil anseo ar feadh seachtaine.
import.history: Iompórtálacha le déanaí, agus ceann a chealú
import.gone: Níl an uaslódáil seo anseo a thuilleadh. Roghnaigh an comhad arís.
import.discarded: Caitheadh an uaslódáil amach, agus níor iompórtáladh aon rud.
import.names:
  one: "{{.Name}} agus {{.Figure}} comhad eile"
  two: "{{.Name}} agus {{.Figure}} chomhad eile"
  few: "{{.Name}} agus {{.Figure}} chomhad eile"
  many: "{{.Name}} agus {{.Figure}} gcomhad eile"
  other: "{{.Name}} agus {{.Figure}} comhad eile"

import.preview: Seiceáil roimh iompórtáil
import.preview.text: Níl aon rud curtha sa chatalóg fós.
import.updated: Tá an réamhamharc cothrom le dáta le do chuid roghanna.
import.choices-changed: Níor iompórtáladh aon rud fós, mar ní hionann na roghanna agus na cinn a thaispeáin an réamhamharc. Seiceáil cad a tharlódh anois, agus brúigh Iompórtáil arís.
import.catalogue-changed: Níor iompórtáladh aon rud fós, mar tá an chatalóg athraithe ó rinneadh an réamhamharc. Seiceáil cad a tharlódh anois, agus brúigh Iompórtáil arís.
import.faults: Ní féidir aon rud a iompórtáil go dtí go gceartófar é seo.
import.faults.more:
  one: Ní féidir {{.Figure}} comhad eile a léamh.
  two: Ní féidir {{.Figure}} chomhad eile a léamh.
  few: Ní féidir {{.Figure}} chomhad eile a léamh.
  many: Ní féidir {{.Figure}} gcomhad eile a léamh.
  other: Ní féidir {{.Figure}} comhad eile a léamh.
import.unsettled: "B’fhéidir go ndeir an colún “{{.Text}}” cé atá in ann taifead a fheiceáil, agus mar atá sé meaitseáilte anois ní dhúnfadh sé aon cheann. Cuir i gCearta rochtana é, nó iompórtáil gan foilsiú."
import.doubted: D’fhéadfadh “{{.Text}}” a chiallú go bhfuil an taifead dúnta, mar sin ní fhoilsítear é. Má tá sé oscailte, foilsigh ina dhiaidh seo é.
import.started-elsewhere: Bhí na comhaid seo iompórtáilte cheana, ó leathanach a raibh roghanna eile air. Chun do chuidse a úsáid, cealaigh an iompórtáil seo agus uaslódáil na comhaid arís.
import.reading: "Na comhaid á léamh"
import.reading.text: "Taispeánfar an réamhamharc nuair a bheidh gach taifead léite."
import.reading.starts: "Léitear na comhaid arís, agus tosóidh an iompórtáil má dhéanfadh sí fós an rud a léirigh an réamhamharc."
import.summary: Cad a tharlódh
import.new:
  one: Chuirfí {{.Figure}} taifead nua leis.
  two: Chuirfí {{.Figure}} thaifead nua leis.
  few: Chuirfí {{.Figure}} thaifead nua leis.
  many: Chuirfí {{.Figure}} dtaifead nua leis.
  other: Chuirfí {{.Figure}} taifead nua leis.
import.ready.all:
  one: Tá sé réidh.
  two: Tá siad go léir réidh.
  few: Tá siad go léir réidh.
  many: Tá siad go léir réidh.
  other: Tá siad go léir réidh.
import.ready:
  one: Tá {{.Figure}} réidh.
  two: Tá {{.Figure}} réidh.
  few: Tá {{.Figure}} réidh.
  many: Tá {{.Figure}} réidh.
  other: Tá {{.Figure}} réidh.
import.not-ready:
  one: Tá {{.Figure}} nach bhfuil réidh, agus is féidir é a chríochnú ar ball.
  two: Tá {{.Figure}} nach bhfuil réidh, agus is féidir iad a chríochnú ar ball.
  few: Tá {{.Figure}} nach bhfuil réidh, agus is féidir iad a chríochnú ar ball.
  many: Tá {{.Figure}} nach bhfuil réidh, agus is féidir iad a chríochnú ar ball.
  other: Tá {{.Figure}} nach bhfuil réidh, agus is féidir iad a chríochnú ar ball.
import.obstacles: "Le déanamh: {{.Text}}."
import.obstacle: "{{.Field}} ({{.Figure}})"
import.no-news: Níl aon rud le cur leis ná le hathrú.
import.start: Iompórtáil
import.update: Nuashonraigh an réamhamharc
import.discard: Caith uait an uaslódáil seo
import.options: Cá dtéann taifid nua
import.profile: Próifíl
import.profile.hint: An caighdeán a úsáidtear chun na taifid a sheiceáil.
import.profile.own: De réir an chomhaid
import.collection: Bailiúchán
import.collection.hint: Roghnach. Cruthaíonn ainm nua bailiúchán nua.
import.defaults: Líon réimsí folmha le luachanna réamhshocraithe an bhailiúcháin
import.number: Tabhair na chéad aitheantóirí eile de chuid an bhailiúcháin do na taifid nach bhfuil ceann acu
import.publish: Foilsigh na taifid atá réidh
import.again: Cuir leis freisin na taifid atá sa chatalóg cheana, mar chóipeanna breise
import.rows: "Na chéad rónna"
import.rows.of: "Na chéad rónna in {{.Name}}"
import.rows.row: "Ró"
import.rows.headings: "Ceannteidil"
import.rows.left-out: "Fágtha ar lár"
import.rows.totals: "Fág ró {{.Number}} ar lár, a bhfuil cuma suimeanna air: “{{.Text}}”"
import.rows.change: "Athraigh conas a léitear na rónna"
import.rows.heading-row: "Ró na gceannteideal"
import.rows.heading-row.hint: "A uimhir, má tá an ceann mícheart marcáilte."
import.rows.omit: "Rónna le fágáil ar lár"
import.rows.omit.hint: "A n-uimhreacha, amhail 12, 40-42."
import.sheet: "Bileog"
import.encoding: "Ionchódú"
import.encoding.hint: "Bain triail as ceann eile má tá cuma mhícheart ar shínte fada."
import.found: "Uathoibríoch"
import.found.named: "Uathoibríoch: {{.Text}}"
import.order: "Dátaí amhail {{.Text}}"
import.order.unsettled: "Fág mar atá siad"
import.order.day-first: "An lá ar dtús"
import.order.month-first: "An mhí ar dtús"
import.languages: "Teangacha na gcolún"
import.languages.hint: "Roghnach. Ainm amhail Irish, nó cód amhail ga."
import.languages.of: "Teanga: {{.Text}}"
import.keep-unmatched: "Coinnigh a bhfuil gan mheaitseáil, faoina ainm féin"
import.keep-unmatched.hint: "Marcáiltear na luachanna mar phríobháideach, mar sin ní fhoilsítear iad ná ní sheoltar chuig aon duine iad."
import.columns: Colúin
import.columns.text: Téann gach colún isteach sa réimse in aice leis. Meabhraítear do roghanna don chéad chomhad eile a mbeidh na ceannteidil seo ann.
import.columns.unmatched:
  one: D’fhágfaí ar lár {{.Figure}} cholún nach bhfuil meaitseáilte le réimse.
  two: D’fhágfaí ar lár {{.Figure}} cholún nach bhfuil meaitseáilte le réimse.
  few: D’fhágfaí ar lár {{.Figure}} cholún nach bhfuil meaitseáilte le réimse.
  many: D’fhágfaí ar lár {{.Figure}} gcolún nach bhfuil meaitseáilte le réimse.
  other: D’fhágfaí ar lár {{.Figure}} colún nach bhfuil meaitseáilte le réimse.
import.columns.set-aside:
  one: "D’fhágfaí ar lár {{.Figure}} cholún atá curtha i leataobh."
  two: "D’fhágfaí ar lár {{.Figure}} cholún atá curtha i leataobh."
  few: "D’fhágfaí ar lár {{.Figure}} cholún atá curtha i leataobh."
  many: "D’fhágfaí ar lár {{.Figure}} gcolún atá curtha i leataobh."
  other: "D’fhágfaí ar lár {{.Figure}} colún atá curtha i leataobh."
import.column: Colún
import.column.example: Mar shampla
import.column.target: Réimse
import.column.unnamed: Colún {{.Text}}
import.column.unmatched: Gan mheaitseáil
import.target.none: "Ar lár: roghnaigh réimse"
import.target.fields: Réimsí
import.target.others: Úsáidí eile
import.target.roles: Ainmneacha le ról
import.target.own-name: Coinnigh faoi ainm an cholúin féin, go príobháideach
import.target.ignored: Fág ar lár
import.target.files: Ainmneacha comhad le ceangal
import.target.latitude: Domhanleithead áite
import.target.longitude: Domhanfhad áite
import.lists: Liostaí le roinnt
import.lists.text: Cuir tic le réimse chun a liostaí a roinnt ina luachanna ar leith. Fanann tréimhsí, pointí agus boscaí slán i gcónaí.
import.lists.none: Níl cuma liosta ar aon luach leis an deighilteoir seo.
import.separator: Deighilteoir
import.separator.semicolon: Leathstad ( ; )
import.separator.bar: Barra ( | )
import.separator.bars: Dhá bharra ( || )
import.separator.comma: Camóg ( , )
import.list:
  one: Roinn {{.Field}} ({{.Figure}} liosta)
  two: Roinn {{.Field}} ({{.Figure}} liosta)
  few: Roinn {{.Field}} ({{.Figure}} liosta)
  many: Roinn {{.Field}} ({{.Figure}} liosta)
  other: Roinn {{.Field}} ({{.Figure}} liosta)
import.list.becomes: Athraítear “{{.Text}}” go
import.placed: Cá dtéann gach comhad
import.placed.attached: Le ceangal ({{.Figure}})
import.placed.missing: Ainmnithe, ach ar iarraidh ({{.Figure}})
import.placed.left-over: Fágtha ({{.Figure}})
import.placed.file: Comhad
import.placed.record: Taifead
import.remarks: Fágtha ar lár, deisithe nó amhrasach
import.remarks.see:
  one: Léigh {{.Figure}} nóta roimh an iompórtáil.
  two: Léigh {{.Figure}} nóta roimh an iompórtáil.
  few: Léigh {{.Figure}} nóta roimh an iompórtáil.
  many: Léigh {{.Figure}} nóta roimh an iompórtáil.
  other: Léigh {{.Figure}} nóta roimh an iompórtáil.
import.remarks.kept: "Nótaí ar ar fágadh ar lár, ar deisíodh nó a raibh amhras faoi ({{.Figure}})"
import.remarks.none: Ní fhágfaí aon rud ar lár.
import.remarks.more:
  one: "{{.Figure}} eile mar seo"
  two: "{{.Figure}} eile mar seo"
  few: "{{.Figure}} eile mar seo"
  many: "{{.Figure}} eile mar seo"
  other: "{{.Figure}} eile mar seo"
import.remarks.unlisted: agus {{.Figure}} eile
import.changes: Athruithe
import.changes.more:
  one: Tá athruithe ar {{.Figure}} taifead eile.
  two: Tá athruithe ar {{.Figure}} thaifead eile.
  few: Tá athruithe ar {{.Figure}} thaifead eile.
  many: Tá athruithe ar {{.Figure}} dtaifead eile.
  other: Tá athruithe ar {{.Figure}} taifead eile.
import.change.to: Athraítear {{.From}} go {{.To}}
import.change.none: faic
import.published: Foilsithe
import.published.true: tá
import.published.false: níl
import.unavailable: Marcáilte nach bhfuil sé ar fáil
import.first:
  one: An taifead nua
  two: Na chéad taifid nua ({{.Count}})
  few: Na chéad taifid nua ({{.Count}})
  many: Na chéad taifid nua ({{.Count}})
  other: Na chéad taifid nua ({{.Count}})

import.former-name: “{{.From}}” a bhíodh ar a bhailiúchán féin, “{{.To}}”, mar sin fanann sé ansin. Chun é a bhogadh go dtí an “{{.From}}” atá ann anois, úsáid a fhoirm nó athrú baisce.
