# Qualified Dublin Core and the Digital Repository of Ireland (2015), as DRI's ingest software applies it.
id: dri-qualified
extends: dri-simple
name: DRI qualified Dublin Core
summary: For the Digital Repository of Ireland, with roles, kinds of date and relation, places and periods.

groups:
  - {id: date, label: One date is required}

fields:
  - id: alternative
    after: title
    section: title
    term: dcterms:alternative
    label: Alternative title
    obligation: recommended
    language: true
    help: Another name that it is known by.
    add: Add another alternative title
    examples: [The turf fleet, Leabhar Cheanannais]

  - id: contributor
    roles: true
    help: Anyone else who had a hand in it, and their role.
    more: DRI accepts most roles, such as Photographer or Author, in place of a creator.

  - id: created
    after: publisher
    section: dates
    term: dcterms:created
    label: Date created
    obligation: one-of-group
    group: date
    kind: date
    unknown: "null"
    help: "Type it as you would say it: 1916-04-24, 1930s, ca 1935."
    more: Your wording is what people see; From and To are what a search by date uses.
    ask: say when it was made, even roughly, or press “Not known”.
    add: Add another date
    examples: [24 April 1916, "1916-04-24", 1910-1920, ca 1935, "1890?", 1930s, 15th century, 200 B.C.E.]

  - id: issued
    after: created
    section: dates
    term: dcterms:issued
    label: Date issued
    obligation: one-of-group
    group: date
    kind: date
    unknown: "null"
    help: When it was published or first broadcast.
    add: Add another date issued
    examples: ["1907", March 1922, "1972-04-05"]

  - id: date
    label: Other date
    obligation: one-of-group
    group: date
    metBy: []
    help: Any other date in the object's life.

  - id: access-rights
    after: rights
    section: type
    term: dcterms:accessRights
    label: Access rights
    help: Who may see it, and on what terms.
    add: Add another condition
    examples: [Open to all, Closed until 2040 at the donor's request]

  - id: rights-holder
    after: access-rights
    section: type
    term: dcterms:rightsHolder
    label: Rights holder
    help: The person or body that owns or manages the rights.
    add: Add another rights holder
    examples: [The photographer's estate]

  - id: subject
    help: What it is about, one topic in each row. Choose Depicted for a person or thing that it shows.
    refinements:
      - {term: marcrel:dpc, label: Depicted}

  - id: spatial
    after: subject
    section: subjects
    term: dcterms:spatial
    label: Place
    obligation: recommended
    metBy: [dc:coverage]
    common: true
    language: true
    builders: [point, box]
    help: Where it shows or is about. Give a name or a web address, or paste coordinates.
    more: DRI maps points, areas and Logainm addresses. A name or a GeoNames address is shown but not mapped.
    add: Add another place
    examples: ["Kinvara, Co. Galway", Cinn Mhara, "http://data.logainm.ie/place/49237"]
    rules: [packed]

  - id: temporal
    after: spatial
    section: subjects
    term: dcterms:temporal
    label: Time period
    obligation: recommended
    metBy: [dc:coverage]
    kind: era
    language: true
    help: The time that it is about. A named period needs From and To to be found by date.
    add: Add another period
    examples: [1840s, 1919-1921, The Bronze Age]

  - id: coverage
    label: Other coverage
    common: false
    help: A place, period or jurisdiction that fits neither Place nor Time period.
    add: Add more coverage

  - id: relation
    refinements:
      - {term: dcterms:isPartOf, label: Is part of}
      - {term: dcterms:hasPart, label: Has part}
      - {term: dcterms:isVersionOf, label: Is version of}
      - {term: dcterms:hasVersion, label: Has version}
      - {term: dcterms:isFormatOf, label: Is format of}
      - {term: dcterms:hasFormat, label: Has format}
      - {term: dcterms:references, label: References}
      - {term: dcterms:isReferencedBy, label: Is referenced by}
    more: With a kind chosen, DRI takes anything but a web address as the identifier of another record.

  - id: format
    fromFile: [{fact: media-type}]
    help: Its file type or material.

  - id: extent
    after: format
    section: details
    term: dcterms:extent
    label: Extent
    fromFile: [{fact: size}, {fact: dimensions}]
    help: Its size, length or running time.
    add: Add another extent
    examples: [16 x 21 cm, 48 pages, 20 minutes]

  - id: audience
    section: details
    term: dcterms:audience
    label: Audience
    help: Who it was meant for, or is useful to.
    add: Add another audience
    examples: [Primary school pupils, Family historians]

  - id: provenance
    section: details
    term: dcterms:provenance
    label: Provenance
    kind: paragraph
    help: Who has owned or kept it, and how it came to you.
    add: Add another note
    examples: [Kept by the harbour master's family until it was given to the museum in 1988.]
