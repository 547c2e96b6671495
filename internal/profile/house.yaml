# The house fields, which follow the fields of every profile.
# The ids have an underscore, which a profile file may not use, so that none can clash with a profile's own.
section:
  id: house_fields
  label: {en: For staff only, ga: Don fhoireann amháin}

fields:
  - id: house_accession
    term: claru.house:accessionNumber
    kind: line
    label: {en: Accession number, ga: Uimhir shealbhachais}
    help:
      en: Its number in your register. Never shared or published.
      ga: A uimhir i do chlár. Ní roinntear ná ní fhoilsítear riamh í.
    add: {en: Add another number, ga: Cuir uimhir eile leis}

  - id: house_shelf
    term: claru.house:shelf
    kind: line
    label: {en: Shelf, ga: Seilf}
    help:
      en: Where the original is kept. Never shared or published.
      ga: An áit a gcoinnítear an bunrud. Ní roinntear ná ní fhoilsítear riamh í.
    add: {en: Add another shelf, ga: Cuir seilf eile leis}

  - id: house_note
    term: claru.house:staffNote
    kind: paragraph
    label: {en: Staff note, ga: Nóta foirne}
    help:
      en: Anything that colleagues should know. Never shared or published.
      ga: Aon rud ba chóir a bheith ar eolas ag comhghleacaithe. Ní roinntear ná ní fhoilsítear riamh é.
    add: {en: Add another note, ga: Cuir nóta eile leis}
