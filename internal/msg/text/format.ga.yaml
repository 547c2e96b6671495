format.dri: DRI XML
format.dri-batch: Baisc DRI, le comhaid cheangailte
format.dri-2015: XML DRI mar atá i dtreoirlínte 2015, a ndiúltaíonn bogearraí DRI dó
format.western-states: Western States XML
format.ipsms: Meiteachlibeanna IPSMS
format.dspace: DSpace XML
format.dspace-saf: Cartlann Shimplí DSpace, le comhaid cheangailte
format.oai_dc: Dublin Core simplí in XML (oai_dc)
format.html: Meiteachlibeanna HTML
format.marcxml: MARCXML
format.mods: MODS
format.jsonld: JSON-LD
format.ead: Áis aimsithe EAD 2002
format.handlist: Lámhliosta, le léamh nó le priontáil
format.xlsx: Leabhar oibre Excel
format.csv: Scarbhileog CSV
format.json: JSON
format.bagit: Cóip chaomhnaithe (BagIt), le comhaid cheangailte agus luachanna príobháideacha

read-error.empty: "{{.Name}}, líne {{.Line}}: níl aon taifead sa chomhad."
read-error.ends-early: "{{.Name}}, líne {{.Line}}: críochnaíonn an comhad i lár taifid. D’fhéadfadh cuid de a bheith ar iarraidh."
read-error.input: "{{.Name}}, líne {{.Line}}: níorbh fhéidir an comhad a léamh ({{.Detail}})."
read-error.unknown-format: "{{.Name}}, líne {{.Line}}: ní féidir comhad den chineál seo a oscailt. Úsáid scarbhileog (CSV nó .xlsx), XML (Dublin Core, MODS, MARCXML, EAD nó Omeka), leathanach gréasáin le meiteachlibeanna Dublin Core, nó JSON."
read-error.not-utf8: "{{.Name}}, líne {{.Line}}: ní UTF-8 é an téacs, agus ní ainmníonn an comhad aon ionchódú eile. Sábháil mar UTF-8 é agus bain triail eile as."
read-error.unknown-encoding: "{{.Name}}, líne {{.Line}}: ní aithnítear an t-ionchódú “{{.Text}}”. Sábháil an comhad mar UTF-8 agus bain triail eile as."

read-error.too-large: "{{.Name}}, líne {{.Line}}: tá an comhad níos mó ná an teorainn, {{.Count}} GB."
read-error.too-deep: "{{.Name}}, líne {{.Line}}: tá an neadú níos doimhne ná an teorainn, {{.Figure}} leibhéal."
read-error.too-long:
  one: "{{.Name}}, líne {{.Line}}: tá luach nó sliocht eile níos faide ná an teorainn, {{.Figure}} carachtar."
  two: "{{.Name}}, líne {{.Line}}: tá luach nó sliocht eile níos faide ná an teorainn, {{.Figure}} charachtar."
  few: "{{.Name}}, líne {{.Line}}: tá luach nó sliocht eile níos faide ná an teorainn, {{.Figure}} charachtar."
  many: "{{.Name}}, líne {{.Line}}: tá luach nó sliocht eile níos faide ná an teorainn, {{.Figure}} gcarachtar."
  other: "{{.Name}}, líne {{.Line}}: tá luach nó sliocht eile níos faide ná an teorainn, {{.Figure}} carachtar."
read-error.too-many-attributes:
  one: "{{.Name}}, líne {{.Line}}: tá níos mó ná an teorainn, {{.Figure}} aitreabúid, ag eilimint."
  two: "{{.Name}}, líne {{.Line}}: tá níos mó ná an teorainn, {{.Figure}} aitreabúid, ag eilimint."
  few: "{{.Name}}, líne {{.Line}}: tá níos mó ná an teorainn, {{.Figure}} aitreabúid, ag eilimint."
  many: "{{.Name}}, líne {{.Line}}: tá níos mó ná an teorainn, {{.Figure}} n-aitreabúid, ag eilimint."
  other: "{{.Name}}, líne {{.Line}}: tá níos mó ná an teorainn, {{.Figure}} aitreabúid, ag eilimint."
read-error.too-many-files:
  one: "{{.Name}}, líne {{.Line}}: tá níos mó ná an teorainn, {{.Figure}} comhad, ceangailte leis an taifead."
  two: "{{.Name}}, líne {{.Line}}: tá níos mó ná an teorainn, {{.Figure}} chomhad, ceangailte leis an taifead."
  few: "{{.Name}}, líne {{.Line}}: tá níos mó ná an teorainn, {{.Figure}} chomhad, ceangailte leis an taifead."
  many: "{{.Name}}, líne {{.Line}}: tá níos mó ná an teorainn, {{.Figure}} gcomhad, ceangailte leis an taifead."
  other: "{{.Name}}, líne {{.Line}}: tá níos mó ná an teorainn, {{.Figure}} comhad, ceangailte leis an taifead."
read-error.too-many-values: "{{.Name}}, líne {{.Line}}: tá níos mó ná an teorainn, {{.Figure}} luach, sa taifead."

read-error.repeated: "{{.Name}}, líne {{.Line}}: tugtar “{{.Text}}” faoi dhó. Coinnigh ceann amháin díobh."
read-error.json-no-file-name: "{{.Name}}, líne {{.Line}}: níl aon “name” ag comhad ceangailte."
read-error.json-no-term: "{{.Name}}, líne {{.Line}}: níl aon “term”, amhail dc:title, ag luach."
read-error.json-no-values: "{{.Name}}, líne {{.Line}}: ní taifead é an réad JSON seo, mar níl aon “values” aige."
read-error.json-syntax: "{{.Name}}, líne {{.Line}}: tá an JSON briste anseo. Lorg camóg, comhartha athfhriotail nó lúibín atá ar iarraidh nó sa bhreis."
read-error.json-want-boolean: "{{.Name}}, líne {{.Line}}: caithfidh “{{.Text}}” a bheith true nó false."
read-error.json-want-list: "{{.Name}}, líne {{.Line}}: caithfidh “{{.Text}}” a bheith ina liosta idir lúibíní cearnacha."
read-error.json-want-number: "{{.Name}}, líne {{.Line}}: caithfidh “{{.Text}}” a bheith ina shlánuimhir nach lú ná náid."
read-error.json-want-object: "{{.Name}}, líne {{.Line}}: caithfidh gach taifead, agus gach luach ann, a bheith ina réad idir lúibíní slabhracha."
read-error.json-want-text: "{{.Name}}, líne {{.Line}}: caithfidh “{{.Text}}” a bheith ina théacs idir comharthaí athfhriotail."

read-error.html-no-dublin-core: "{{.Name}}, líne {{.Line}}: níl aon mheiteachlib Dublin Core ar an leathanach, amhail <meta name=\"DC.Title\" content=\"…\">."
read-error.html-too-large: "{{.Name}}, líne {{.Line}}: tá an leathanach rómhór le léamh. Cóipeáil a mheiteachlibeanna isteach i gcomhad ar leith."

read-error.xml-ampersand: "{{.Name}}, líne {{.Line}}: tá & ann leis féin. In XML, scríobh mar &amp; é."
read-error.xml-attribute: "{{.Name}}, líne {{.Line}}: tá aitreabúid ann nach bhfuil scríofa mar name=\"value\", le comharthaí athfhriotail díreacha."
read-error.xml-declared-entity: "{{.Name}}, líne {{.Line}}: is aonán é {{.Text}} a fhógraíonn an comhad, agus ní leathnaítear iad sin riamh. Cuir a théacs ina áit."
read-error.xml-mismatch: "{{.Name}}, líne {{.Line}}: dúntar <{{.From}}> le </{{.To}}>. Caithfidh an dá ainm a bheith mar an gcéanna."
read-error.xml-harvest: "{{.Name}}, líne {{.Line}}: in áit taifead, thug an taisclann an freagra “{{.Text}}”."
read-error.xml-no-dublin-core: "{{.Name}}, líne {{.Line}}: níl Dublin Core, MODS, MARCXML ná mír Omeka taobh istigh de <{{.Text}}>. Easpórtáil na taifid mar Dublin Core (oai_dc) agus bain triail eile as."
read-error.unimarc: "{{.Name}}, líne {{.Line}}: is in UNIMARC atá an taifead seo, agus ní hionann brí dá réimsí agus do réimsí MARC 21. Easpórtáil na taifid mar MARC 21 nó Dublin Core agus bain triail eile as."
read-error.xml-syntax: "{{.Name}}, líne {{.Line}}: tá an XML briste anseo. Lorg clib gan chríochnú, nó < sa téacs ar cheart &lt; a bheith ina áit."
read-error.xml-unknown-entity: "{{.Name}}, líne {{.Line}}: ní aithníonn XML {{.Text}}. Clóscríobh an carachtar féin ina áit."

read-note.attribute: "Líne {{.Line}}: fágadh ar lár an aitreabúid {{.Text}} de chuid {{.Field}}."
read-note.control: "Líne {{.Line}}: baineadh carachtar rialúcháin dofheicthe as {{.Field}}, agus coinníodh na focail scartha."
read-note.empty: "Líne {{.Line}}: fágadh {{.Field}} ar lár, mar bhí sé folamh."
read-note.encoding: "Líne {{.Line}}: deir an comhad gur {{.Text}} é ach is UTF-8 é, agus léadh mar UTF-8 é."
read-note.legacy: "Líne {{.Line}}: ní ainmníonn an leathanach aon ionchódú agus ní UTF-8 é, mar sin léadh é in ionchódú Iarthar na hEorpa (Windows-1252). Má tá “{{.Text}}” mícheart, sábháil an leathanach mar UTF-8 agus bain triail eile as."
read-note.key: "Líne {{.Line}}: ní aithnítear an eochair “{{.Text}}”, agus fágadh ar lár í."
read-note.language: "Líne {{.Line}}: léadh an teanga {{.From}} mar {{.To}}."
read-note.language-any: "Líne {{.Line}}: léadh an teanga * mar luach gan teanga."
read-note.loose-text: "Líne {{.Line}}: níl “{{.Text}}” in aon réimse, agus fágadh ar lár é."
read-note.markup: "Líne {{.Line}}: baineadh na clibeanna as {{.Field}}, agus coinníodh a dtéacs."
read-note.more:
  one: Ó líne {{.Line}} ar aghaidh, deisíodh nó fágadh ar lár {{.Figure}} rud eile.
  two: Ó líne {{.Line}} ar aghaidh, deisíodh nó fágadh ar lár {{.Figure}} rud eile.
  few: Ó líne {{.Line}} ar aghaidh, deisíodh nó fágadh ar lár {{.Figure}} rud eile.
  many: Ó líne {{.Line}} ar aghaidh, deisíodh nó fágadh ar lár {{.Figure}} rud eile.
  other: Ó líne {{.Line}} ar aghaidh, deisíodh nó fágadh ar lár {{.Figure}} rud eile.
read-note.namespace: "Líne {{.Line}}: níl {{.From}} san ainmspás a thugann a réimír le fios, agus coinníodh mar {{.To}} é."
read-note.prefix: "Líne {{.Line}}: níl an réimír {{.Text}} fógartha, agus tugadh a gnáthchiall di."
read-note.stray-control: "Líne {{.Line}}: scipeáladh carachtar rialúcháin dofheicthe nach raibh in aon réimse."
read-note.deleted:
  one: Scipeáladh {{.Figure}} taifead atá scriosta de réir na bainte.
  two: Scipeáladh {{.Figure}} thaifead atá scriosta de réir na bainte.
  few: Scipeáladh {{.Figure}} thaifead atá scriosta de réir na bainte.
  many: Scipeáladh {{.Figure}} dtaifead atá scriosta de réir na bainte.
  other: Scipeáladh {{.Figure}} taifead atá scriosta de réir na bainte.
read-note.merged: "Líne {{.Line}}: is é {{.Field}} an dara cur síos in aon taifead bainte amháin, agus cuireadh a luachanna leis an gcéad cheann."
read-note.more-pages: "Líne {{.Line}}: seo leathanach amháin de bhaint níos faide. Tá tuilleadh taifead ar na leathanaigh eile."
read-note.no-dublin-core: "Líne {{.Line}}: níl aon Dublin Core sa taifead bainte “{{.Text}}”, agus fágadh ar lár é."
read-note.no-namespace: "Líne {{.Line}}: níl réimsí {{.Field}} in aon ainmspás Dublin Core, agus aithníodh óna n-ainmneacha iad."
read-note.other-tags:
  one: "Líne {{.Line}}: ní Dublin Core í an mheiteachlib {{.Text}}, agus fágadh ar lár í."
  two: "Líne {{.Line}}: fágadh ar lár {{.Figure}} mheiteachlib nach Dublin Core iad, ag tosú le {{.Text}}."
  few: "Líne {{.Line}}: fágadh ar lár {{.Figure}} mheiteachlib nach Dublin Core iad, ag tosú le {{.Text}}."
  many: "Líne {{.Line}}: fágadh ar lár {{.Figure}} meiteachlib nach Dublin Core iad, ag tosú le {{.Text}}."
  other: "Líne {{.Line}}: fágadh ar lár {{.Figure}} meiteachlib nach Dublin Core iad, ag tosú le {{.Text}}."
read-note.marc-kind: "Líne {{.Line}}: is do shealúchas nó do cheannteideal an taifead MARC seo agus ní chuireann sé síos ar aon rud, mar sin fágadh ar lár é."
read-note.no-place: "Líne {{.Line}}: níl áit i dtaifead do {{.Field}}, agus fágadh ar lár é anseo agus in aon áit eile a bhfuil sé."
read-note.omeka-collection: "Líne {{.Line}}: níor léadh ach ainm gach bailiúcháin Omeka, agus ní an cur síos air."
read-note.restricted: "Líne {{.Line}}: léadh “{{.Text}}” mar shrian ar rochtain. Ní bheidh an taifead poiblí go dtí go n-athraíonn tú é nó go mbaineann tú é."
read-note.authority-number: "Líne {{.Line}}: ní URI é an authfilenumber “{{.Text}}” atá ag {{.Field}}, mar sin fágadh ar lár é, agus aon cheann eile dá leithéid."
read-note.level: "Líne {{.Line}}: ní aithnítear an leibhéal “{{.Field}}”, agus fágadh ar lár é anseo agus in aon áit eile a bhfuil sé."
read-note.internal: "Líne {{.Line}}: tá {{.Field}} marcáilte inmheánach, mar sin tá sé príobháideach anseo agus in aon áit eile a bhfuil an mharc sin air."
hierarchy.inherited: "Líne {{.Line}}: deir leibhéal os cionn an taifid seo “{{.Text}}”, mar sin tá an coinníoll rochtana sin ar an taifead freisin."
hierarchy.unknown-parent: "Líne {{.Line}}: níl an t-aitheantas “{{.Text}}”, a thugtar mar mháthair, ag aon ró sa chomhad seo. Cuirtear an taifead ar an leibhéal is airde, gan aon srian atá ar a mháthair."
hierarchy.cycle: "Líne {{.Line}}: filleann an mháthair “{{.Text}}” ar an taifead seo, mar sin cuirtear an taifead ar an leibhéal is airde."
hierarchy.repeated: "Líne {{.Line}}: tá an t-aitheantas “{{.Text}}” ag ró níos luaithe freisin. Is taifead ann féin é seo, agus cuirtear aon mhíreanna faoin gceann is luaithe."
hierarchy.too-deep: "Líne {{.Line}}: is é {{.Figure}} an doimhneacht is mó do bhailiúcháin, mar sin cuirtear an ceann seo taobh lena mháthair."
hierarchy.too-large: "{{.Name}}, líne {{.Line}}: tá an t-ordlathas níos mó ná an teorainn, {{.Count}} MB. Roinn an comhad."
read-note.renamed: "Líne {{.Line}}: léadh {{.From}} mar {{.To}}."
read-note.stamp: "Líne {{.Line}}: tá an nóta tráchta a ainmníonn próifíl an taifid lochtach, agus scipeáladh é."
read-note.wrapper: "Líne {{.Line}}: tá {{.Field}} lasmuigh den chur síos, agus fágadh ar lár é anseo agus in aon áit eile mar é."
