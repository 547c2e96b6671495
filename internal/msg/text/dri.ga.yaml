problem.dri-address-malformed: "Ní ghlacfaidh DRI leis seo mar sheoladh gréasáin mar gheall ar an gcaoi a bhfuil sé scríofa. Lorg lúibíní cearnacha, % fánach nó an dara #."
problem.dri-box-projection: Ní chuireann DRI bosca ar an léarscáil ach i gcéimeanna WGS84, mar sin ní bheidh an ceann seo ({{.Detail}}) uirthi.
problem.dri-date-address: Measfaidh DRI gur dáta nach féidir a léamh é an seoladh gréasáin seo, mar tosaíonn sé le ceannlitreacha.
problem.dri-date-no-end: Níl aon deireadh leis an dáta seo, mar sin caillfidh cuardach de réir dáta in DRI é ar fad nó a bhunús. Líon isteach Deireadh.
problem.dri-date-no-start: Níl aon tús leis an dáta seo, mar sin ní aimseoidh cuardach de réir dáta in DRI é. Líon isteach Tús.
problem.dri-date-year: Ní chuardaíonn DRI ach blianta suas le ceithre dhigit. Taispeánfaidh sé an dáta seo, ach ní aimseoidh cuardach de réir dáta é.
problem.dri-name-changed: "Ní féidir le DRI an t-ainm seo a léamh leis an bponcaíocht atá ann. Scríobhfar mar seo é: “{{.Detail}}”."
problem.dri-point-projection: Ní chuireann DRI pointe ar an léarscáil ach i gcéimeanna WGS84, in ITM nó in ING, mar sin ní bheidh an ceann seo ({{.Detail}}) uirthi.
problem.dri-role-as-contributor: Níl an ról seo ar liosta DRI. Scríobhfar mar an rannchuiditheoir “{{.Detail}}” é.
problem.dri-scheme-unknown: Níl an scéim {{.Detail}} ar liosta DRI, mar sin beidh an luach seo sa chomhad gan í.
problem.dri-scheme-with-language: Glacann DRI le teanga nó le scéim, ach ní leis an dá rud. Coinneoidh an comhad an teanga agus fágfar {{.Detail}} ar lár.
problem.dri-term-left-out: Níl aon áit i gcomhad DRI le haghaidh {{.Detail}}. Fanann an luach seo sa taifead, ach fágtar as an gcomhad é.
problem.dri-type-collection: Déanann DRI bailiúchán de thaifead den chineál Collection. Roghnaigh cineál eile más mír amháin é seo.

fix.dri-remove-language: Bain an teanga agus coinnigh {{.Detail}}
fix.dri-respell-address: "Scríobh mar seo é: {{.Detail}}"
