problem.dri-address-malformed: Ní ghlacfaidh DRI leis seo mar sheoladh gréasáin mar gheall ar an gcaoi a bhfuil sé scríofa. Lorg spás nó idirstad fánach.
problem.dri-address-as-name: Measfaidh DRI gur ainm duine eile é an seoladh seo. Tabhair an t-ainm, agus an seoladh mar nasc leis.
problem.dri-box-projection: Ní chuireann DRI bosca ar an léarscáil ach i gcéimeanna WGS84, mar sin ní bheidh an ceann seo ({{.Detail}}) uirthi.
problem.dri-box-reversed: Dhiúltódh DRI don limistéar seo, mar tá a imeall thuaidh faoi bhun a imill theas.
problem.dri-date-address: Measfaidh DRI gur dáta nach féidir a léamh é nasc an luacha seo, mar ní seoladh gréasáin é.
problem.dri-date-no-end: Níl aon deireadh leis an dáta seo, mar sin caillfidh cuardach de réir dáta in DRI é ar fad nó a bhunús. Líon isteach Deireadh.
problem.dri-date-no-start: Níl aon tús leis an dáta seo, mar sin ní aimseoidh cuardach de réir dáta in DRI é. Líon isteach Tús.
problem.dri-date-year: Ní chuardaíonn DRI ach blianta suas le ceithre dhigit. Taispeánfaidh sé an dáta seo, ach ní aimseoidh cuardach de réir dáta é.
problem.dri-logainm-address: Ní chuireann DRI seoladh Logainm ar an léarscáil ach san fhoirm data.logainm.ie.
problem.dri-name-changed: "Ní féidir le DRI an t-ainm seo a léamh leis an bponcaíocht atá ann. Scríobhfar mar seo é: “{{.Detail}}”."
problem.dri-person-address: Ní ghlacann DRI le seoladh ar bith le hainm ach ORCID. Fanann an ceann seo sa taifead, ach fágtar as an gcomhad é.
problem.dri-place-not-degrees: Dhiúltódh DRI don áit seo, mar tá na huimhreacha rómhór le bheith ina gcéimeanna. Más méadair iad, abair cén eangach.
problem.dri-place-not-number: Dhiúltódh DRI don áit seo, mar ní féidir comhordanáid a léamh mar uimhir.
problem.dri-place-off-grid: Ní féidir le DRI an áit seo a mhapáil, mar ní suíomh iomlán iad na huimhreacha ar an eangach atá luaite.
problem.dri-point-projection: Ní chuireann DRI pointe ar an léarscáil ach i gcéimeanna WGS84, in ITM nó in ING, mar sin ní bheidh an ceann seo ({{.Detail}}) uirthi.
problem.dri-role-as-contributor: Níl an ról seo ar liosta DRI. Scríobhfar mar an rannchuiditheoir “{{.Detail}}” é.
problem.dri-scheme-unknown: Níl an scéim {{.Detail}} ar liosta DRI, mar sin beidh an luach seo sa chomhad gan í.
problem.dri-scheme-with-language: Glacann DRI le teanga nó le scéim, ach ní leis an dá rud. Coinneoidh an comhad an teanga agus fágfar {{.Detail}} ar lár.
problem.dri-term-left-out: Níl aon áit i gcomhad DRI le haghaidh {{.Detail}}. Fanann an luach seo sa taifead, ach fágtar as an gcomhad é.
problem.dri-type-collection: Déanann DRI bailiúchán de thaifead den chineál Collection. Roghnaigh cineál eile más mír amháin é seo. Más é taifead an bhailiúcháin féin é, fág mar atá é.
problem.dri-type-unlisted: "Cuir ceann de chineálacha DRI féin leis freisin, nó ní chuirfidh sé an taifead ar aghaidh chuig Europeana: Íomhá shocair, Téacs, Fuaim, Íomhá ghluaisteach, 3D, Tacar sonraí, Bogearraí nó Acmhainn idirghníomhach."

fix.dri-remove-language: Bain an teanga agus coinnigh {{.Detail}}
fix.dri-respell-address: "Scríobh mar seo é: {{.Detail}}"
fix.dri-add-type: Cuir {{.Detail}} leis
fix.dri-decimal-point: Cuir pointí deachúlacha in ionad na gcamóg
fix.dri-in-degrees: Is céimeanna iad seo
fix.dri-on-grid: Is méadair iad seo ar eangach {{.Detail}}
fix.dri-swap-coordinates: Malartaigh ó thuaidh agus soir
fix.dri-swap-edges: Malartaigh an t-imeall thuaidh agus an t-imeall theas
