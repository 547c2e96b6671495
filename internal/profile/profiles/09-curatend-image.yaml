id: curatend-image
extends: curatend
name:
  en: CurateND image
  ga: "CurateND: íomhá"
summary:
  en: Photographs and other pictures that are not works of art.
  ga: Grianghraif agus pictiúir eile nach saothair ealaíne iad.

fields:
  - id: description
    help: Who and what is shown, where and when, without guessing. Say so if a person is not known.
  - {id: spatial, common: true}
  - id: source
    common: true
    help: The collection's name and number, and the picture's place in it.
  - id: doi
    after: identifier
    section: identity
    term: dc:identifier.doi
    label: DOI
    help: Its DOI, if it has one. Clárú does not issue them.
    add: Add another DOI
    examples: ["10.1000/182"]
    rules: [standard-number]
  - {id: copyrighted, remove: true}
  - {id: edition, remove: true}
  - {id: version, remove: true}
  - {id: digital-publisher, remove: true}
