id: curatend-oral-history
extends: curatend
name:
  en: CurateND oral history
  ga: "CurateND: stair bhéil"
summary: {en: Oral histories and other interviews., ga: Stair bhéil agus agallaimh eile.}

fields:
  - id: title
    help: Name the person interviewed, the date and the project.
    examples: ["Interview with a retired gardener, 9 June 1994, for the campus memories project"]
  - id: creator
    metBy: [marcrel:ivr, marcrel:ive]
    help: An interviewer or an interviewee is enough. Use this for a body that made the recording.
    ask: name the interviewer or the interviewee.
  - id: interviewee
    after: title
    section: people
    term: marcrel:ive
    label: Interviewee
    common: true
    help: Who is interviewed, surname first.
    add: Add another interviewee
    examples: ["Cather, Willa, 1873-1947"]
    rules: [{name: packed, severity: would-help}, uninverted-name]
  - id: interviewer
    after: title
    section: people
    term: marcrel:ivr
    label: Interviewer
    common: true
    help: Who asks the questions, surname first.
    add: Add another interviewer
    examples: ["Terkel, Studs, 1912-2008"]
    rules: [{name: packed, severity: would-help}, uninverted-name]
  - id: description
    help: Who talks to whom, for which project, and about what. Say if it is one of several interviews.
  - id: created
    help: When the interview took place.
  - id: source
    common: true
    help: The project or collection that it is part of.
    examples: ["Campus memories project, tape 14"]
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
  - {id: contributor, remove: true}
  - {id: copyrighted, remove: true}
  - {id: edition, remove: true}
  - {id: version, remove: true}
  - {id: digital-publisher, remove: true}
