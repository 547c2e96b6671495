id: curatend-correspondence
extends: curatend
name:
  en: CurateND correspondence
  ga: "CurateND: comhfhreagras"
summary: {en: Letters and personal papers., ga: Litreacha agus páipéir phearsanta.}

fields:
  - id: title
    help: For a letter, say who wrote to whom and when.
    examples: ["Letter from Willa Cather to her editor, 3 May 1918"]
  - {id: creator, label: Author, start: dc:creator.author, add: Add another author}
  - id: recipient
    after: creator
    section: people
    term: marcrel:rcp
    label: Recipient
    common: true
    help: Who it was sent to, surname first.
    add: Add another recipient
    examples: ["Greenslet, Ferris, 1875-1959"]
    rules: [{name: packed, severity: would-help}, uninverted-name]
  - {id: contributor, label: Contributing author, start: dc:contributor.author, add: Add another contributing author}
  - id: description
    help: Who is writing to whom, from where and when, and about what.
  - id: source
    common: true
    help: The collection, box and folder that hold it.
  - id: doi
    after: identifier
    section: identity
    term: dc:identifier.doi
    label: DOI
    help: Its DOI, if it has one. Clárú does not issue them.
    add: Add another DOI
    examples: ["10.1000/182"]
    rules: [standard-number]
  - {id: alternative, remove: true}
  - {id: copyrighted, remove: true}
  - {id: edition, remove: true}
  - {id: version, remove: true}
  - {id: digital-publisher, remove: true}
