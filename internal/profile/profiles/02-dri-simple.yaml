# Dublin Core and the Digital Repository of Ireland (2015), as DRI's ingest software applies it.
id: dri-simple
name: DRI simple Dublin Core
summary: The fifteen basic elements, for the Digital Repository of Ireland.
guidance: >-
  Describe one thing in each record: the original object or its digital copy, never a mixture. If this record is for a
  photograph taken in 1935, give the photographer and 1935, not the person who scanned it and the day they did.
target: DRI
formats: [dri, dri-2015]
takesNull: true
rules: [dri]

sections:
  - {id: title, label: Title}
  - {id: people, label: People}
  - {id: dates, label: Dates}
  - {id: description, label: Description}
  - {id: type, label: Type and rights}
  - {id: subjects, label: Subjects and places}
  - {id: relations, label: Relations}
  - {id: details, label: Other details}

fields:
  - id: title
    section: title
    term: dc:title
    label: Title
    obligation: required
    language: true
    help: What the object is called. Add one for each language.
    more: If it has no title of its own, write a short one that says what it is.
    ask: say what the object is called.
    add: Add another title
    examples: [Turf boats at the quay, Báid mhóna ag an gcé, "Minute book of the Harbour Commissioners, 1902-1911"]

  - id: creator
    section: people
    term: dc:creator
    label: Creator
    obligation: required
    metByRoles: true
    unknown: Unknown
    help: Who chiefly made it, surname first.
    more: >-
      An Irish family identifier is not a surname, so it stays after the first name. To show no creator at all in DRI,
      type null.
    ask: say who made it, or press “Not known”.
    add: Add another creator
    examples: ["Synge, John Millington, 1871-1909", Congested Districts Board, Máire Sheáin Mhóir]
    rules: [packed]

  - id: contributor
    section: people
    term: dc:contributor
    label: Contributor
    obligation: recommended
    common: true
    help: Anyone else who had a hand in it, surname first.
    add: Add another contributor
    examples: ["Yeats, Jack Butler, 1871-1957", Irish Folklore Commission]
    rules: [packed]

  - id: publisher
    section: people
    term: dc:publisher
    label: Publisher
    help: Who issued it or makes it available.
    add: Add another publisher
    examples: [Cuala Press, Ordnance Survey]

  - id: date
    section: dates
    term: dc:date
    label: Date
    obligation: required
    metBy: [dcterms:created, dcterms:issued]
    kind: date
    unknown: "null"
    help: "When it was made, published or broadcast. Type it as you would say it: 1916-04-24, 1930s, ca 1935."
    more: >-
      Your wording is what people see; From and To are what a search by date uses.
    ask: say when it was made, even roughly, or press “Not known”.
    add: Add another date
    examples: [24 April 1916, "1916-04-24", 1910-1920, ca 1935, "1890?", 1930s, 15th century, 200 B.C.E.]

  - id: description
    section: description
    term: dc:description
    label: Description
    obligation: required
    standIns: [dcterms:abstract]
    kind: paragraph
    language: true
    help: What it shows or says, for someone who cannot see it. A blank line starts a new paragraph.
    ask: say what it shows or is about.
    add: Add another description
    examples:
      - Three sailing boats unload turf at low tide, while a cart waits on the slip.
      - An interview about the island school, its teachers and the journey there in winter.

  - id: type
    section: type
    term: dc:type
    label: Type
    obligation: required
    list: dcmi-types
    help: What kind of thing it is. Pick from the list; add your own word in another row if you like.
    ask: pick what kind of thing it is.
    add: Add another type
    examples: [StillImage, Text, Sound, Postcards]
    rules: [packed, list-spelling]

  - id: rights
    section: type
    term: dc:rights
    label: Rights
    obligation: required
    standIns: [dcterms:license]
    language: true
    list: rights
    help: Who holds the rights and what others may do. DRI asks for the licence and copyright status again when you deposit.
    more: >-
      Pick a standard statement or write your own. DRI shows this text, but does not take its licence or copyright
      status from it: you choose those inside DRI.
    ask: say who holds them and what others may do.
    add: Add another statement
    examples: [Copyright the photographer's estate. All rights reserved., No Known Copyright]

  - id: subject
    section: subjects
    term: dc:subject
    label: Subject
    obligation: recommended
    common: true
    language: true
    help: What it is about, one topic in each row.
    more: Terms from a shared list, such as the Library of Congress Subject Headings, bring related objects together.
    add: Add another subject
    examples: [Sailing boats, Móin, "Markievicz, Constance, 1868-1927"]
    rules: [packed]

  - id: coverage
    section: subjects
    term: dc:coverage
    label: Place or period
    obligation: recommended
    metBy: [dcterms:spatial, dcterms:temporal]
    common: true
    language: true
    builders: [point, box, period]
    help: Where or when it is about. Give a name or a web address, or add a map point, an area or a period.
    more: DRI maps points, areas and Logainm addresses. It does not search this field by date.
    add: Add another place or period
    examples: ["Kinvara, Co. Galway", The Emergency, "http://data.logainm.ie/place/49237"]
    rules: [packed]

  - id: relation
    section: relations
    term: dc:relation
    label: Relation
    obligation: recommended
    help: Another object that belongs with this one, by its reference, DOI or web address.
    add: Add another relation
    examples: [HP/1935/015, "https://example.org/albums/harbour"]

  - id: source
    section: relations
    term: dc:source
    label: Source
    obligation: recommended
    language: true
    help: The object that this one was copied or taken from.
    add: Add another source
    examples: ["Harbour album, page 12", Transcribed from cassette 4]

  - id: language
    section: details
    term: dc:language
    label: Language
    obligation: recommended
    common: true
    list: languages
    help: The language written or spoken in the object itself. Pick it by name, and its code is entered.
    add: Add another language
    examples: [ga, en, gle]
    rules: [packed, language-code]

  - id: identifier
    section: details
    term: dc:identifier
    label: Identifier
    common: true
    help: Your own reference for it, or an ISBN or DOI.
    add: Add another identifier
    examples: [HP/1935/014, "https://example.org/objects/14"]
    rules: [standard-number]

  - id: format
    section: details
    term: dc:format
    label: Format
    list: media-types
    fromFile: [{fact: media-type}, {fact: size}, {fact: dimensions}]
    help: Its file type, material or size.
    add: Add another format
    examples: [image/tiff, Glass plate negative]
