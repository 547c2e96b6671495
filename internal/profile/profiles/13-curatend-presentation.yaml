id: curatend-presentation
extends: curatend
name:
  en: CurateND presentation
  ga: "CurateND: cur i láthair"
summary: {en: Posters and presentations., ga: Póstaeir agus láithreoireachtaí.}

fields:
  - id: contributor
    help: Anyone who helped to make it but did not present it.
  - id: description
    label: Abstract
    start: dcterms:abstract
    help: Its abstract, with a line on where and when it was given.
  - id: created
    help: When it was presented.
  - id: source
    common: true
    help: The conference or venue, with its place and dates.
    examples: ["Regional archives conference, Chicago, 2-4 May 2012"]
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
