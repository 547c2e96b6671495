id: curatend-thesis
extends: curatend
name:
  en: CurateND thesis
  ga: "CurateND: tráchtas"
summary: {en: Theses and dissertations., ga: Tráchtais agus miontráchtais.}

fields:
  - {id: creator, label: Author, start: dc:creator.author, add: Add another author}
  - {id: contributor, label: Contributing author, start: dc:contributor.author, add: Add another contributing author}
  - id: advisor
    after: contributor
    section: people
    term: marcrel:ths
    label: Advisor
    common: true
    help: Who supervised it, surname first.
    add: Add another advisor
    examples: ["Boas, Franz, 1858-1942"]
    rules: [{name: packed, severity: would-help}, uninverted-name]
  - id: description
    label: Abstract
    start: dcterms:abstract
    help: Its abstract, copied exactly, or a short summary if it has none.
  - id: created
    help: When it was finished.
  - id: doi
    after: identifier
    section: identity
    term: dc:identifier.doi
    label: DOI
    common: true
    help: Its DOI, if it has one. Clárú does not issue them.
    add: Add another DOI
    examples: ["10.1000/182"]
    rules: [standard-number]
  - {id: alternative, remove: true}
  - {id: source, remove: true}
  - {id: copyrighted, remove: true}
  - {id: edition, remove: true}
  - {id: version, remove: true}
  - {id: digital-publisher, remove: true}
