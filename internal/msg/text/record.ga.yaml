list.count:
  one: "{{.Figure}} taifead"
  two: "{{.Figure}} thaifead"
  few: "{{.Figure}} thaifead"
  many: "{{.Figure}} dtaifead"
  other: "{{.Figure}} taifead"
list.choose-profile: Roghnaigh próifíl
list.title: Taifead
list.unshown: Gan phictiúr
list.creator: Cruthaitheoir
list.date: Dáta
list.readiness: Ullmhacht
list.changed: Athrú deireanach
list.ready: Réidh
list.ready-but: Réidh · {{.Count}} le seiceáil
list.not-ready: Níl réidh · {{.Count}} le déanamh
list.empty: Tá an chatalóg folamh
list.empty.text: Déanann gach taifead cur síos ar mhír amháin, amhail grianghraf, litir nó taifeadadh. Tosaigh le ceann de do chuid féin, nó féach ar roinnt samplaí cumtha ar dtús.
list.empty.describe: Déan cur síos ar mhír
list.empty.examples: Cuir taifid shamplacha leis
list.empty.viewer: Beidh taifid le feiceáil anseo nuair a bheidh cuid sábháilte ag catalógaí.
list.examples-added:
  one: Cuireadh {{.Count}} taifead leis mar shamplaí. Tá ceann amháin gan chríochnú d’aon ghnó; cuir in eagar é chun an chomhairle a fheiceáil. Scrios iad am ar bith.
  two: Cuireadh {{.Count}} thaifead leis mar shamplaí. Tá ceann amháin gan chríochnú d’aon ghnó; cuir in eagar é chun an chomhairle a fheiceáil. Scrios iad am ar bith.
  few: Cuireadh {{.Count}} thaifead leis mar shamplaí. Tá ceann amháin gan chríochnú d’aon ghnó; cuir in eagar é chun an chomhairle a fheiceáil. Scrios iad am ar bith.
  many: Cuireadh {{.Count}} dtaifead leis mar shamplaí. Tá ceann amháin gan chríochnú d’aon ghnó; cuir in eagar é chun an chomhairle a fheiceáil. Scrios iad am ar bith.
  other: Cuireadh {{.Count}} taifead leis mar shamplaí. Tá ceann amháin gan chríochnú d’aon ghnó; cuir in eagar é chun an chomhairle a fheiceáil. Scrios iad am ar bith.

record.untitled: Gan teideal
record.number: Taifead {{.Number}}
record.created: Cruthaithe {{.When}}
record.modified: Athraithe {{.When}} ag {{.Name}}
record.edit: Cuir in eagar
record.duplicate: Déan cóip
record.download: Íoslódáil
record.copied: Seo cóip de thaifead {{.Number}}, nár sábháladh fós. Athraigh a bhfuil éagsúil, agus sábháil mar thaifead nua í.
record.copied.without-files: Seo cóip de thaifead {{.Number}}, gan a chuid comhad ná a sonraí, nár sábháladh fós. Athraigh a bhfuil éagsúil, agus sábháil mar thaifead nua í.
record.editing-binned: Tá an taifead seo sa bhosca bruscair. Má shábhálann tú athrú, tabharfar ar ais é.
record.no-profile: Níl aon phróifíl ann darb ainm “{{.Text}}”.
record.no-format: Níl aon fhormáid ann darb ainm “{{.Text}}”.

record.download.others: Formáidí eile
refused.heading: Dhiúltódh {{.Name}} don chomhad seo
refused.complete: Críochnaigh an taifead
refused.force: Íoslódáil mar sin féin

history.heading: Stair
history.revision: Leagan {{.Number}}
history.by.created: Cruthaithe ag {{.Name}}, {{.When}}
history.by.imported: Iompórtáilte ag {{.Name}}, {{.When}}
history.by.edited: Athraithe ag {{.Name}}, {{.When}}
history.by.approved: Ceadaithe ag {{.Name}}, {{.When}}
history.by.returned: Curtha ar ais ag {{.Name}}, {{.When}}
history.by.restored: Athchóirithe ó leagan níos luaithe ag {{.Name}}, {{.When}}
history.by.binned: Curtha sa bhosca bruscair ag {{.Name}}, {{.When}}
history.by.unbinned: Tugtha ar ais ón mbosca bruscair ag {{.Name}}, {{.When}}
history.current: Reatha
history.restore: Athchóirigh leagan {{.Number}}
history.restored: Athchóiríodh leagan {{.Number}}. Tá an leagan a bhí ann roimhe sa stair fós.
history.collection-removed: Ag an leagan sin bhí an taifead in “{{.Name}}”, a baineadh ó shin. Fanann sé san áit a bhfuil sé anois.
history.profile: Athraíodh an phróifíl go {{.Name}}.
history.added: Curtha leis
history.removed: Bainte
history.reordered: "Ord nua:"

bin.heading: Bosca bruscair
bin.text: Fanann taifid scriosta anseo, lena stair, go dtí go bhfolmhaíonn riarthóir an bosca bruscair. Oscail ceann chun é a thabhairt ar ais.
bin.is-empty: Tá an bosca bruscair folamh
bin.move: Scrios
bin.moved: Tá taifead {{.Number}} sa bhosca bruscair anois.
bin.holds: Tá an taifead seo sa bhosca bruscair.
bin.return: Tabhair ar ais
bin.returned: Tá taifead {{.Number}} ar ais sa chatalóg.
bin.empty: Folmhaigh an bosca bruscair…
bin.empty.warning: Scriosfar na taifid agus a stair ar fad. Ní féidir iad a thabhairt ar ais ach le cúltaca.
bin.empty.confirm:
  one: Scrios {{.Figure}} taifead go buan
  two: Scrios {{.Figure}} thaifead go buan
  few: Scrios {{.Figure}} thaifead go buan
  many: Scrios {{.Figure}} dtaifead go buan
  other: Scrios {{.Figure}} taifead go buan
bin.emptied:
  one: Scriosadh {{.Figure}} taifead go buan.
  two: Scriosadh {{.Figure}} thaifead go buan.
  few: Scriosadh {{.Figure}} thaifead go buan.
  many: Scriosadh {{.Figure}} dtaifead go buan.
  other: Scriosadh {{.Figure}} taifead go buan.
