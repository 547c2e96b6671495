# What people and other systems call their columns, besides the profiles' labels, DCMI's names and MARC's roles.
# Letter case, spaces, punctuation and fadas do not count. A wrong meaning is worse than none.
#
# A meaning is a term, or files, latitude, longitude, ignored or unmatched. A form may follow it: see form.go.
usual:
  files: [file, files, file name, file names, output file, object location, scan file, scan file name, image file,
    image file name, digital file, digital file name, photo file, photo file name, digital object path, ainm comhaid,
    ainm an chomhaid, comhad]
  latitude: [latitude, lat, domhanleithead]
  longitude: [longitude, long, lon, lng, domhanfhad]
  unmatched: [other, place of address]

  dc:title: [titles, name of item, item name, item title, object title, title of item, title of work, main title,
    title proper, name/title, title/name, unit title, photo title, image title, document title, teidil, ainm na míre]
  dcterms:alternative: [alternate title, other title, other titles, alt title, parallel title, variant title,
    translated title, subtitle, teideal eile, fotheideal]
  dc:creator: [creators, authors, creator name, name of creator, name of creators, made by, created by, maker, makers,
    maker name, artist/maker, creator/maker, author/creator, creator/author, primary maker, primary creator/maker,
    production person, production organisation, object production person, object production organisation,
    cruthaitheoirí, déantóir, déanta ag]
  dc:contributor: [contributors, rannchuiditheoirí, rannpháirtí]
  marcrel:aut: [written by, údar, údair]
  marcrel:pht: [taken by, photographers, photographed by, photo by, photographer name, grianghrafadóir, tógtha ag]
  marcrel:art: [artists, artist name, ealaíontóir]
  marcrel:col: [collected by, field collector, bailitheoir]
  marcrel:ive: [agallaí]
  marcrel:ivr: [interviewed by, agallóir]
  marcrel:dpc: [people depicted, person depicted, people shown, people in photo, people in photograph]
  dc:publisher: [publishers, published by, publisher name, foilsitheoirí]
  dc:subject: [subjects, keyword, keywords, tags, topic, topics, theme, themes, subject terms, subject headings,
    subject access points, name access points, content subject, content concept, content person, associated concept,
    associated person, associated people, association keyword, association person, ábhair, eochairfhocal, eochairfhocail]
  dc:description: [note, notes, descriptions, scope and content, scope & content, brief description, short description,
    full description, item description, object description, physical description, public description,
    web public description, content description, general note, general notes, caption, inscription, inscriptions,
    inscription content, admin history, administrative history, biographical history,
    administrative/biographical history, nóta, nótaí, cur síos gairid, tuairisc, scóip agus inneachar]
  dcterms:abstract: [summary, achoimre]
  dcterms:provenance: [custodial history, custod history, archival history, ownership history, object history,
    object history note, stair choimeádta]
  dc:date: [dates, year, date range, covering dates, inclusive dates, approx date, approximate date, display date,
    unit date, date of item, item date, original date, dátaí, bliain]
  dc:date start: [start date, date from, from date, earliest date, early date, date earliest, begin date, date begin,
    date start, year from, start year, year range from, dáta tosaigh]
  dc:date end: [end date, date to, to date, latest date, late date, date latest, date end, year to, end year,
    year range to, dáta deiridh]
  dcterms:created: [creation date, creation dates, date of creation, dates of creation, date creation, date made, year made,
    year created, date taken, year taken, date of photograph, date of photo, production date, date of production,
    object production date, date of manufacture, dáta déanta, dáta tógtha, dáta a cruthaíodh]
  dcterms:created start: [production date start, production date from, dating date start]
  dcterms:created end: [production date end, production date to, dating date end]
  dcterms:issued: [publication date, published date, date published, date of publication, date publication,
    year of publication, publication year, year published, pub date, issue date, date of issue, dáta foilsithe,
    bliain foilsithe]
  dc:type: [types, resource type, type of resource, item type, object type, document type, type of item, genre,
    genre access points, object category, cineál míre, seánra]
  dc:type name: [object name, obj name, simple name, simple object name, ainm an ruda]
  dc:format: [formats, file format, mime type]
  dcterms:extent: [extent and medium, measurements, measurement description, dimension, number of pages, no of pages,
    toisí, fad]
  dcterms:medium: [format original, original format, material, materials, medium and materials, medium description,
    physical medium, meán]
  dc:language: [languages, language of material, language of materials, teangacha]
  dc:identifier: [id, identifiers, id number, id no, object id, item id, unique id, resource identifier, ref, ref no, ref number,
    ref code, reference no, reference number, reference code, alt ref no, alternative reference, former reference,
    previous numbers, other number, old number, alternative identifiers, accession no, accession number, cat no,
    catalogue no, catalogue number, catalog number, item no, item number, item ref, item reference, object number, object no,
    identity number, inventory number, inventory no, registration number, reg no, call number, call no, unit id,
    photo no, photo number, negative number, aitheantóirí, uimhir thagartha, uimh thag, cód tagartha, uimhir aitheantais]
  dc:rights: [rights statement, rights management, copyright, copyright status, copyright notice, copyright statement,
    reproduction conditions, conditions governing reproduction, conditions governing use, conditions of use, terms of use,
    use restrictions, usage restrictions, restrictions on use, reproduction restrictions, copyright restrictions, cóipcheart]
  dcterms:rightsHolder: [copyright holder, copyright owner, rights owner, úinéir cóipchirt, sealbhóir cóipchirt]
  dcterms:license: [licence, ceadúnas]
  dcterms:spatial: [location, places, spatial coverage, place name, place names, townland, county, parish, civil parish, barony,
    town, city, country, subjects (places), subject (place), geographic subject, place access points, place made,
    place taken, place of creation, place of origin, production place, place of production, object production place,
    publication place, place of publication, manufacture place, place of manufacture, distribution place, event place,
    university place, associated place, association place, content place, field collection place, findspot,
    áiteanna, logainm, baile fearainn, contae, paróiste, barúntacht, ceantar, tír, áit foilsithe]
  dcterms:temporal: [temporal coverage, subjects (temporal), period, era, production period, associated period, tréimhse]
  dc:relation: [relations, related material, related materials, related items, related objects, related units of description]
  dcterms:isPartOf: [collection, named collection, collection title, part of, bailiúchán, cnuasach]
  dcterms:isReferencedBy: [publication note, publn note]

  claru.house:accessionNumber: [accession, acc no, uimhir aontachais]
  claru.house:shelf: [shelves, shelf mark, shelf marks, shelf no, shelf number, shelf location, storage location,
    current location, home location, normal location, permanent location, physical location, box number, box no]
  claru.house:staffNote: [staff notes, internal note, internal notes, private note, private notes, confidential note,
    confidential notes, archivist note, archivist's note, nótaí foirne]

# A sheet is a system's if it has every heading in one list of signs. A sign that ends in * is how a heading starts.
# The first separator that is seen parts the values in a cell, in the columns under lists or else in all.
systems:
  - name: DRI
    signs: [[id, licence, url], [subjects (places)], [subjects (temporal)]]
    separators: ["|"]
    headings:
      dc:identifier: [url]
      dcterms:accessRights: [status]
      dc:date wrapped: [date]
      dcterms:created wrapped: [creation date]
      dcterms:issued wrapped: [published date]
      dcterms:temporal wrapped: [subjects (temporal)]

  - name: AtoM
    signs: [[legacyId], [qubitParentSlug], [eventDates], [eventActors], [eventStartDates], [subjectAccessPoints, culture]]
    separators: ["|"]
    lists: [subjectAccessPoints, placeAccessPoints, nameAccessPoints, genreAccessPoints, language, alternativeIdentifiers,
      accessionNumber, eventDates, eventTypes, eventStartDates, eventEndDates, eventActors, creators, creationDates,
      creationDatesStart, creationDatesEnd, creatorDates, creatorDatesStart, creatorDatesEnd, physicalObjectName,
      physicalObjectLocation, radGeneralMaterialDesignation]
    empty: ["NULL"]
    headings:
      ignored culture: [culture]
      ignored events: [eventTypes]
      ignored key: [legacyId]
      ignored parent: [parentId]
      ignored level: [levelOfDescription]
      dc:creator actors: [eventActors]
      dc:date: [eventDates, creationDates, creatorDates]
      dc:date start: [eventStartDates, creationDatesStart, creatorDatesStart]
      dc:date end: [eventEndDates, creationDatesEnd, creatorDatesEnd]
      dc:identifier: [referenceCode]
      dc:type: [radGeneralMaterialDesignation]
      dc:publisher: [radPublisher]
      dc:description: [physicalCharacteristics, arrangement, languageNote, radNoteAccompanyingMaterial, radNotePhysicalDescription]
      dcterms:alternative: [radOtherTitleInformation]
      dcterms:provenance: [acquisition]
      dc:rights: [radNoteRights]
      claru.house:accessionNumber: [accessionNumber]
      claru.house:shelf: [physicalObjectName, physicalObjectLocation]
      unmatched: [repository, sources]

  - name: Omeka S
    signs: [["o:id"], ["o:is_public"], ["o:resource_class"], ["o:resource_template"]]
    separators: ["|"]
    empty: ["[Untitled]"]
    headings:
      dc:title spare: ["o:title"]
      ignored: ["o:id", "o:owner", "o:created", "o:modified", "o:resource_template", "o:thumbnail", "o:site", "@context", "@id", "@type"]

  - name: Omeka Classic
    signs: [["Dublin Core:*"], [public, featured]]
    separators: ["^^", "|"]
    headings:
      ignored: [id, item id, featured, added, modified, owner, owner id]
      dcterms:medium: ["Item Type Metadata:Original Format"]
      dcterms:extent: ["Item Type Metadata:Physical Dimensions", "Item Type Metadata:Duration"]
      dcterms:spatial: ["Item Type Metadata:Location"]
      marcrel:ivr: ["Item Type Metadata:Interviewer"]
      marcrel:ive: ["Item Type Metadata:Interviewee"]

  - name: Calm
    signs: [[RefNo, AltRefNo], [RefNo, AccessStatus], [RefNo, CreatorName], [RefNo, CatalogueStatus], [RefNo, AdminHistory]]
    headings:
      dc:description: [Arrangement, PhysicalDescription]
      dcterms:provenance: [Acquisition]
      claru.house:shelf: [Location]
      claru.house:staffNote: [ArchNote]
      ignored: [RecordID, RecordType, Created, Modified, Modifier]
      unmatched: [Repository]

  - name: PastPerfect
    signs: [[OBJECTID, OBJNAME], [OBJECTID, DESCRIP], [Object ID, Object Name, Home Location]]
    separators: ["\n"]
    lists: [SUBJECTS, STERMS, Search Terms, PEOPLE]
    headings:
      dc:description: [DESCRIP, SCOPE]
      dc:subject: [STERMS, Search Terms, PEOPLE]
      marcrel:pht: [PHTGRAPHER]
      dcterms:provenance: [CUSTODIAL]
      dcterms:spatial: [PUBPLACE, ORIGIN]
      dcterms:extent: [PRINTSIZE, Print Size]
      dc:identifier: [OTHERNO, OLDNO, CALLNO]
      claru.house:accessionNumber: [ACCESSNO, Accession Number, Accession No]
      claru.house:shelf: [HOMELOC, TEMPLOC, Location]
      claru.house:staffNote: [NOTES]
      unmatched: [Source, Owner, Appraiser, Collector]

  # Adlib, Axiell Collections, eHive, Modes and other systems that follow Spectrum. A location is where the object is kept.
  - name: Spectrum
    signs: [[object number, object name], [object number, primary creator maker], [object number, primary maker],
      [object number, date made], [object number, brief description], [object number, simple name], [priref]]
    headings:
      dc:title: [name]
      dc:subject: [content person name, association subject]
      files: [reproduction reference]
      claru.house:shelf: [location, current location name, location default]
      ignored: [priref]
      unmatched: [owner, current owner, depositor, donor]

# Remarks in brackets that leave a heading's meaning as it is.
remarks: [s, approx, approximate, approximately, circa, c, ca, if known, if any, estimated, optional, required, mandatory,
  free text, yyyy, yyyy-mm-dd, dd/mm/yyyy, mm/dd/yyyy, thart ar, más eol]

# Words before or after a heading that give the language of its column.
languages:
  ga: [as gaeilge, i ngaeilge, gaeilge, in irish, irish]
  en: [as béarla, i mbéarla, béarla, in english, english]

# Headings that are as likely to be what a cell says. So are MARC's roles and the words of access.
alsoValues: [collection, file, files, note, notes, summary, caption, inscription, maker, creator, contributor, publisher,
  county, parish, townland, town, city, country, barony, copyright, licence, material, abstract, reference, references,
  bailiúchán, comhad, nótaí]

# The patterns are matched with a heading's words, in lower case, without fadas and with single spaces.
access:
  # A column with no other meaning holds a condition of access if it matches sure, but not never.
  sure: '\b(access|restrict\w*|unrestricted|clos(ed|ure)|embargo\w*|confidential\w*|privacy|sensitiv(e|ity)|suppress(ed)?|visibility|rochta(in|na)|srian\w*|dunta|iata|faoi run|runda|priobhaideach)\b|^access(status|cond|restr|level|categ)|^(closeduntil|webinclude|cataloguestatus|publicationstatus|ispublic)$|^(o )?(is |make |non |not )?(public|private|hidden|hide|poibli)( y n| yes no)?$|\b(publication|publish|catalogue) status$|^(do not |ok to |can |to )?publish( (online|(on|to) \w+))?( y n| yes no)?$|^not for (public\w*|web)|^(include in web export|web include|(show|display) (online|on \w+)|open (from|date|after)|opening date|stadas foilsithe)$'
  never: '\baccess (points?|cop(y|ies)|files?|file ?name|format|master|images?|no|num|number|date)\b|\b(url|uri|link|address)$|closed caption|^pointi|^description status$'
  # Such a column holds one if its first cells are all answers. If it is left out, someone should look.
  maybe: '\b(status|stadas|published|unpublished|publishable|foilsithe|public(ly)?|poibli|private|availab\w+|ar fail|online|ar line|web|visible|open|oscailte|permissions?|cead|consent|gdpr|data protection|release\w*|withh[eo]ld|security|hid(e|den)|draft)\b'
  # The first of these that matches says what the column asks. Any other asks whether there is access.
  questions:
    - {asks: until, heading: 'until|go dti|date closed|closed date|embargo|closure (date|end\w*|period)|open(ing)? (from|date|after)|restriction (end|expir)'}
    - {asks: published, heading: '(publication|publish|catalogue) ?status|^status$|^stadas|unrestricted|no restrictions'}
    - {asks: closed, heading: 'restrict|clos(ed|ure)|confiden|priva|sensitiv|suppress|hid(e|den)|withh|srian|dunta|iata|\brun|priobh|\b(not|non)\b|unpublished|draft|gdpr|data protection'}
    - {asks: conditions, heading: 'cond|coinnioll|notes?\b'}
    - {asks: ticked, heading: '^(o )?(is ?|make )?(public|poibli)( y n| yes no)?$|^web ?include$|^include in web'}
    - {asks: published, heading: 'publish|foilsithe|visib|online|ar line|\bweb|^(show|display)'}
  "yes": ["yes", "y", "true", t, "1", "-1", x, ✓, ✔, ok, tá, sea, is ea]
  "no": ["no", "n", "false", f, "0", níl, ní hea]
  nothing: [none, nil, n/a, na, not applicable, "-", –, —, ada, dada]
  open: [published, publish, public, open, live, online, visible, catalogued, complete, completed, final, foilsithe, poiblí, oscailte]
  closed: [draft, reviewed, unpublished, private, closed, restricted, hidden, dréacht, dúnta, iata, srianta, príobháideach]
  # A cell that matches is kept in its own words, whatever the column asks, for publicity to judge.
  statement: '^(open|unrestricted|public|oscailte|gan (aon )?(srian|shrian)\w*)\b|\b(is|are) open\b|\b(no|not|without) (known |access |longer )*(restrict|closed|embargo)|^none known|^(expired|lifted)$'
