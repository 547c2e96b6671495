id: curatend-corporate
extends: curatend
name:
  en: CurateND corporate item
  ga: "CurateND: mír chorparáideach"
summary: {en: The papers of a company or other body., ga: Páipéir cuideachta nó comhlachta eile.}

fields:
  - id: creator
    label: Author or creator
    help: Who chiefly wrote it, which may be the body itself.
  - {id: contributor, label: Contributing author, start: dc:contributor.author, add: Add another contributing author}
  - id: description
    help: Its main topic, with the events and names that people may look for.
  - id: source
    common: true
    help: The collection that it is in, and its place and date there.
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
