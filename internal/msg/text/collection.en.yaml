collection.name.missing: Give the collection a name.
collection.name.long: A collection's name can be {{.Count}} characters long. Shorten it.
collection.pattern.long: A pattern can be {{.Count}} characters long. Shorten it.
collection.pattern.shape: Mark the place of the number once, with 1 to 12 zeros between curly brackets, as in PH-{0000}.
collection.name.taken: There is already a collection with that name.
collection.next.range: Type a whole number, 1 or more, of no more than 12 digits.

collection.about: A collection groups records, and gives each new one its profile, usual values and identifier.
collection.none: There are no collections yet.
collection.new: New collection
collection.whole: The whole catalogue
collection.unfiled: Records in no collection
collection.records:
  one: 1 record
  other: "{{.Figure}} records"
collection.next.short: next identifier {{.Text}}
collection.new-record: New record
collection.edit: Edit
collection.overview: Overview
collection.cancel: Cancel

collection.name: Name
collection.profile: Profile
collection.profile.hint: The standard that its new records follow.
collection.profile.show: Show its fields
collection.defaults: Default values
collection.defaults.hint: Each new record starts with these, and they can be changed in the record. Empty a box to have no default. Records that exist are not changed.
collection.pick: Type, or pick from the list
collection.lang: Language of {{.Field}}
collection.lang.none: No language
collection.further: Another default
collection.further.add: Add a box
collection.identifiers: Identifiers
collection.identifiers.hint: A new record that is saved without an identifier gets the next one.
collection.pattern: Pattern
collection.pattern.hint: PH-{0000} gives PH-0001, PH-0002 and so on. Leave it empty to type every identifier yourself.
collection.next: Next number
collection.next.hint: An identifier that a record already has is passed over.
collection.example.show: Show an example
collection.example: The next record will be {{.Text}}.
collection.submit: Save the collection
collection.refused: The collection was not saved. Correct what is marked below.
collection.saved: The collection “{{.Name}}” has been saved.

collection.rename: Rename…
collection.rename.title: Rename “{{.Name}}”
collection.rename.text: Its records, its defaults and its numbering stay with it.
collection.rename.name: New name
collection.rename.submit: Rename the collection
collection.renamed: The collection is now called “{{.Name}}”.

collection.remove: Remove…
collection.remove.title: Remove “{{.Name}}”?
collection.remove.text: Its default values and its counter go with it. This cannot be undone.
collection.remove.records:
  one: Only an empty collection can be removed. Move its one record to another collection first.
  other: Only an empty collection can be removed. Move its {{.Figure}} records to another collection first.
collection.remove.binned: The collection was not removed, because some of its records are in the bin. Empty the bin, or bring them back and move them.
collection.remove.show: Show its records
collection.remove.submit: Remove the collection
collection.removed: The collection “{{.Name}}” has been removed.
