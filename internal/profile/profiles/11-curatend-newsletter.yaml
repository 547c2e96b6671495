id: curatend-newsletter
extends: curatend
name:
  en: CurateND newsletter
  ga: "CurateND: nuachtlitir"
summary:
  en: Newsletters and newspapers, an issue at a time.
  ga: Nuachtlitreacha agus nuachtáin, eagrán ar eagrán.

fields:
  - id: title
    help: Its title, with the volume, issue and date.
    examples: ["Library notes, volume 4, issue 2, March 1986"]
  - id: creator
    help: The group that is responsible for it.
  - id: description
    help: What the publication is for, and what this issue is mainly about.
  - id: created
    help: When the issue was published.
    examples: ["1986-03", Fall 1986]
    rules: [{name: packed, severity: would-help}]
  - id: source
    common: true
    help: Its title, volume, issue and date, and the unit that made it.
    examples: ["Library notes, volume 4, issue 2, March 1986, University Libraries"]
  - id: doi
    after: identifier
    section: identity
    term: dc:identifier.doi
    label: DOI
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
    help: The ISSN of the newsletter or newspaper.
    add: Add another ISSN
    examples: ["0378-5955"]
    rules: [standard-number]
  - {id: copyrighted, remove: true}
  - {id: edition, remove: true}
  - {id: version, remove: true}
  - {id: digital-publisher, remove: true}
