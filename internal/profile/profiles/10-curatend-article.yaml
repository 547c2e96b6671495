id: curatend-article
extends: curatend
name:
  en: CurateND article
  ga: "CurateND: alt"
summary: {en: Journal articles and research papers., ga: Ailt irise agus páipéir thaighde.}

fields:
  - {id: creator, label: Author, start: dc:creator.author, add: Add another author}
  - {id: contributor, label: Contributing author, start: dc:contributor.author, add: Add another contributing author}
  - id: description
    label: Abstract
    start: dcterms:abstract
    help: Its abstract, copied exactly, or a short summary if it has none.
  - id: created
    help: When the article was published.
  - id: source
    label: Journal information
    common: true
    help: The journal's title, with the volume, issue, pages and date.
    examples: ["Indiana Magazine of History, volume 52, issue 1, pages 1-20, 1956"]
  - {id: publisher, common: true}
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
  - id: issn
    after: identifier
    section: identity
    term: dc:identifier.issn
    label: ISSN
    common: true
    help: The ISSN of the journal.
    add: Add another ISSN
    examples: ["0378-5955"]
    rules: [standard-number]
  - {id: copyrighted, remove: true}
  - {id: edition, remove: true}
  - {id: version, remove: true}
  - {id: digital-publisher, remove: true}
