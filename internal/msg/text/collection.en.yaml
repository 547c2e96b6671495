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
collection.show: Show its records
collection.remove.deposited: The collection was not removed, because its Deposits page shows what DRI has been sent. If a deposit never went to DRI, strike it out first.
collection.remove.submit: Remove the collection
collection.removed: The collection “{{.Name}}” has been removed.

collection.name.taken.nested: "There is already a collection with that name: {{.Name}}. A name is used once in the whole catalogue, wherever the collection sits. Add something that sets this one apart, such as its dates or the name of the collection above."
collection.placing: Level, reference code and place
collection.placing.hint: For an archive. A collection that sits in another inherits its defaults and its reference code.
collection.parent: Sits in
collection.parent.none: No other collection
collection.parent.gone: The collection that you chose has been removed. Choose another.
collection.parent.cycle: A collection cannot sit in itself, or in one that is below it. Choose another.
collection.level: Level
collection.level.none: None
collection.level.unknown: Choose a level from the list.
collection.level.collection: Collection
collection.level.fonds: Fonds
collection.level.subfonds: Subfonds
collection.level.recordgrp: Record group
collection.level.subgrp: Subgroup
collection.level.class: Class
collection.level.series: Series
collection.level.subseries: Subseries
collection.level.file: File
collection.level.item: Item
collection.level.otherlevel: Other level
collection.code: Code
collection.code.hint: Only its own part. With the code 1, a series in P is P/1, and its items are P/1/1, P/1/2 and so on. Records that exist keep their identifiers.
collection.code.long: A code can be {{.Total}} characters long. Shorten it.
collection.code.slash: Leave out the slash at the start or end of the code. It is added for you.
collection.code.whole: Leave out “{{.Text}}”, which comes from the collection above.
collection.code.taken: "{{.Text}} is already the reference code of “{{.Name}}”. Choose another code."
collection.profile.inherited: As in “{{.Name}}”
collection.defaults.inherited: "Inherited from above, for each field that has no default here:"
collection.pattern.coded: Leave it empty to number the items after the reference code {{.Text}}.
collection.page: About
collection.trail: Place among the collections
collection.records.own: "{{.Figure}} at this level"
collection.below.include: Include the collections below
collection.below.exclude: Leave out the collections below
collection.children: Collections in it
collection.add-item: Add an item here
collection.add-child: Add a collection here
collection.export: Export
collection.own: The collection’s own record
collection.own.none: This collection has not been described yet.
collection.own.describe: Describe this collection
collection.own.edit: Edit the description
collection.own.open: Open its record
collection.own.code-differs: Its record does not give the reference code {{.Text}}. Edit the description if it should.
collection.own.second: “{{.Name}}” already has its own record, number {{.Number}}, so yours was saved as an ordinary record in it.
collection.own.unnumbered: A collection’s own record takes no number.
collection.cover: Cover of {{.Name}}
collection.cover.choose: Choose a cover…
collection.cover.title: Choose a cover for “{{.Name}}”
collection.cover.hint: Unless you choose an item’s picture, the cover is the first picture of the collection’s own record.
collection.cover.find: Find an item
collection.cover.search: Search
collection.cover.none: No item with a picture was found.
collection.cover.more: There may be more. Search to find another item.
collection.cover.clear: Use no item’s picture
collection.cover.saved: The choice of cover has been saved.
collection.cover.unfit: Record {{.Number}} cannot give the cover. Choose an item of this collection that has a picture.
collection.rename.described: Its own record keeps its title until you edit that.
collection.remove.children: The collections in it are kept. They move up a level and keep their reference codes, but no longer inherit its defaults or its profile.
collection.remove.described: Its own record counts too. Move that to another collection or to none, where it becomes an ordinary record.
