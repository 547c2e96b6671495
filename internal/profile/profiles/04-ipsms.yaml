# The Irish Public Service Metadata Standard, version 1.0 (2001).
id: ipsms
name: {en: Irish Public Service (IPSMS), ga: Seirbhís Phoiblí na hÉireann (IPSMS)}
summary:
  en: Meta tags for the pages and documents of Irish public bodies.
  ga: Meiteachlibeanna do leathanaigh agus do dhoiciméid chomhlachtaí poiblí na hÉireann.
guidance: Describe one page or document. When the record is ready, copy the tags into the head of its web page.
target: IPSMS
formats: [ipsms]
# A bare date is not allowed.
rules: [{name: forbidden-term, with: dc:date}]

sections:
  - {id: title, label: Title}
  - {id: people, label: People}
  - {id: description, label: Description}
  - {id: dates, label: Dates}
  - {id: identity, label: Identity and rights}
  - {id: relations, label: Relations}

fields:
  - id: title
    section: title
    term: dc:title
    label: Title
    obligation: required
    help: The name of the page or document.
    ask: say what it is called.
    add: Add another title
    examples: [Applying for a dog licence, Annual report 2023]

  - id: alternative
    section: title
    term: dcterms:alternative
    label: Alternative title
    obligation: recommended
    help: Another title that it has, such as its Irish one.
    add: Add another alternative title
    examples: [Iarratas ar cheadúnas madra]

  - id: creator
    section: people
    term: dc:creator
    label: Creator
    obligation: required
    help: The body, unit or person responsible for its content.
    ask: say who is responsible for its content.
    add: Add another creator
    examples: [Department of Transport. Road Safety Division]
    rules: [packed]

  - id: publisher
    section: people
    term: dc:publisher
    label: Publisher
    obligation: required
    help: The body that makes it available.
    ask: say who makes it available.
    add: Add another publisher
    examples: [Department of Transport, Galway County Council]
    rules: [packed]

  - id: contributor
    section: people
    term: dc:contributor
    label: Contributor
    obligation: recommended
    help: Anyone else who had a significant part in its content.
    add: Add another contributor
    examples: [Central Statistics Office]
    rules: [packed]

  - id: subject
    section: description
    term: dc:subject
    label: Subject
    obligation: required
    help: What it is about, one topic in each row. If a term comes from a thesaurus, name that in the row's ⋯ menu.
    ask: give at least one topic.
    add: Add another subject
    examples: [dog licences, animal welfare]
    rules: [packed]

  - id: description
    section: description
    term: dc:description
    label: Description
    obligation: recommended
    common: true
    kind: paragraph
    help: A sentence or two that would help someone to choose it from a list of results.
    add: Add another description
    examples: ["Who needs a dog licence, what it costs and where to get one."]

  - id: type
    section: description
    term: dc:type
    label: Type
    obligation: required-if-available
    listScheme: IPSDT
    choices: [legislation, policy, report, form, press release, speech]
    help: Pick one of the six kinds of document if it fits. If none does, type your own or tick “Not available”.
    add: Add another type
    examples: [report, press release]
    rules: [packed, list-spelling]

  - id: language
    section: description
    term: dc:language
    label: Language
    obligation: recommended
    common: true
    list: languages-639-1
    listScheme: ISO 639-1
    help: The language that it is written in, as a two-letter code.
    add: Add another language
    examples: [en, ga]
    rules: [packed, {name: language-code, with: 639-1}]

  - id: coverage
    section: description
    term: dc:coverage
    label: Coverage
    obligation: recommended
    help: The place, period or jurisdiction that it applies to.
    add: Add more coverage
    examples: [Ireland, County Mayo]
    rules: [packed]

  - id: created
    section: dates
    term: dcterms:created
    label: Date created
    obligation: required
    kind: date
    help: When it was first written, as year-month-day.
    ask: say when it was first written.
    add: Add another date
    examples: &day ["2023-09-04"]
    rules: &date-rules [date-spelling]

  - id: modified
    section: dates
    term: dcterms:modified
    label: Date modified
    obligation: required
    kind: date
    help: When it was last changed. If it never was, repeat the date created.
    ask: say when it was last changed.
    add: Add another date
    examples: *day
    rules: *date-rules

  - id: issued
    section: dates
    term: dcterms:issued
    label: Date issued
    obligation: recommended
    kind: date
    help: When it was formally published.
    add: Add another date
    examples: *day
    rules: *date-rules

  - id: available
    section: dates
    term: dcterms:available
    label: Date available
    obligation: recommended
    kind: date
    help: When the public could first get it.
    add: Add another date
    examples: *day
    rules: *date-rules

  - id: valid
    section: dates
    term: dcterms:valid
    label: Date valid
    obligation: recommended
    kind: date
    help: When it applies or is in force.
    add: Add another date
    examples: ["2024-01-01", 2024-01-01/2024-12-31]
    rules: *date-rules

  - id: identifier
    section: identity
    term: dc:identifier
    label: Identifier
    obligation: required
    help: Its web address, or another unique reference.
    ask: give its web address.
    add: Add another identifier
    examples: ["https://example.org/services/dog-licence"]
    rules: [standard-number]

  - id: format
    section: identity
    term: dc:format
    label: Format
    obligation: recommended
    common: true
    list: media-types
    fromFile: [{fact: media-type}]
    help: Its media type, and its size or duration if that matters.
    add: Add another format
    examples: [text/html, application/pdf]

  - id: rights
    section: identity
    term: dc:rights
    label: Rights
    obligation: recommended
    common: true
    list: rights
    help: Its copyright notice or terms of use.
    add: Add another statement
    examples: [© Government of Ireland 2023]

  - id: source
    section: relations
    term: dc:source
    label: Source
    obligation: recommended
    help: What it was drawn from.
    add: Add another source
    examples: ["https://example.org/acts/control-of-dogs"]

  - id: relation
    section: relations
    term: dc:relation
    label: Relation
    obligation: recommended
    refinements:
      - {term: dcterms:hasFormat, label: Has format}
      - {term: dcterms:isFormatOf, label: Is format of}
      - {term: dcterms:isPartOf, label: Is part of}
      - {term: dcterms:hasPart, label: Has part}
      - {term: dcterms:isVersionOf, label: Is version of}
      - {term: dcterms:hasVersion, label: Has version}
      - {term: dcterms:replaces, label: Replaces}
      - {term: dcterms:isReplacedBy, label: Is replaced by}
      - {term: dcterms:requires, label: Requires}
      - {term: dcterms:isRequiredBy, label: Is required by}
      - {term: dcterms:references, label: References}
      - {term: dcterms:isReferencedBy, label: Is referenced by}
    help: A related page or document. Choose how it is related, or say so in words.
    add: Add another relation
    examples: ["https://example.org/services/dog-licence.pdf"]
