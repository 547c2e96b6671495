# Dublin Core and the Digital Repository of Ireland (2015), as DRI's ingest software applies it.
id: dri-simple
name: {en: DRI simple Dublin Core, ga: Dublin Core simplí DRI}
summary:
  en: The fifteen basic elements, for the Digital Repository of Ireland.
  ga: Na cúig bhuneilimint déag, do Thaisclann Dhigiteach na hÉireann.
guidance:
  en: >-
    Describe one thing in each record: the original object or its digital copy, never a mixture. If this record is for
    a photograph taken in 1935, give the photographer and 1935, not the person who scanned it and the day they did.
  ga: >-
    Déan cur síos ar rud amháin i ngach taifead: an bhunmhír nó a cóip dhigiteach, ach ná measc riamh iad. Más taifead
    é seo ar ghrianghraf a tógadh in 1935, tabhair an grianghrafadóir agus 1935, seachas an duine a scan é agus an lá
    a rinneadh é sin.
target: DRI
formats: [dri, dri-2015]
takesNull: true
rules: [dri]

sections:
  - {id: title, label: {en: Title, ga: Teideal}}
  - {id: people, label: {en: People, ga: Daoine}}
  - {id: dates, label: {en: Dates, ga: Dátaí}}
  - {id: description, label: {en: Description, ga: Cur síos}}
  - {id: type, label: {en: Type and rights, ga: Cineál agus cearta}}
  - {id: subjects, label: {en: Subjects and places, ga: Ábhair agus áiteanna}}
  - {id: relations, label: {en: Relations, ga: Gaolta}}
  - {id: details, label: {en: Other details, ga: Sonraí eile}}

fields:
  - id: title
    section: title
    term: dc:title
    label: {en: Title, ga: Teideal}
    obligation: required
    language: true
    help:
      en: What the object is called. Add one for each language.
      ga: An t-ainm atá ar an mír. Cuir ceann leis do gach teanga.
    more:
      en: If it has no title of its own, write a short one that says what it is.
      ga: Mura bhfuil a teideal féin aici, scríobh ceann gearr a insíonn cad atá inti.
    ask: {en: say what the object is called., ga: abair cén t-ainm atá ar an mír.}
    add: {en: Add another title, ga: Cuir teideal eile leis}
    examples: [Turf boats at the quay, Báid mhóna ag an gcé, "Minute book of the Harbour Commissioners, 1902-1911"]

  - id: creator
    section: people
    term: dc:creator
    label: {en: Creator, ga: Cruthaitheoir}
    obligation: required
    metByRoles: true
    unknown: Unknown
    help:
      en: Who chiefly made it, surname first.
      ga: An té is mó a rinne é, an sloinne ar dtús.
    more:
      en: >-
        An Irish family identifier is not a surname, so it stays after the first name. To show no creator at all in
        DRI, type null.
      ga: >-
        Ní sloinne é ainm muintire Gaelach, mar sin fanann sé i ndiaidh an chéad ainm. Mura bhfuil aon chruthaitheoir
        le taispeáint in DRI, clóscríobh null.
    ask:
      en: say who made it, or that it is not known.
      ga: abair cé a rinne é, nó abair nach fios.
    add: {en: Add another creator, ga: Cuir cruthaitheoir eile leis}
    examples: ["Synge, John Millington, 1871-1909", Congested Districts Board, Máire Sheáin Mhóir]
    rules: [packed]

  - id: contributor
    section: people
    term: dc:contributor
    label: {en: Contributor, ga: Rannchuiditheoir}
    obligation: recommended
    common: true
    help:
      en: Anyone else who had a hand in it, surname first.
      ga: Aon duine eile a raibh lámh aige ann, an sloinne ar dtús.
    add: {en: Add another contributor, ga: Cuir rannchuiditheoir eile leis}
    examples: ["Yeats, Jack Butler, 1871-1957", Irish Folklore Commission]
    rules: [packed]

  - id: publisher
    section: people
    term: dc:publisher
    label: {en: Publisher, ga: Foilsitheoir}
    help:
      en: Who issued it or makes it available.
      ga: An té a d’eisigh é nó a chuireann ar fáil é.
    add: {en: Add another publisher, ga: Cuir foilsitheoir eile leis}
    examples: [Cuala Press, Ordnance Survey]

  - id: date
    section: dates
    term: dc:date
    label: {en: Date, ga: Dáta}
    obligation: required
    metBy: [dcterms:created, dcterms:issued]
    kind: date
    unknown: "null"
    help:
      en: "When it was made, published or broadcast. Type it as you would say it: 1916-04-24, 1930s, ca 1935."
      ga: "Cathain a rinneadh, a foilsíodh nó a craoladh é. Clóscríobh mar a déarfá é: 1916-04-24, 1930idí, ca 1935."
    more:
      en: Your wording is what people see; From and To are what a search by date uses.
      ga: Is í d’fhoclaíocht a fheiceann daoine; is iad Tús agus Deireadh a úsáideann cuardach de réir dáta.
    ask:
      en: say when it was made, even roughly, or that it is not known.
      ga: abair cathain a rinneadh é, go garbh féin, nó abair nach fios.
    add: {en: Add another date, ga: Cuir dáta eile leis}
    examples: [24 April 1916, "1916-04-24", 1910-1920, ca 1935, "1890?", 1930s, 15th century, 200 B.C.E.]

  - id: description
    section: description
    term: dc:description
    label: {en: Description, ga: Cur síos}
    obligation: required
    standIns: [dcterms:abstract]
    kind: paragraph
    language: true
    help:
      en: What it shows or says, for someone who cannot see it. A blank line starts a new paragraph.
      ga: A bhfuil le feiceáil nó ráite ann, do dhuine nach bhfuil in ann é a fheiceáil. Tosaíonn líne bhán alt nua.
    ask: {en: say what it shows or is about., ga: abair cad atá le feiceáil ann nó cad faoi é.}
    add: {en: Add another description, ga: Cuir cur síos eile leis}
    examples:
      - Three sailing boats unload turf at low tide, while a cart waits on the slip.
      - An interview about the island school, its teachers and the journey there in winter.

  - id: type
    section: type
    term: dc:type
    label: {en: Type, ga: Cineál}
    obligation: required
    list: dri-types
    help:
      en: What kind of thing it is. Pick from the list; add your own word in another row if you like.
      ga: Cén cineál ruda é. Roghnaigh ón liosta; cuir d’fhocal féin i ró eile más mian leat.
    ask: {en: pick what kind of thing it is., ga: roghnaigh cén cineál ruda é.}
    add: {en: Add another type, ga: Cuir cineál eile leis}
    examples: [StillImage, Text, Sound, Postcards]
    rules: [packed, list-spelling]

  - id: rights
    section: type
    term: dc:rights
    label: {en: Rights, ga: Cearta}
    obligation: required
    standIns: [dcterms:license]
    language: true
    list: rights
    help:
      en: >-
        Who holds the rights and what others may do. DRI asks for the licence and copyright status again when you
        deposit.
      ga: >-
        Cé aige a bhfuil na cearta agus cad atá ceadaithe do dhaoine eile. Iarrann DRI an ceadúnas agus an stádas
        cóipchirt arís nuair a thaisceann tú é.
    more:
      en: >-
        Pick a standard statement or write your own. DRI shows this text, but does not take its licence or copyright
        status from it: you choose those inside DRI.
      ga: >-
        Roghnaigh ráiteas caighdeánach nó scríobh do cheann féin. Taispeánann DRI an téacs seo, ach ní uaidh a thógann
        sé an ceadúnas ná an stádas cóipchirt: roghnaíonn tú iad sin in DRI féin.
    ask:
      en: say who holds them and what others may do.
      ga: abair cé aige a bhfuil siad agus cad atá ceadaithe do dhaoine eile.
    add: {en: Add another statement, ga: Cuir ráiteas eile leis}
    examples: [Copyright the photographer's estate. All rights reserved., No Known Copyright]

  - id: subject
    section: subjects
    term: dc:subject
    label: {en: Subject, ga: Ábhar}
    obligation: recommended
    common: true
    language: true
    help:
      en: What it is about, one topic in each row.
      ga: Cad faoi é, topaic amháin i ngach ró.
    more:
      en: Terms from a shared list, such as the Library of Congress Subject Headings, bring related objects together.
      ga: >-
        Tugann téarmaí ó liosta comhroinnte, amhail Ceannteidil Ábhair Leabharlann na Comhdhála, míreanna gaolmhara le
        chéile.
    add: {en: Add another subject, ga: Cuir ábhar eile leis}
    examples: [Sailing boats, Móin, "Markievicz, Constance, 1868-1927"]
    rules: [packed]

  - id: coverage
    section: subjects
    term: dc:coverage
    label: {en: Place or period, ga: Áit nó tréimhse}
    obligation: recommended
    metBy: [dcterms:spatial, dcterms:temporal]
    common: true
    language: true
    builders: [point, box, period]
    help:
      en: The place or time that it is about. Give a name or a web address, or add a map point, an area or a period.
      ga: >-
        An áit nó an t-am a mbaineann sé leis. Tabhair ainm nó seoladh gréasáin, nó cuir pointe léarscáile, limistéar
        nó tréimhse leis.
    more:
      en: DRI maps points and areas, and Logainm addresses unless they come in a batch. It does not search this field by date.
      ga: >-
        Cuireann DRI pointí agus limistéir ar an léarscáil, agus seoltaí Logainm mura dtagann siad i mbaisc. Ní
        chuardaíonn sé an réimse seo de réir dáta.
    add: {en: Add another place or period, ga: Cuir áit nó tréimhse eile leis}
    examples: ["Kinvara, Co. Galway", The Emergency, "http://data.logainm.ie/place/49237"]
    rules: [packed]

  - id: relation
    section: relations
    term: dc:relation
    label: {en: Relation, ga: Gaol}
    obligation: recommended
    help:
      en: Another object that belongs with this one, by its reference, DOI or web address.
      ga: Mír eile a bhaineann leis an gceann seo, de réir a tagartha, a DOI nó a seolta gréasáin.
    add: {en: Add another relation, ga: Cuir gaol eile leis}
    examples: [HP/1935/015, "https://example.org/albums/harbour"]

  - id: source
    section: relations
    term: dc:source
    label: {en: Source, ga: Foinse}
    obligation: recommended
    language: true
    help:
      en: The object that this one was copied or taken from.
      ga: An mhír ar cóipeáladh nó ar tógadh an ceann seo aisti.
    add: {en: Add another source, ga: Cuir foinse eile leis}
    examples: ["Harbour album, page 12", Transcribed from cassette 4]

  - id: language
    section: details
    term: dc:language
    label: {en: Language, ga: Teanga}
    obligation: recommended
    common: true
    list: languages
    help:
      en: The language written or spoken in the object itself. Pick it by name, and its code is entered.
      ga: An teanga atá scríofa nó á labhairt sa mhír féin. Roghnaigh de réir ainm í, agus cuirfear a cód isteach.
    add: {en: Add another language, ga: Cuir teanga eile leis}
    examples: [ga, en, gle]
    rules: [packed, language-code]

  - id: identifier
    section: details
    term: dc:identifier
    label: {en: Identifier, ga: Aitheantóir}
    common: true
    help:
      en: Your own reference for it, or an ISBN or DOI.
      ga: Do thagairt féin dó, nó ISBN nó DOI.
    add: {en: Add another identifier, ga: Cuir aitheantóir eile leis}
    examples: [HP/1935/014, "https://example.org/objects/14"]
    rules: [standard-number]

  - id: format
    section: details
    term: dc:format
    label: {en: Format, ga: Formáid}
    list: media-types
    fromFile: [{fact: media-type}, {fact: dimensions}, {fact: pages}, {fact: running-time}]
    help:
      en: Its file type, material or size.
      ga: A chineál comhaid, an t-ábhar as a bhfuil sé déanta, nó a mhéid.
    add: {en: Add another format, ga: Cuir formáid eile leis}
    examples: [image/tiff, Glass plate negative]
