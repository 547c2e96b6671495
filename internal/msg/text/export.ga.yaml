exporting.heading:
  one: Easpórtáil {{.Figure}} taifead
  two: Easpórtáil {{.Figure}} thaifead
  few: Easpórtáil {{.Figure}} thaifead
  many: Easpórtáil {{.Figure}} dtaifead
  other: Easpórtáil {{.Figure}} taifead
exporting.back: Ar ais chuig na taifid
exporting.none: Níl aon taifead anseo le heaspórtáil.
exporting.all: Seo gach taifead nach bhfuil sa bhosca bruscair. Roghnaigh formáid.
exporting.some: Seo na cinn ar chuir tú tic leo nó a chuardaigh tú.
exporting.all-instead: Easpórtáil an chatalóg iomlán ina ionad

exporting.whole: Le ceartú nó le coinneáil
exporting.whole.hint: Íoslódáiltear iad seo láithreach. Bíonn gach taifead iontu, réidh nó ná bíodh, agus na luachanna príobháideacha freisin.
exporting.standards: Do thaisclann
exporting.standards.hint: Feicfidh tú ar dtús cé na taifid nach bhfuil réidh di.
exporting.general: Do chatalóga agus do shuíomhanna eile
exporting.general.hint: Feicfidh tú ar dtús aon rud nach bhfuil áit dó san fhormáid.

exporting.about.xlsx: Ró do gach taifead. Ceartaigh in Excel nó in LibreOffice é agus iompórtáil arís é, agus ní chuirfear i bhfeidhm ach do chuid athruithe.
exporting.about.csv: Na rónna céanna mar ghnáth-théacs, d’aon chlár scarbhileog.
exporting.about.json: Gach rud atá sna taifid, do Clárú eile nó do script.
exporting.about.bagit: Zip de na taifid iomlána agus dá gcomhaid cheangailte go léir, le suimeanna seiceála, le coinneáil go fadtéarmach. Tá luachanna príobháideacha agus taifid dhúnta ann, mar sin cuir in áit é nach féidir ach leis an bhfoireann é a oscailt.
exporting.about.dri: Zip ina bhfuil comhad do gach taifead, mar a ghlacann Taisclann Dhigiteach na hÉireann leo ceann ar cheann.
exporting.about.dri-batch: Zip de na taifid agus dá gcomhaid cheangailte go léir, leagtha amach do bhaisc-ionghabháil Thaisclann Dhigiteach na hÉireann.
exporting.about.dri-2015: Zip ina bhfuil comhad do gach taifead. Diúltaíonn bogearraí DRI don leagan seo, mar sin ná roghnaigh é mura n-iarrtar ort é.
exporting.about.western-states: Zip ina bhfuil comhad do gach taifead, le lipéid chaighdeán Western States.
exporting.about.ipsms: Zip ina bhfuil clibeanna gach taifid, le greamú i leathanach gréasáin de chuid sheirbhís phoiblí na hÉireann.
exporting.about.dspace: Zip ina bhfuil comhad do gach taifead, le haghaidh DSpace nó CurateND.
exporting.about.dspace-saf: Zip de na taifid agus dá gcomhaid cheangailte go léir, a iompórtálann DSpace gan aon réimsí nua.
exporting.about.oai_dc: Zip ina bhfuil comhad do gach taifead, sna cúig bhuneilimint déag is féidir le formhór na gcóras a léamh.
exporting.about.html: Zip ina bhfuil clibeanna gach taifid, le greamú in aon leathanach gréasáin.
exporting.about.marcxml: Comhad amháin de thaifid MARC 21, do chatalóg leabharlainne.
exporting.about.mods: Comhad amháin do leabharlann dhigiteach a úsáideann MODS, amhail Islandora.
exporting.about.ead: Comhad amháin ina bhfuil na taifid faoina mbailiúcháin, do chóras cartlainne amhail AtoM nó ArchivesSpace.
exporting.about.handlist: Leathanach gréasáin amháin ina bhfuil na taifid faoina mbailiúcháin, in ord tagartha. Oscail i mbrabhsálaí é chun é a phriontáil.
exporting.restricted.hint.ead: Liostaítear iad seo lena gcur síos, agus marcáiltear srianta iad. Léigh iad sula dtugann tú an comhad d’aon duine.
exporting.restricted.hint.handlist: Liostaítear iad seo lena gcur síos, agus marcáiltear srianta iad. Léigh iad sula dtugann tú an comhad d’aon duine.
bundle.listed: Tá an taifead dúnta nó faoi lánchosc, agus liostaítear a chur síos mar sin féin.
export.thumbnails: Níl mionsamhlacha ach i lámhliosta. Cuir --to handlist leis, nó fág an bhratach ar lár.
handlist.title: Lámhliosta
handlist.contents: Clár
handlist.date: Dáta
handlist.untitled: "[Gan teideal]"
handlist.thumbnails: Mionsamhlacha
handlist.thumbnails.none: Gan aon cheann
handlist.thumbnails.public: De chomhaid phoiblí amháin
handlist.thumbnails.all: De gach comhad, iad siúd nach bhfuil poiblí san áireamh
exporting.about.jsonld: Comhad amháin de shonraí nasctha.

exporting.review:
  one: "Easpórtáil {{.Figure}} taifead: {{.Name}}"
  two: "Easpórtáil {{.Figure}} thaifead: {{.Name}}"
  few: "Easpórtáil {{.Figure}} thaifead: {{.Name}}"
  many: "Easpórtáil {{.Figure}} dtaifead: {{.Name}}"
  other: "Easpórtáil {{.Figure}} taifead: {{.Name}}"
exporting.other-format: Roghnaigh formáid eile
exporting.ready: Ní fhágfaí aon taifead ar lár.
exporting.refused:
  one: Tá {{.Figure}} taifead nach bhfuil réidh don fhormáid seo, agus d’fhágfaí ar lár é.
  two: Tá {{.Figure}} thaifead nach bhfuil réidh don fhormáid seo, agus d’fhágfaí ar lár iad.
  few: Tá {{.Figure}} thaifead nach bhfuil réidh don fhormáid seo, agus d’fhágfaí ar lár iad.
  many: Tá {{.Figure}} dtaifead nach bhfuil réidh don fhormáid seo, agus d’fhágfaí ar lár iad.
  other: Tá {{.Figure}} taifead nach bhfuil réidh don fhormáid seo, agus d’fhágfaí ar lár iad.
exporting.doubtful:
  one: Tá rud le seiceáil ag {{.Figure}} taifead a nglacfaí leis.
  two: Tá rud le seiceáil ag {{.Figure}} thaifead a nglacfaí leo.
  few: Tá rud le seiceáil ag {{.Figure}} thaifead a nglacfaí leo.
  many: Tá rud le seiceáil ag {{.Figure}} dtaifead a nglacfaí leo.
  other: Tá rud le seiceáil ag {{.Figure}} taifead a nglacfaí leo.
exporting.repeats:
  one: Tá an t-aitheantóir céanna ag {{.Figure}} taifead is atá ag taifead eile san easpórtáil seo.
  two: Tá an t-aitheantóir céanna ag {{.Figure}} thaifead is atá ag taifead eile san easpórtáil seo.
  few: Tá an t-aitheantóir céanna ag {{.Figure}} thaifead is atá ag taifead eile san easpórtáil seo.
  many: Tá an t-aitheantóir céanna ag {{.Figure}} dtaifead is atá ag taifead eile san easpórtáil seo.
  other: Tá an t-aitheantóir céanna ag {{.Figure}} taifead is atá ag taifead eile san easpórtáil seo.
exporting.mend: Féach ar na fadhbanna san fhorléargas, agus deisigh ansin iad
exporting.private: Níl luachanna príobháideacha san áireamh.
exporting.download:
  one: Íoslódáil {{.Figure}} taifead
  two: Íoslódáil {{.Figure}} thaifead
  few: Íoslódáil {{.Figure}} thaifead
  many: Íoslódáil {{.Figure}} dtaifead
  other: Íoslódáil {{.Figure}} taifead
exporting.force:
  one: Íoslódáil mar sin féin é
  two: Íoslódáil iad go léir ({{.Figure}}) mar sin féin
  few: Íoslódáil iad go léir ({{.Figure}}) mar sin féin
  many: Íoslódáil iad go léir ({{.Figure}}) mar sin féin
  other: Íoslódáil iad go léir ({{.Figure}}) mar sin féin
exporting.reasons: Na rudaí is minice atá de dhíth
exporting.unready: Taifid nach bhfuil réidh
exporting.restricted: Taifid atá dúnta nó faoi lánchosc
exporting.restricted.hint.dri-batch: Tá na taifid seo agus a gcomhaid go léir sa bhaisc. Ní ón taifead a thógann DRI a chuid ceadanna, mar sin cuir srian orthu in DRI sula bhfoilsíonn tú ansin iad, nó fág ar lár iad.
exporting.restricted.hint.dspace-saf: Tá na taifid seo agus a gcomhaid go léir sa zip. Tá na comhaid marcáilte do riarthóirí DSpace amháin, ach taispeánfaidh DSpace an cur síos orthu. Iompórtáil isteach i mbailiúchán dúnta iad, agus ní trí shreabhadh oibre, nó fág ar lár iad.
exporting.restricted.hint.bagit: Tá na taifid seo agus a gcomhaid go léir sa zip. Cuir in áit é nach féidir ach leis an bhfoireann é a oscailt.
exporting.losses: Cad a bheadh in easnamh ar an gcomhad
exporting.records:
  one: "{{.Figure}} taifead"
  two: "{{.Figure}} thaifead"
  few: "{{.Figure}} thaifead"
  many: "{{.Figure}} dtaifead"
  other: "{{.Figure}} taifead"
exporting.more:
  one: Tá {{.Figure}} eile ann.
  two: Tá {{.Figure}} eile ann.
  few: Tá {{.Figure}} eile ann.
  many: Tá {{.Figure}} eile ann.
  other: Tá {{.Figure}} eile ann.
exporting.workbook: Leabhar oibre bán
exporting.no-collection: níl aon taifead le heaspórtáil i mbailiúchán darb ainm “{{.Name}}”.

bundle.in-catalogue: Taifead {{.Number}}
bundle.left-out: "Níl {{.Name}}{{if .Text}} ({{.Text}}){{end}} réidh, agus fágadh ar lár é:"
bundle.in-part: "Tá {{.Name}}{{if .Text}} ({{.Text}}){{end}} san áireamh, ach ní ina iomláine:"
bundle.caution: "Tá {{.Name}}{{if .Text}} ({{.Text}}){{end}} san áireamh, ach tá cúram de dhíth:"
bundle.restricted: Tá an taifead seo dúnta nó faoi lánchosc, agus ní ón taifead a thógann DRI a chuid ceadanna. Cuir srian air in DRI sula bhfoilsíonn tú ansin é.
bundle.logainm: Ní mhapálann DRI aon seoladh Logainm i mbaisc. Teastaíonn pointe léarscáile ó áit freisin le bheith ar an léarscáil.
bundle.dspace.restricted: Tá an taifead seo dúnta nó faoi lánchosc. Tá a chuid comhad marcáilte do riarthóirí DSpace amháin, ach taispeánfaidh DSpace an cur síos air. Iompórtáil isteach i mbailiúchán dúnta é, agus ní trí shreabhadh oibre, a dhéanann neamhaird de na marcanna.
bundle.bag.restricted: Tá an taifead seo dúnta nó faoi lánchosc. Cuir an mála in áit nach féidir ach leis an bhfoireann é a oscailt.
bundle.bag.description: Cóip chaomhnaithe de thaifid chatalóige agus dá gcomhaid. Tá luachanna príobháideacha inti, agus níl sí le foilsiú.
bundle.dspace.not-public: Tá comhad nach bhfuil poiblí marcáilte do riarthóirí DSpace amháin, cé go bhféadfadh a ainm a bheith le feiceáil. Ná hiompórtáil trí shreabhadh oibre, a dhéanann neamhaird den mharc.
bundle.nothing-left-out: Níor fágadh aon rud ar lár.
bundle.no-place: Níl aon áit don réimse {{.Field}} san fhormáid seo.
bundle.files-missing: Tá comhad ceangailte ar iarraidh ón bhfillteán sonraí.
bundle.file-missing: Níor aimsíodh an comhad ceangailte {{.Name}}, agus fágadh ar lár é.
bundle.file-damaged: Tá an comhad {{.Name}} de thaifead {{.Number}} lochtach, mar sin níor críochnaíodh an bhaisc. Ceangail arís é, nó athchóirigh ó chúltaca é.
bundle.name-here: Ainm sa bhaisc seo
bundle.name-before: Ainm sa chatalóg
