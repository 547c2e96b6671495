# Qualified Dublin Core and the Digital Repository of Ireland (2015), as DRI's ingest software applies it.
id: dri-qualified
extends: dri-simple
name: {en: DRI qualified Dublin Core, ga: Dublin Core cáilithe DRI}
summary:
  en: For the Digital Repository of Ireland, with roles, kinds of date and relation, places and periods.
  ga: Do Thaisclann Dhigiteach na hÉireann, le róil, cineálacha dáta agus gaoil, áiteanna agus tréimhsí.

groups:
  - {id: date, label: {en: One date is required, ga: Tá dáta amháin riachtanach}}

fields:
  - id: alternative
    after: title
    section: title
    term: dcterms:alternative
    label: {en: Alternative title, ga: Teideal malartach}
    obligation: recommended
    language: true
    help: {en: Another name that it is known by., ga: Ainm eile a thugtar air.}
    add: {en: Add another alternative title, ga: Cuir teideal malartach eile leis}
    examples: [The turf fleet, Leabhar Cheanannais]

  - id: contributor
    roles: true
    help:
      en: Anyone else who had a hand in it, and their role.
      ga: Aon duine eile a raibh lámh aige ann, agus a ról.
    more:
      en: DRI accepts most roles, such as Photographer or Author, in place of a creator.
      ga: Glacann DRI le formhór na ról, amhail Grianghrafadóir nó Údar, in ionad cruthaitheora.

  - id: created
    after: publisher
    section: dates
    term: dcterms:created
    label: {en: Date created, ga: Dáta cruthaithe}
    obligation: one-of-group
    group: date
    kind: date
    unknown: "null"
    help:
      en: "Type it as you would say it: 1916-04-24, 1930s, ca 1935."
      ga: "Clóscríobh mar a déarfá é: 1916-04-24, 1930idí, ca 1935."
    more:
      en: Your wording is what people see; From and To are what a search by date uses.
      ga: Is í d’fhoclaíocht a fheiceann daoine; is iad Tús agus Deireadh a úsáideann cuardach de réir dáta.
    ask:
      en: say when it was made, even roughly, or that it is not known.
      ga: abair cathain a rinneadh é, go garbh féin, nó abair nach fios.
    add: {en: Add another date, ga: Cuir dáta eile leis}
    examples: [24 April 1916, "1916-04-24", 1910-1920, ca 1935, "1890?", 1930s, 15th century, 200 B.C.E.]

  - id: issued
    after: created
    section: dates
    term: dcterms:issued
    label: {en: Date issued, ga: Dáta eisiúna}
    obligation: one-of-group
    group: date
    kind: date
    unknown: "null"
    help:
      en: When it was published or first broadcast.
      ga: Cathain a foilsíodh nó a craoladh ar dtús é.
    add: {en: Add another date issued, ga: Cuir dáta eisiúna eile leis}
    examples: ["1907", March 1922, "1972-04-05"]

  - id: date
    label: {en: Other date, ga: Dáta eile}
    obligation: one-of-group
    group: date
    metBy: []
    help: {en: Any other date in the object's life., ga: Aon dáta eile i saol na míre.}

  - id: access-rights
    after: rights
    section: type
    term: dcterms:accessRights
    label: {en: Access rights, ga: Cearta rochtana}
    help:
      en: Who may see it, and on what terms.
      ga: Cé a bhfuil cead aige é a fheiceáil, agus cad iad na coinníollacha.
    add: {en: Add another condition, ga: Cuir coinníoll eile leis}
    examples: [Open to all, Closed until 2040 at the donor's request]

  - id: rights-holder
    after: access-rights
    section: type
    term: dcterms:rightsHolder
    label: {en: Rights holder, ga: Sealbhóir cearta}
    help:
      en: The person or body that owns or manages the rights.
      ga: An duine nó an comhlacht ar leis na cearta nó a bhainistíonn iad.
    add: {en: Add another rights holder, ga: Cuir sealbhóir cearta eile leis}
    examples: [The photographer's estate]

  - id: subject
    help:
      en: What it is about, one topic in each row. Choose Depicted for a person or thing that it shows.
      ga: Cad faoi é, topaic amháin i ngach ró. Roghnaigh “Léirithe” do dhuine nó do rud atá le feiceáil ann.
    refinements:
      - {term: marcrel:dpc, label: {en: Depicted, ga: Léirithe}}

  - id: spatial
    after: subject
    section: subjects
    term: dcterms:spatial
    label: {en: Place, ga: Áit}
    obligation: recommended
    metBy: [dc:coverage]
    common: true
    language: true
    builders: [point, box]
    help:
      en: "The place that it shows or is about: a name, a web address or coordinates."
      ga: An áit atá le feiceáil ann nó a mbaineann sé léi. Tabhair ainm nó seoladh gréasáin, nó greamaigh comhordanáidí.
    more:
      en: >-
        DRI maps points and areas, and Logainm addresses unless they come in a batch. A name or a GeoNames address is
        shown but not mapped.
      ga: >-
        Cuireann DRI pointí agus limistéir ar an léarscáil, agus seoltaí Logainm mura dtagann siad i mbaisc.
        Taispeántar ainm nó seoladh GeoNames ach ní mhapáiltear é.
    add: {en: Add another place, ga: Cuir áit eile leis}
    examples: ["Kinvara, Co. Galway", Cinn Mhara, "http://data.logainm.ie/place/49237"]
    rules: [packed]

  - id: temporal
    after: spatial
    section: subjects
    term: dcterms:temporal
    label: {en: Time period, ga: Tréimhse ama}
    obligation: recommended
    metBy: [dc:coverage]
    kind: era
    language: true
    help:
      en: The time that it is about. A named period needs From and To to be found by date.
      ga: >-
        An t-am a mbaineann sé leis. Teastaíonn Tús agus Deireadh ó thréimhse ainmnithe le go n-aimseofar de réir dáta
        í.
    add: {en: Add another period, ga: Cuir tréimhse eile leis}
    examples: [1840s, 1919-1921, The Bronze Age]

  - id: coverage
    label: {en: Other coverage, ga: Cumhdach eile}
    common: false
    help:
      en: A place, period or jurisdiction that fits neither Place nor Time period.
      ga: Áit, tréimhse nó dlínse nach n-oireann do na réimsí Áit ná Tréimhse ama.
    add: {en: Add more coverage, ga: Cuir tuilleadh cumhdaigh leis}

  - id: relation
    refinements:
      - {term: dcterms:isPartOf, label: {en: Is part of, ga: Is cuid de}}
      - {term: dcterms:hasPart, label: {en: Has part, ga: Tá cuid aige}}
      - {term: dcterms:isVersionOf, label: {en: Is version of, ga: Is leagan de}}
      - {term: dcterms:hasVersion, label: {en: Has version, ga: Tá leagan aige}}
      - {term: dcterms:isFormatOf, label: {en: Is format of, ga: Is formáid de}}
      - {term: dcterms:hasFormat, label: {en: Has format, ga: Tá formáid aige}}
      - {term: dcterms:references, label: {en: References, ga: Tagraíonn sé do}}
      - {term: dcterms:isReferencedBy, label: {en: Is referenced by, ga: Tagraítear dó in}}
    more:
      en: With a kind chosen, DRI takes anything but a web address as the identifier of another record.
      ga: Nuair a roghnaítear cineál, glacann DRI le haon rud seachas seoladh gréasáin mar aitheantóir taifid eile.

  - id: format
    fromFile: [{fact: media-type}]
    help:
      en: Its file type or material.
      ga: A chineál comhaid nó an t-ábhar as a bhfuil sé déanta.

  - id: extent
    after: format
    section: details
    term: dcterms:extent
    label: {en: Extent, ga: Méid}
    fromFile: [{fact: dimensions}, {fact: pages}, {fact: running-time}]
    help:
      en: Its size, length or running time.
      ga: A mhéid, a fhad nó a achar ama.
    add: {en: Add another extent, ga: Cuir méid eile leis}
    examples: [16 x 21 cm, 48 pages, 20 minutes]

  - id: audience
    section: details
    term: dcterms:audience
    label: {en: Audience, ga: Spriocphobal}
    help:
      en: Who it was meant for, or is useful to.
      ga: Cé dó a ceapadh é, nó cé dó a bhfuil sé úsáideach.
    add: {en: Add another audience, ga: Cuir spriocphobal eile leis}
    examples: [Primary school pupils, Family historians]

  - id: provenance
    section: details
    term: dcterms:provenance
    label: {en: Provenance, ga: Bunáitíocht}
    kind: paragraph
    help:
      en: Who has owned or kept it, and how it came to you.
      ga: Cé leis é nó cé a choinnigh é go dtí seo, agus conas a tháinig sé chugaibh.
    add: {en: Add another note, ga: Cuir nóta eile leis}
    examples: [Kept by the harbour master's family until it was given to the museum in 1988.]
