id: curatend-book
extends: curatend
name:
  en: CurateND book
  ga: "CurateND: leabhar"
summary: {en: Books and chapters., ga: Leabhair agus caibidlí.}

fields:
  - {id: creator, label: Author, start: dc:creator.author, add: Add another author}
  - {id: contributor, label: Contributing author, start: dc:contributor.author, add: Add another contributing author}
  - id: description
    label: Abstract
    start: dcterms:abstract
    help: Its abstract, or a short summary. A table of contents may be added, but not instead.
  - id: created
    help: When the book was published.
  - id: source
    common: true
    help: For a chapter, the book that it is in, with the chapter number and pages.
    examples: ["Essays on the prairie, chapter 4, pages 61-88"]
  - {id: publisher, common: true}
  - {id: edition, common: true}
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
  - id: isbn
    after: identifier
    section: identity
    term: dc:identifier.isbn
    label: ISBN
    common: true
    help: The ISBN of the book, of 10 or 13 digits.
    add: Add another ISBN
    examples: ["978-0-306-40615-7"]
    rules: [standard-number]
  - {id: digital-publisher, remove: true}
