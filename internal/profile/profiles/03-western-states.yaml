# Western States Dublin Core Metadata Best Practices, version 1.2 (2003).
id: western-states
name: {en: Western States, ga: Western States}
summary:
  en: For digitised collections shared between institutions, with the details of how each file was made.
  ga: Do bhailiúcháin dhigitithe a roinntear idir institiúidí, le sonraí faoin gcaoi a ndearnadh gach comhad.
guidance: >-
  The record describes the digital copy. Give the object's own date under Date of the original, and say what was copied
  under Source.
target: Western States
formats: [western-states]

sections:
  - {id: title, label: Title}
  - {id: people, label: People}
  - {id: description, label: Description}
  - {id: dates, label: Dates}
  - {id: format, label: Type and format}
  - {id: identity, label: Identity and rights}
  - {id: relations, label: Relations}
  - {id: coverage, label: Place and time}

builders:
  - id: creation
    scheme: Creation
    label: How the file was made
    add: Describe another file
    first: true
    help: Fill in what you know. Attaching the file fills in much of it.
    parts:
      - {key: filesize, label: File size in bytes, fromFile: bytes, sharedAs: dcterms:extent, unit: bytes}
      - {key: quality, label: "Quality (bit depth, resolution)", fromFile: resolution}
      - {key: extent, label: "Extent (pixels, pages, playtime)", fromFile: extent}
      - {key: compression, label: Compression}
      - {key: checksum, label: Checksum, fromFile: checksum}
      - {key: preferredpresentation, label: Preferred presentation}
      - {key: objectproducer, label: Who made the file}
      - {key: operatingsystem, label: Operating system}
      - {key: creationhardware, label: Hardware, fromFile: hardware}
      - {key: creationsoftware, label: Software, fromFile: software}
      - {key: methodology, label: Method}

fields:
  - id: title
    section: title
    term: dc:title
    label: Title
    obligation: required
    help: The title on the object, or a descriptive one of your own. Leave off an opening “The” or “A”.
    more: Use capitals only for the first word and for names. Reference numbers belong under Identifier.
    ask: say what the object is called.
    add: Add another title
    examples: [Wagon train crossing the Platte, Pine blanket chest with iron hinges]
    rules: [initial-article, ending-punctuation]

  - id: alternative
    section: title
    term: dcterms:alternative
    label: Alternative title
    help: Another form that people may look for, such as the title with its article or with numbers spelt out.
    add: Add another alternative title
    examples: [The long trail west, Forty miles to water]

  - id: creator
    section: people
    term: dc:creator
    label: Creator
    obligation: required-if-available
    help: Who chiefly made it, surname first, with their years if known. If nobody knows, tick “Not available”.
    more: Give a body's name in full, its larger part first. A role may follow in brackets.
    add: Add another creator
    examples: &names ["Jackson, William Henry, 1843-1942", "Gilpin, Laura, 1891-1979 (photographer)", United States. Forest Service]
    rules: &name-rules [&packed {name: packed, severity: would-help}, uninverted-name, placeholder-name]

  - id: contributor
    section: people
    term: dc:contributor
    label: Contributor
    help: Someone with a lesser part in it, such as an editor, transcriber or illustrator.
    add: Add another contributor
    examples: *names
    rules: *name-rules

  - id: publisher
    section: people
    term: dc:publisher
    label: Publisher
    help: Who made the digital copy available. The publisher of the original goes under Source.
    add: Add another publisher
    examples: [Colorado Historical Society, Utah. Division of Archives]
    rules: [*packed, initial-article]

  - id: description
    section: description
    term: dc:description
    label: Description
    obligation: required
    kind: paragraph
    refinements:
      - {term: dcterms:abstract, label: Abstract}
      - {term: dcterms:tableOfContents, label: Table of contents}
    help: What it shows or says, and anything that has no field of its own, such as inscriptions or condition.
    ask: say what it shows or is about.
    add: Add another description
    examples: ["Black and white print of six covered wagons fording a river, captioned in pencil on the back."]

  - id: subject
    section: description
    term: dc:subject
    label: Subject
    obligation: required
    help: What it is about or what it is, the most important first. Be specific, and name the list that a term comes from.
    ask: give at least one topic.
    add: Add another subject
    examples: [Wagon trains, "Ranches -- Wyoming", "Cody, William F., 1846-1917"]
    rules: [*packed, ending-punctuation]
    schemes:
      - {value: LCSH, label: "LCSH: Library of Congress subjects"}
      - {value: Local, label: "Local: your own list"}
      - {value: AASL, label: "AASL: Asian American studies"}
      - {value: AAT, label: "AAT: art and architecture"}
      - {value: AMG, label: "AMG: audiovisual materials"}
      - {value: ATLA, label: "ATLA: religion"}
      - {value: CHT, label: "CHT: Chicano materials"}
      - {value: DDC, label: "DDC: Dewey classification"}
      - {value: ERICD, label: "ERICD: education"}
      - {value: FAST, label: "FAST: faceted subjects"}
      - {value: GEOREFT, label: "GEOREFT: earth sciences"}
      - {value: GMGPC, label: "GMGPC: genres of graphic materials"}
      - {value: GSAFD, label: "GSAFD: fiction and drama"}
      - {value: LCAF, label: "LCAF: Library of Congress names"}
      - {value: LCC, label: "LCC: Library of Congress classification"}
      - {value: LCSHAC, label: "LCSHAC: children's subjects"}
      - {value: LCTGM, label: "LCTGM: subjects of graphic materials"}
      - {value: MeSH, label: "MeSH: medicine"}
      - {value: MIM, label: "MIM: genres of moving images"}
      - {value: NALAT, label: "NALAT: agriculture"}
      - {value: NASAT, label: "NASAT: aeronautics and space"}
      - {value: NICEM, label: "NICEM: educational media"}
      - {value: NIMACSC, label: "NIMACSC: cartography"}
      - {value: NMC, label: "NMC: museum objects"}
      - {value: NTISSC, label: "NTISSC: technical reports"}
      - {value: RBGENR, label: "RBGENR: genres of rare books"}
      - {value: Sears, label: "Sears: subject headings"}
      - {value: TEST, label: "TEST: engineering and science"}
      - {value: TGN, label: "TGN: place names"}
      - {value: UDC, label: "UDC: universal classification"}
      - {value: WATREST, label: "WATREST: water resources"}

  - id: language
    section: description
    term: dc:language
    label: Language
    obligation: recommended
    list: languages-639-1
    help: The language written or spoken in it, as a two-letter code with no country. Most pictures have none.
    add: Add another language
    examples: [en, es, nv]
    rules: [*packed, {name: language-code, with: 639-1}]

  - id: date-original
    section: dates
    term: dc:date
    label: Date of the original
    obligation: required-if-available
    kind: date
    refinements:
      - {term: dcterms:created, label: Created}
      - {term: dcterms:issued, label: Issued}
      - {term: dcterms:modified, label: Modified}
      - {term: dcterms:valid, label: Valid}
      - {term: dcterms:available, label: Available}
    help: When the object itself was made. Write a guess as “1890?”, and a range as “1910 - 1920”.
    add: Add another date
    examples: ["1887-06-14", "1887", 1870 - 1875, "1902?"]
    rules: &date-rules [*packed, {name: date-spelling, with: "{}?"}]

  - id: date-digital
    section: dates
    term: dc:date.digitized
    label: Date of the digital copy
    obligation: required
    kind: date
    refinements:
      - {term: dc:date.digitized.created, label: Created}
      - {term: dc:date.digitized.issued, label: Issued}
      - {term: dc:date.digitized.modified, label: Modified}
      - {term: dc:date.digitized.valid, label: Valid}
    help: When it was scanned, photographed or recorded digitally.
    ask: say when the digital copy was made.
    add: Add another date
    examples: ["2024-03-18", "2024", 2023-11-01 - 2023-11-30]
    rules: *date-rules

  - id: type
    section: format
    term: dc:type
    label: Type
    common: true
    list: dcmi-types
    help: The broad kind of thing. Pictures of written pages count as Text.
    add: Add another type
    examples: [Image, Text, Sound]
    rules: [*packed, closed-list]

  - id: format-use
    section: format
    term: dc:format
    label: Format for use
    obligation: required
    list: media-types
    fromFile: [{fact: media-type}, {fact: size}]
    help: The file's media type. For sound and video, add its size in bytes and its playtime in further rows.
    ask: give the file's media type, or attach the file.
    add: Add a size or playtime
    examples: [image/tiff, "48,200,000 bytes", 12 minutes]
    rules: [*packed, size-in-bytes]

  - id: format-creation
    section: format
    term: ws:formatCreation
    refines: none
    label: Format creation
    obligation: required
    management: true
    kind: paragraph
    builders: [creation]
    help: How the file was made, for its future care. Only the file size is shared in other formats.
    ask: say how the file was made, or attach it.
    add: Add a note in your own words
    examples: ["Master scanned from the print at 600 ppi in 24-bit colour, and saved as an uncompressed TIFF."]
    rules: [size-in-bytes]

  - id: identifier
    section: identity
    term: dc:identifier
    label: Identifier
    obligation: required
    schemes:
      - {value: Local, label: Local number}
      - {value: URL, label: Web address}
      - {value: ISBN, label: ISBN}
      - {value: ISSN, label: ISSN}
      - {value: DOI, label: DOI}
    help: Its unique number, and its web address if it is online. Put your institution's code before a local number.
    more: Write an ISBN or ISSN without hyphens or spaces.
    ask: give its unique number or web address.
    add: Add another identifier
    examples: [WSHS//P1987.44.2, "https://example.org/objects/44", ISBN9780306406157]
    rules: [*packed, institution-code, standard-number, bare-number]

  - id: rights
    section: identity
    term: dc:rights
    label: Rights
    obligation: required-if-available
    list: rights
    help: What may be done with the digital copy, in words or as the web address of a statement.
    add: Add another statement
    examples: [Free to use in teaching. Ask the museum before publishing., "https://example.org/rights"]

  - id: holding-institution
    section: identity
    term: ws:holdingInstitution
    refines: dc:publisher
    label: Holding institution
    obligation: required
    supply: {from: institution}
    help: Who owns the digital copy, spelt the same way in every record. An administrator can set it once in Settings.
    ask: say who owns the digital copy.
    add: Add another institution
    examples: [Montana Historical Society, Idaho. State Archives]
    rules: [*packed]

  - id: holding-location
    section: identity
    term: ws:holdingLocation
    refines: none
    label: Institution's location
    help: The holding institution's postal address or town.
    add: Add another location
    examples: ["Helena, Montana"]

  - id: source
    section: relations
    term: dc:source
    label: Source
    common: true
    help: What the digital copy was made from, with its reference number. Leave it out for something born digital.
    more: Open with a phrase that says how the two are related, and add a Relation to match.
    add: Add another source
    examples: ["Original print: Trail collection, box 3, folder 12"]
    rules: [{name: needs-value, with: ws:isBasedOn}]

  - id: relation
    section: relations
    term: dc:relation
    label: Relation
    refinements:
      - {term: dcterms:isPartOf, label: Is part of}
      - {term: dcterms:hasPart, label: Has part}
      - {term: ws:isBasedOn, label: Is based on, refines: dc:relation}
      - {term: dcterms:isVersionOf, label: Is version of}
      - {term: dcterms:hasVersion, label: Has version}
      - {term: dcterms:isFormatOf, label: Is format of}
      - {term: dcterms:hasFormat, label: Has format}
      - {term: dcterms:references, label: References}
      - {term: dcterms:isReferencedBy, label: Is referenced by}
      - {term: dcterms:replaces, label: Replaces}
      - {term: dcterms:isReplacedBy, label: Is replaced by}
      - {term: dcterms:requires, label: Requires}
      - {term: dcterms:isRequiredBy, label: Is required by}
    help: A related object, described well enough for someone to find it.
    add: Add another relation
    examples: ["Overland trail photographs, 1860-1890", "https://example.org/collections/trails"]

  - id: spatial
    section: coverage
    term: dcterms:spatial
    label: Place
    builders: [point, box, gnis]
    schemes:
      - {value: TGN, label: "TGN: Getty place names"}
      - {value: GNIS, label: "GNIS: United States place names"}
      - {value: LCSH, label: "LCSH: Library of Congress subjects"}
      - {value: ISO3166, label: "ISO 3166: country codes"}
      - {value: OSGB, label: Ordnance Survey grid reference}
    help: The place that it shows, or where an artefact comes from. Mainly for maps, or when Subject will not do.
    add: Add another place
    examples: [Wind River Range, 412342N1043246W]
    rules: [*packed, gnis]

  - id: temporal
    section: coverage
    term: dcterms:temporal
    label: Time period
    kind: era
    help: The time that it is about, as a date, a range or a named period.
    add: Add another period
    examples: [1840 - 1869, Gold Rush, 19th century, 300 B.C.E.]
    rules: *date-rules

  - id: coverage
    section: coverage
    term: dc:coverage
    label: Other coverage
    help: A jurisdiction or other scope that is neither a place nor a time.
    add: Add more coverage
    examples: [Dakota Territory courts]
    rules: [*packed, gnis]
