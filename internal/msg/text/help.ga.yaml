help.title: Cabhair
help.new-tab: Osclaítear i gcluaisín nua é
help.contents: Clár ábhair
help.on-this-page: Ar an leathanach seo
help.language: Níl an lámhleabhar ar fáil ach i mBéarla.
help.search: Cuardaigh sa lámhleabhar
help.found: Torthaí ar “{{.Text}}”
help.none: Níl na focail sin go léir in aon chuid den lámhleabhar. Bain triail as níos lú focal, i mBéarla, nó féach ar an gclár ábhair.

checklist.heading: Socraigh do chatalóg
checklist.progress: "{{.Count}} as {{.Total}} déanta"
checklist.done: Déanta
checklist.put-away: Cuir an liosta seo i leataobh
checklist.step.institution: Ainmnigh d’institiúid
checklist.step.institution.hint: Tabhair a hainm, agus roghnaigh an caighdeán a leanfaidh taifid nua.
checklist.step.collection: Cruthaigh bailiúchán
checklist.step.collection.hint: Cuireann sé taifid le chéile, agus líonann sé isteach a bhfuil i gcoiteann acu.
checklist.step.record: Déan cur síos ar an gcéad taifead
checklist.step.record.hint: Taispeánann an fhoirm a bhfuil fós de dhíth air agus tú ag clóscríobh.
checklist.step.colleague: Tabhair cuireadh do chomhghleacaí
checklist.step.colleague.hint: Faigheann gach duine a chuntas féin.
checklist.step.backup: Coinnigh cúltaca in áit eile
checklist.step.backup.hint: Beidh cóip ar dhiosca eile slán má theipeann ar an gceann seo.
