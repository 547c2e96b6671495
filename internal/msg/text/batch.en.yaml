batch.heading:
  one: Change 1 record
  other: Change {{.Figure}} records
batch.actions: Kinds of change
batch.none: No record matches, so there is nothing to change.
batch.preview: Preview the change
batch.preview.hint: Nothing is changed until you have seen the preview.
batch.faults: This change cannot be previewed yet

batch.scope.all: All records
batch.scope.text: Search for “{{.Text}}”
batch.scope.ticked:
  one: 1 ticked record
  other: "{{.Figure}} ticked records"
batch.scope.see: See the records

batch.action.add: Add a value
batch.action.replace: Replace text
batch.action.remove: Remove a value
batch.action.language: Set a language
batch.action.fix: Fix a common problem
batch.action.match: Match to a vocabulary
batch.action.move: Move to a collection
batch.action.number: Number
batch.action.publish: Publish
batch.action.withdraw: Withdraw
batch.action.bin: Move to the bin

batch.about.add: The value goes after any that are there. A record that has it already is left as it is.
batch.about.replace: Capitals and accents must match. A value keeps its language, its link and its private mark.
batch.about.remove: The field’s other values stay.
batch.about.language: This marks which language a field’s text is written in. It does not translate anything.
batch.about.fix: These are the fixes that the form suggests for these records.
batch.about.match: A value that is a term of its field’s vocabularies, or another name for one, gets the preferred wording, the scheme and the link. It keeps its language and its private mark. A value that has a link already, or could be several terms, is left as it is.
batch.about.move: Only the collection changes. The records keep their values and their identifiers.
batch.about.number: Each record that has no identifier gets its collection’s next one, in the order of the record numbers. A record that has one is left as it is.
batch.about.publish: Anyone can see a published record without signing in. A record that is not ready, is restricted or waits for approval is left out, and the preview says how many are.
batch.about.withdraw: The records are taken out of public view, and stay in the catalogue.
batch.about.bin: The records can be brought back until an administrator empties the bin.

batch.field: Field
batch.field.choose: Choose a field
batch.add.text: Value
batch.add.lang: Its language (optional)
batch.lang: Language
batch.lang.hint: A name or a code, such as Irish or ga.
batch.replace.find: Find
batch.replace.text: Replace it with
batch.replace.reach: Where it is
batch.replace.reach.some: The whole value
batch.replace.reach.part: Any part of a value
batch.remove.find: Value
batch.remove.find.hint: The whole value, with the same capitals and accents.
batch.remove.reach: What to remove
batch.remove.reach.some: Only that value
batch.remove.reach.every: Everything in the field
batch.language.reach: Which values
batch.language.reach.some: Those that have no language yet
batch.language.reach.every: All of them, also those marked with another language
batch.into: Collection
batch.into.none: No collection
batch.into.add: Make a new collection
batch.fixes: Fix
batch.fixes.none: These records have no problem that can be fixed all at once.
batch.match.all: Every field that has a vocabulary
batch.match.none: No field of these records has a vocabulary. An administrator can load one in Settings.

batch.fault.field: Choose a field.
batch.fault.find: Type the text to look for.
batch.fault.text: Type the new value.
batch.fault.length: A value can have at most {{.Figure}} characters.
batch.fault.no-language: Type a language.
batch.fault.language: “{{.Text}}” is not the name or code of a language. Try one such as Irish or ga.
batch.fault.fix: Choose a fix.
batch.fault.collection: There is no collection called “{{.Name}}” now. Choose another.
batch.fault.merge: Nothing was merged. Tick at least one spelling besides the one to keep.

batch.title.add: Add “{{.To}}” to {{.Field}}
batch.title.replace: Replace “{{.From}}” with “{{.To}}” in {{.Field}}
batch.title.replace-part: Replace “{{.From}}” with “{{.To}}” anywhere in {{.Field}}
batch.title.replace-nothing-part: Delete “{{.From}}” anywhere in {{.Field}}
batch.title.merge: Merge “{{.From}}” into “{{.To}}” in {{.Field}}
batch.title.remove: Remove “{{.From}}” from {{.Field}}
batch.title.remove-every: Remove everything from {{.Field}}
batch.title.language: Mark {{.Field}} as {{.Name}} where it has no language
batch.title.language-every: Mark all of {{.Field}} as {{.Name}}
batch.title.move: Move records to the collection {{.Name}}
batch.title.move-nothing: Take records out of their collections
batch.title.number: Give identifiers to records that have none
batch.title.match: Match {{.Field}} to its vocabularies
batch.title.match-all: Match values to the vocabularies
batch.title.publish: Publish records
batch.title.withdraw: Withdraw records from public view
batch.title.bin: Move records to the bin

batch.fix.bare-number: "{{.Field}}: write numbers without hyphens or spaces"
batch.fix.date-mismatch: "{{.Field}}: go by the wording where From and To disagree with it"
batch.fix.date-spelling: "{{.Field}}: write dates as the standard does"
batch.fix.date-unknown: "{{.Field}}: turn “n.d.” and the like into Not known"
batch.fix.day-first: "{{.Field}}: read 4/7/1916 and the like with the day first, as 4 July"
batch.fix.month-first: "{{.Field}}: read 4/7/1916 and the like with the month first, as 7 April"
batch.fix.dri-address-malformed: "{{.Field}}: write web addresses so that DRI takes them"
batch.fix.dri-box-reversed: "{{.Field}}: swap north and south edges that are the wrong way round"
batch.fix.dri-logainm-address: "{{.Field}}: write Logainm addresses in the form that DRI maps"
batch.fix.dri-place-not-degrees: "{{.Field}}: name the Irish grid of metres, or swap north and east"
batch.fix.dri-place-not-number: "{{.Field}}: mend decimal commas and swapped coordinates"
batch.fix.dri-place-off-grid: "{{.Field}}: mend coordinates that are not on the grid that they name"
batch.fix.dri-type-unlisted: "{{.Field}}: add one of DRI’s types where it is evident"
batch.fix.markup: "{{.Field}}: turn HTML into plain text"
batch.fix.dri-scheme-with-language: "{{.Field}}: remove the language where there is a scheme"
batch.fix.ending-punctuation: "{{.Field}}: remove punctuation at the end"
batch.fix.gnis: "{{.Field}}: close up GNIS coordinates"
batch.fix.position-pasted: "{{.Field}}: make points of pasted positions"
batch.fix.initial-article: "{{.Field}}: remove an opening “The” or “A”"
batch.fix.institution-code: "{{.Field}}: put the institution’s code before local numbers"
batch.fix.language-code: "{{.Field}}: turn names of languages into codes"
batch.fix.language-spelling: "{{.Field}}: use the standard’s language codes"
batch.fix.list-spelling: "{{.Field}}: use the list’s spelling"
batch.fix.needs-value: "{{.Field}}: add the matching value"
batch.fix.packed: "{{.Field}}: split values that hold several"
batch.fix.repeated: "{{.Field}}: remove repeats"
batch.fix.size-in-bytes: "{{.Field}}: give sizes in bytes"
batch.fix.stray-separator: "{{.Field}}: remove stray separators"
batch.fix.uninverted-name: "{{.Field}}: put surnames first"
batch.fix.placeholder-name: "{{.Field}}: remove words that stand for nobody known"

batch.preview.label: Preview. Nothing has been changed yet.
batch.count.changing:
  one: record will change
  other: records will change
batch.count.unchanged:
  one: needs no change
  other: need no change
batch.number.taken: The identifiers are taken as the records are saved, so they may differ from those shown if anyone uses a number first.
batch.count.refused: cannot be changed
batch.count.unpublishable: cannot be published
batch.spoiled:
  one: 1 record that is ready now will no longer be ready.
  other: "{{.Figure}} records that are ready now will no longer be ready."
batch.apply:
  one: Change 1 record
  other: Change {{.Figure}} records
batch.apply.hint: You can undo this afterwards.
batch.back: Go back
batch.examples: What will change
batch.refusals: What cannot be changed
batch.first: The first {{.Count}} of {{.Text}}
batch.before: Before
batch.after: After
batch.nothing: Nothing
batch.in-catalogue: In the catalogue
batch.in-bin: In the bin

batch.cannot.no-field: Its profile has no place for {{.Field}}.
batch.cannot.single: Its profile allows only one {{.Field}}, and it has one.
batch.cannot.no-language: Its {{.Field}} does not take a language.
batch.cannot.twice: It would have “{{.Text}}” twice, and the two differ in language, scheme, link or private mark. Open it and choose which to keep.
batch.cannot.length: A value would be longer than the limit of {{.Figure}} characters.
batch.cannot.by-hand: There is no sure fix for this one. Open it and mend it.
batch.cannot.no-collection: It is in no collection, so there is no pattern to number it by.
batch.cannot.no-pattern: Its collection, “{{.Name}}”, has no pattern for identifiers.
batch.cannot.at-preview: It could not be changed when the preview was made.
batch.meanwhile.field: "{{.Field}} was changed after the preview was made."
batch.meanwhile.edited: It was edited after the preview was made.
batch.meanwhile.moved: Its collection was changed after the preview was made.
batch.meanwhile.profile: Its profile was changed after the preview was made.
batch.meanwhile.strayed: It was changed after the preview was made, and the search no longer finds it.

browse.heading: Browse {{.Field}}
browse.find: Containing
browse.show: Show
browse.views: Ways to list the values
browse.view.used: Most used
browse.view.alphabet: A to Z
browse.view.variants: Likely variants
browse.count:
  one: 1 value
  other: "{{.Figure}} different values"
browse.groups:
  one: 1 group of values that may be spellings of the same thing.
  other: "{{.Figure}} groups of values that may be spellings of the same thing."
browse.groups.hint: Untick any that mean something else, choose the spelling to keep, and merge them.
browse.none: There is no such value in these records.
browse.no-variants: No two of these values look like spellings of the same thing.
browse.value: Value
browse.records: Records
browse.replace: Replace…
browse.replace.label: Replace… {{.Text}}
browse.include: Merge
browse.include.label: Merge {{.Text}}
browse.keep: Keep
browse.keep.label: Keep the spelling {{.Text}}
browse.merge: Preview the merge
browse.merge.label: Preview the merge of spellings like {{.Text}}
