settings.tab.vocabularies: Vocabularies

vocabularies.all: Thesauri and gazetteers
vocabularies.about: A field suggests the terms of its vocabularies as someone types, with no internet. Other values can still be entered.
vocabularies.none: No vocabulary has been loaded yet.
vocabularies.name: Name
vocabularies.holds: Holds
vocabularies.fields: Fields
vocabularies.scheme: Scheme
vocabularies.loaded: Loaded
vocabularies.terms:
  one: 1 term
  other: "{{.Figure}} terms"
vocabularies.places:
  one: 1 place
  other: "{{.Figure}} places"
vocabularies.others:
  one: 1 other name
  other: "{{.Figure}} other names"
vocabularies.origin: Loaded from {{.Name}} on {{.When}}.

vocabularies.load: Load a vocabulary
vocabularies.load.submit: Load the file
vocabularies.fields.hint: Tick each field that should suggest its terms.
vocabularies.fields.more: Other fields
vocabularies.name.optional: Name (optional)
vocabularies.scheme.optional: Scheme (optional)
vocabularies.scheme.hint: The short name that is saved with each term, such as TGM.
vocabularies.from-file: If you leave it blank, it is taken from the file.
vocabularies.file: File
vocabularies.file.hint: SKOS (Turtle, N-Triples or RDF/XML), TGM’s tagged text, a spreadsheet of terms or places, or a GeoNames file. It may be zipped, and can be up to {{.Text}}.
vocabularies.reading: Reading the file…
vocabularies.not-loaded: Nothing was loaded, and any earlier edition is still in use.
vocabularies.ended.stopped: Someone stopped this before the end.
vocabularies.ended.interrupted: The program was closed before the end.
vocabularies.ended.failed: This could not carry on.
vocabularies.done:
  one: term loaded
  other: terms loaded

vocabularies.refused: Nothing was changed.
vocabularies.file-again: You will need to choose the file again.
vocabularies.cut-short: The upload did not arrive whole.
vocabularies.large: A vocabulary’s file can be {{.Count}} GB here, and this one is larger. Zip it, or load it with the command claru vocabulary add.

vocabularies.match: Match existing records…
vocabularies.change: Fields, name and scheme
vocabularies.change.about: Values that are already in records stay as they are.
vocabularies.change.submit: Save the changes
vocabularies.changed: “{{.Name}}” has been saved.

vocabularies.edition: New edition
vocabularies.edition.about: The present edition stays in use until the new one has loaded. This page then lists any terms in your records that it has dropped.
vocabularies.edition.submit: Load the new edition
vocabularies.dropped: Terms in use that this edition has dropped
vocabularies.dropped.about: The records still have them. Open a term to see its records and choose another.
vocabularies.dropped.term: Term

vocabularies.remove: Remove…
vocabularies.remove.question: Remove “{{.Name}}”?
vocabularies.remove.text: Its terms will no longer be suggested. Records keep the terms that they have. To get it back, you will need its file.
vocabularies.remove.submit: Remove the vocabulary
vocabularies.removed: “{{.Name}}” has been removed.

vocabularies.sources: Where to get them
vocabularies.sources.about: Download a file from its maker, read its licence, and load it here.
vocabularies.source.unesco: General subjects. Take the Turtle file.
vocabularies.source.hasset: Social science. Unzip the download, and take the Turtle file.
vocabularies.source.tgm: What pictures show, and kinds of picture. Take the text file.
vocabularies.source.lcsh: General subjects. Take SKOS as N-Triples. It is very large.
vocabularies.source.aat: Objects, materials and techniques. It is very large, so a spreadsheet of the terms that you use may serve better.
vocabularies.source.mesh: Medicine. Put the headings that you use in a spreadsheet.
vocabularies.source.tailte: Irish places, in both languages. Search for National Placenames Gazetteer, and take a CSV file, such as Centres of Population.
vocabularies.source.geonames: Places anywhere. Take a country’s file, such as IE.zip.
