# The CurateND metadata application profile (Hesburgh Libraries, University of Notre Dame, 2013): its core element set.
id: curatend
name: {en: CurateND, ga: CurateND}
summary:
  en: The core elements of Notre Dame's repository, written for DSpace. Its nine item forms follow.
  ga: Croí-eilimintí thaisclann Notre Dame, scríofa do DSpace. Tá naoi bhfoirm míre aici.
guidance: >-
  Describe the original; the dates and equipment of digitisation have fields of their own. Where the standard asks for
  something that the item does not have, tick “Not available”.
target: CurateND
formats: [dspace]

sections:
  - {id: title, label: Title}
  - {id: people, label: People}
  - {id: description, label: Description}
  - {id: dates, label: Dates}
  - {id: origin, label: Publication and source}
  - {id: rights, label: Rights}
  - {id: identity, label: Identifiers}
  - {id: digital, label: The digital copy}

fields:
  - id: title
    section: title
    term: dc:title
    label: Title
    obligation: required
    single: true
    help: One title, from the item or in your own words. Leave off an opening “The” or “A”.
    more: Use capitals only for the first word and for names. Any further title is an alternative title.
    ask: say what the item is called.
    examples: [Plan of the college grounds, "Rebuilding the main hall, 1879"]
    rules: [initial-article]

  - id: alternative
    section: title
    term: dcterms:alternative
    label: Alternative title
    help: Another title, or another form of it.
    add: Add another alternative title
    examples: [The grounds in 1879]

  - id: creator
    section: people
    term: dc:creator
    label: Creator
    obligation: required
    unknown: Unknown
    refinements:
      - {term: dc:creator.author, label: Author, role: marcrel:aut}
      - {term: dc:creator.photographer, label: Photographer, role: marcrel:pht}
      - {term: dc:creator.illustrator, label: Illustrator, role: marcrel:ill}
      - {term: dc:creator.artist, label: Artist, role: marcrel:art}
      - {term: dc:creator.organization, label: Organization}
    help: Who chiefly made it, surname first. Give several in the item's own order.
    more: Give a body's name in full, its larger part first. If you are unsure how to invert a name, leave it as it is.
    ask: say who made it, or that it is not known.
    add: Add another creator
    examples: &names ["Cather, Willa, 1873-1947", Indiana. Department of Conservation]
    rules: &name-rules [&packed {name: packed, severity: would-help}, uninverted-name]

  - id: contributor
    section: people
    term: dc:contributor
    label: Contributor
    obligation: required-if-available
    unknown: Unknown
    refinements:
      - {term: dc:contributor.author, label: Contributing author, refines: marcrel:aut}
      - {term: dc:contributor.photographer, label: Photographer, refines: marcrel:pht}
      - {term: dc:contributor.illustrator, label: Illustrator, refines: marcrel:ill}
      - {term: dc:contributor.artist, label: Artist, refines: marcrel:art}
      - {term: dc:contributor.organization, label: Organization}
    help: Anyone with a significant but lesser part in it, such as an editor.
    add: Add another contributor
    examples: *names
    rules: *name-rules

  - id: description
    section: description
    term: dc:description
    label: Description
    obligation: required-if-available
    kind: paragraph
    refinements:
      - {term: dcterms:abstract, label: Abstract}
      - {term: dcterms:tableOfContents, label: Table of contents}
    help: What it is and what it covers, clear to someone who cannot see it. Copy an abstract exactly.
    add: Add another description
    examples: ["A surveyor's plan in ink and wash, showing the two lakes, the farm and the new main hall."]

  - id: subject
    section: description
    term: dc:subject
    label: Subject keywords
    obligation: required-if-available
    refinements:
      - {term: dc:subject.lcsh, label: LCSH, scheme: LCSH}
      - {term: dc:subject.tgm, label: TGM, scheme: TGM}
      - {term: dc:subject.mesh, label: MeSH, scheme: MESH}
    help: What it is about or what it is, the most important first. Give both broad and narrow terms.
    add: Add another subject
    examples: [Campus planning, "Universities and colleges -- Indiana -- History"]
    rules: [*packed]

  - id: type
    section: description
    term: dc:type
    label: Type
    obligation: required-if-available
    choices:
      - Article
      - Book
      - Book chapter
      - Corporate Paper
      - Image
      - Map
      - Newspaper
      - Patent
      - Presentation
      - "Recording, Audio"
      - "Recording, Oral"
      - Technical report
      - Text
      - Video
      - Working Paper
    help: What kind of item it is. Pick from the list, or type a word that fits better.
    add: Add another type
    examples: [Map, Book chapter]
    rules: [*packed, list-spelling]

  - id: language
    section: description
    term: dc:language
    label: Language
    obligation: required-if-available
    list: languages-639-2
    help: The language of its text or speech, as a three-letter code. For an item without words, tick “Not available”.
    add: Add another language
    examples: [eng, fra, lat]
    rules: [*packed, {name: language-code, with: 639-2}]

  - id: spatial
    section: description
    term: dcterms:spatial
    label: Place
    builders: [point, box]
    schemes:
      - {value: TGN, label: "TGN: Getty place names"}
      - {value: LCSH, label: "LCSH: Library of Congress subjects"}
      - {value: LCAF, label: "LCAF: Library of Congress names"}
      - {value: ISO3166, label: "ISO 3166: country codes"}
    help: The place that it shows or is about, which need not be where it was published.
    add: Add another place
    examples: [Saint Joseph County (Indiana)]
    rules: [*packed]

  - id: temporal
    section: description
    term: dcterms:temporal
    label: Time period
    kind: era
    help: The time that it is about, as a date, a range or a named period.
    add: Add another period
    examples: [1861 - 1865, 19th century, Gilded Age]
    rules: [*packed]

  - id: created
    section: dates
    term: dcterms:created
    label: Date created
    obligation: required-if-available
    kind: date
    help: When the original was made, in figures. Write a guess as “ca. 1890”, and a range as “1910 - 1920”.
    more: For a season, give the year here and the season in the title or the source.
    add: Add another date
    examples: &dates ["1879-09-08", "1879", 1879 - 1882, ca. 1880]
    rules: &date-rules [*packed, {name: date-spelling, with: "ca. {}"}]

  - id: copyrighted
    section: dates
    term: dcterms:dateCopyrighted
    label: Date copyrighted
    obligation: required-if-available
    kind: date
    help: The date of its copyright.
    add: Add another date
    examples: ["1927"]
    rules: *date-rules

  - id: issued
    section: dates
    term: dcterms:issued
    label: Date issued
    obligation: system
    single: true
    kind: date
    supply: {from: created-day, as: dc:date.issued, editable: true}
    help: The day on which the record is first saved, unless you give the item's own date of publication.
    examples: ["2011-05-16"]
    rules: *date-rules

  - id: accessioned
    section: dates
    term: dc:date.accessioned
    label: Date accessioned
    obligation: system
    single: true
    supply: {from: created}
    help: When the record was first saved.

  - id: available
    section: dates
    term: dc:date.available
    label: Date available
    obligation: system
    single: true
    supply: {from: created}
    help: When the item became available in the repository.

  - id: publisher
    section: origin
    term: dc:publisher
    label: Publisher
    help: Who published the original.
    add: Add another publisher
    examples: [Ave Maria Press]
    rules: [*packed]

  - id: source
    section: origin
    term: dc:source
    label: Source
    help: The larger work or collection that it comes from, with volume, pages or box.
    add: Add another source
    examples: ["Campus plans, drawer 2, sheet 9"]

  - id: edition
    section: origin
    term: dc:isversionof.edition
    refines: dcterms:isVersionOf
    label: Edition
    help: Which edition it is, and which it replaces.
    add: Add another edition
    examples: [Second edition]

  - id: version
    section: origin
    term: dcterms:isVersionOf
    label: Version
    help: Which version it is, and which it replaces.
    add: Add another version
    examples: [Version 1.3]

  - id: collection
    section: origin
    term: dcterms:isPartOf
    label: Collection name
    help: The collection that it belongs to, with its reference if it has one.
    add: Add another collection
    examples: [ARC 14 Campus architecture collection]
    rules: [*packed]

  - id: repository
    section: origin
    term: dc:contributor.repository
    label: Repository name
    help: Who holds the physical original, with the parent institution first.
    add: Add another repository
    examples: [Indiana University. Lilly Library]
    rules: [*packed]

  - id: institution
    section: origin
    term: dc:contributor.institution
    label: Contributor institution
    obligation: required-if-available
    single: true
    supply: {from: institution}
    help: The institution that contributes the item, by its formal name. An administrator can set it once in Settings.
    examples: [Indiana University]

  - id: citation
    section: origin
    term: dcterms:bibliographicCitation
    label: Recommended citation
    kind: paragraph
    citations: true
    help: How to cite it. Make one from the record in a style below, and correct it as you like.
    add: Write a citation
    examples: ["Cather, Willa. My Ántonia. Houghton Mifflin, 1918."]

  - id: permissions
    section: rights
    term: dc:permissions
    refines: dcterms:accessRights
    label: Permissions
    obligation: required-if-available
    single: true
    choices:
      - {value: World, label: Open to everyone}
      - {value: Campus, label: For use on campus only}
      - {value: Restricted, label: For named people only}
    publicIf: [World]
    help: Who may see it. Only World lets the record be published.
    more: After Restricted you may add a dash and say to whom.
    examples: [World, Restricted—Seminar group]
    rules: [{name: closed-list, with: prefix}]

  - id: rights
    section: rights
    term: dc:rights
    label: Rights
    common: true
    list: rights
    help: Its copyright, licence or terms of use, one statement in each row.
    add: Add another statement
    examples: [Copyright 2011 the author, "https://example.org/terms-of-use"]

  - id: uri
    section: identity
    term: dc:identifier.uri
    label: URI
    obligation: system
    supply: {from: address, editable: true}
    help: The record's lasting address, given when it is first saved.
    add: Add another URI
    examples: ["https://example.org/records/12"]

  - id: identifier
    section: identity
    term: dc:identifier
    label: Identifier
    common: true
    start: dc:identifier.other
    refinements:
      - {term: dc:identifier.other, label: Local or other}
      - {term: dc:identifier.isbn, label: ISBN, scheme: ISBN}
      - {term: dc:identifier.issn, label: ISSN, scheme: ISSN}
      - {term: dc:identifier.eissn, label: E-ISSN, scheme: EISSN}
      - {term: dc:identifier.ismn, label: ISMN, scheme: ISMN}
      - {term: dc:identifier.doi, label: DOI, scheme: DOI}
      - {term: dc:identifier.govdoc, label: Government document}
      - {term: dc:identifier.patent, label: Patent number}
      - {term: dc:identifier.former, label: Former identifier}
    help: A call number or any other code that it has. Choose which kind.
    add: Add another identifier
    examples: [ARC14_02_009]
    rules: [*packed, standard-number]

  - id: digitized
    section: digital
    term: dc:date.digitized
    label: Date digitized
    obligation: required-if-available
    management: true
    kind: date
    help: When the digital copy was made. For management only; it is kept out of public pages and harvests.
    add: Add another date
    examples: ["2024-03-18", "2024"]
    rules: *date-rules

  - id: equipment
    section: digital
    term: dc:description.technical
    label: Digitizing equipment
    management: true
    fromFile: [{fact: hardware}, {fact: software}]
    help: The scanner, camera or software used. For management only; it is kept out of public pages and harvests.
    add: Add more equipment
    examples: [Zeutschel OS 12000]
    rules: [*packed]

  - id: digital-publisher
    section: digital
    term: dc:publisher.digital
    label: Digital publisher
    help: Who makes the digital copy available.
    add: Add another digital publisher
    examples: [Indiana University. Digital Collections Services]
    rules: [*packed]

  - id: mimetype
    section: digital
    term: dc:format.mimetype
    label: Format
    obligation: system
    supply: {editable: true}
    list: media-types
    fromFile: [{fact: media-type}]
    help: The media type, filled in when a file is attached.
    add: Add another format
    examples: [image/tiff]

  - id: size
    section: digital
    term: dcterms:extent
    label: Size
    refinements:
      - {term: dc:format.extent.file, label: File size, refines: dcterms:extent}
      - {term: dc:format.extent.dimensions, label: Dimensions, refines: dcterms:extent}
      - {term: dc:format.extent.duration, label: Duration, refines: dcterms:extent}
    fromFile:
      - {fact: size, term: dc:format.extent.file}
      - {fact: dimensions, term: dc:format.extent.dimensions}
      - {fact: pages}
      - {fact: running-time, term: dc:format.extent.duration}
    help: A number and its unit. Use one row for the original and another for the file.
    add: Add another size
    examples: [36 pages, 41 x 58 cm, 52 min.]
    rules: [*packed]

  - id: requires
    section: digital
    term: dcterms:requires
    label: Requires
    help: Any software or hardware that is needed to use it.
    add: Add another requirement
    examples: [A PDF reader]
    rules: [*packed]
