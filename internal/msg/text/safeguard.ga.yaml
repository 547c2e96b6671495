safeguard.warning.old: Tá an chóip shlán is déanaí den chatalóg sa dara fillteán níos mó ná seachtain d’aois.
safeguard.warning.never: Ní dhearnadh cóip shlán den chatalóg sa dara fillteán fós.
safeguard.warning.damaged: "Comhaid cheangailte atá lochtach nó ar iarraidh: {{.Figure}}."
safeguard.warning.link: Téigh chuig Cúltacaí

second.heading: An dara fillteán
second.text: Is féidir le Clárú cóip iomlán den chatalóg a choinneáil ar dhiosca eile, diosca USB mar shampla, agus í a thabhairt cothrom le dáta gach lá. Tá taifid phríobháideacha agus na cuntais sa chóip, mar sin coinnigh an diosca in áit shábháilte.
second.none-offered: Chun ceann a úsáid, ainmníonn bainisteoir an tsuímh é le --backup-to. Má thosaíonn tú Clárú le déchliceáil, plugáil diosca isteach agus lódáil an leathanach seo arís.
second.folder: Fillteán
second.choose: Úsáid an fillteán seo
second.change: Athraigh an fillteán nó an diosca
second.change.text: Chun dhá dhiosca a úsáid ar a seal, plugáil an ceann eile isteach agus roghnaigh a fhillteán. Aithneoidh Clárú an dá cheann ansin.
second.same-disk: Tá sé ar dhiosca an ríomhaire seo féin, mar sin d’fhéadfaí é a chailleadh leis an gcatalóg.
second.same-disk.accept: Úsáid é fiú má tá sé ar dhiosca an ríomhaire seo féin
second.place: Déantar cóip gach lá san fhillteán {{.Name}}.
second.good: "An chóip shlán is déanaí a rinneadh agus a seiceáladh: {{.When}}."
second.no-copy: Níl aon chóip shlán ann fós.
second.copying: Tá cóip á déanamh. Fág an diosca plugáilte isteach.
second.reload: Féach an bhfuil sí críochnaithe
second.lacks: "Comhaid cheangailte a fágadh ar lár, mar nár aimsíodh cóip shlán díobh: {{.Figure}}."
second.copy: Cóipeáil anois
second.stop: Éirigh as an bhfillteán seo a úsáid
second.stopped: Ní dhéanfar a thuilleadh cóipeanna sa dara fillteán. Fágadh na cinn atá ann mar a bhí siad.
second.restoring: Chun í a athchóiriú ar ríomhaire ar bith, tabhair an comhad zip is déanaí san fhillteán sin don ordú “claru restore”.
second.not-chosen: Níor athraíodh aon rud

second.problem.not-offered: Níor cheadaigh bainisteoir an tsuímh cúltacaí san fhillteán {{.Name}}. Roghnaigh fillteán eile, nó iarr air é a ainmniú le --backup-to.
second.problem.no-folder: Níl an fillteán {{.Name}} ann. Plugáil an diosca isteach, agus bain triail eile as.
second.problem.same-disk: Tá {{.Name}} ar dhiosca an ríomhaire seo féin. Más diosca eile ba cheart a bheith ann, níl sé plugáilte isteach. Más mian leat é a úsáid mar sin féin, cuir tic sa bhosca.
second.problem.unplugged: Níl an diosca plugáilte isteach ag {{.Name}}, nó níl fillteán na catalóige seo air. Tosóidh an chóipeáil laistigh de nóiméad nuair a bheidh sé ar ais.
second.problem.full: Ní raibh spás don chóip san fhillteán {{.Name}}. Déan spás ar an diosca sin, nó roghnaigh ceann níos mó. Tá na cóipeanna roimhe seo mar a bhí siad.
second.problem.read-only: Níl cead ag Clárú scríobh san fhillteán {{.Name}}. Deimhnigh nach bhfuil an diosca faoi ghlas ná inléite amháin, agus go bhfuil cead scríofa ann ag an gcuntas a ritheann Clárú.
second.problem.too-large: Níl an chóip san fhillteán {{.Name}} iomlán, mar tá comhad rómhór don diosca sin. Ní ghlacann diosca FAT32 le comhad 4 GB nó níos mó. Úsáid diosca exFAT, NTFS nó ext4.
second.problem.misread: Ní hionann an méid a léadh ar ais ó {{.Name}} agus an méid a scríobhadh. B’fhéidir go bhfuil ag teip ar an diosca, mar sin bain triail as ceann eile.
second.problem.other: "Níorbh fhéidir an chóip a dhéanamh san fhillteán {{.Name}}: {{.Detail}}"

file-check.heading: Comhaid cheangailte a sheiceáil
file-check.text: Gach ceithre seachtaine léann Clárú gach comhad ceangailte, cúpla ceann sa turas, lena chinntiú nár athraigh sé.
file-check.progress: Tá {{.Count}}% den bhabhta seo déanta.
file-check.finished: "Deireadh an bhabhta iomláin is déanaí: {{.When}}."
file-check.sound: Ní fios aon chomhad a bheith lochtach.
file-check.damaged: Comhaid atá lochtach nó ar iarraidh
file-check.damaged.text: Is féidir le Clárú comhad a chur ar ais ó chúltaca a bhfuil cóip shlán ann. Plugáil an diosca cúltaca isteach ar dtús, má tá ceann agat. Nó uaslódáil an bunchomhad, nach nglactar leis ach amháin más é an comhad céanna go díreach é.
file-check.missing: Ar iarraidh
file-check.altered: Lochtach
file-check.record: Taifead {{.Number}}
file-check.draft: Dréacht
file-check.more: "Cinn eile nach bhfuil ar an liosta: {{.Figure}}."
file-check.put-back: Cuir ar ais ó chúltaca
file-check.put-all-back: Cuir iad go léir ar ais ó chúltaca
file-check.original: "An bunchomhad: {{.Name}}"
file-check.upload: Uaslódáil an bunchomhad
file-check.mended: "Comhaid a cuireadh ar ais agus a seiceáladh: {{.Figure}}."
file-check.no-copy: "Comhaid nach bhfuil cóip shlán díobh in aon chúltaca atá ar fáil: {{.Figure}}. Plugáil an diosca cúltaca isteach agus bain triail eile as, nó uaslódáil an bunchomhad."
file-check.not-original: Ní hé sin go díreach an comhad a ceanglaíodh, mar sin níor athraíodh aon rud.
file-check.no-upload: Níor tháinig comhad iomlán, mar sin níor athraíodh aon rud. Roghnaigh an bunchomhad, agus bain triail eile as.
