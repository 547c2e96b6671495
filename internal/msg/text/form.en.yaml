form.new: New record
form.profile: "Profile:"
form.profile.forms: "{{.Name}} by kind of item"
form.reference: All about {{.Name}}
form.view: View record {{.Number}}
form.sections: Sections of the form
form.save: Save
form.save-and-next: Save and next
form.save-and-add: Save and add another
form.save-and-copy: Save and duplicate
form.draft-kept: Draft kept {{.When}}
form.all-saved: All changes saved

obligation.required: Required
obligation.required-if-available: Required if available
obligation.system: Filled in for you
obligation.recommended: Recommended
obligation.optional: Optional

field.show: Add {{.Field}}
field.control: "{{.Text}}: {{.Field}}"
field.not-known: Not known
field.unavailable: Not available
field.supplied: Filled in for you
field.supplied.later: when the record is saved
field.cite: "Make one from the record:"
field.cite.label: Make a citation in {{.Name}} style
field.examples: Examples
field.unlisted: Other values
field.unlisted.row: Other value
field.unlisted.help: This profile has no field for these values. They stay in the record, and go into each download that can hold them.

# {row} stands for a row's name, such as "Creator 2", and {value} for its name and its text.
row.control: "{{.Field}}: {row}"
row.up: Move up {value}
row.up.tip: Move up (Alt+↑)
row.down: Move down {value}
row.down.tip: Move down (Alt+↓)
row.remove: Remove {value}
row.remove.tip: Remove
row.removed: Removed
row.undo: Undo
row.undo.label: Undo removing {value}
row.extras: More about {value}
row.extras.tip: Web address, vocabulary, private
row.kind: Kind
row.role: Role
row.language: Language
row.language.none: Not stated
row.language.other: Other…
row.language.typed: Language name or tag
row.uri: Web address of this term
row.scheme: Vocabulary
row.private: "Private: keep out of shared files"
row.repaired: This holds an invisible control character, which XML forbids. It is saved as a space or a line break, or left out.
row.managed: For management only. It stays in the record, and is left out of the file.
row.linked: linked
row.unlinked: The address that went with “{{.Text}}” has been taken off.
row.unlinked.undo: "Undo: put the address back"
value.private: private

date.from: From
date.to: To
date.found: Shown as {{.Text}}, and found by any search {{.Detail}}.
date.found.short: Found {{.Detail}}.
date.read: Read as a time {{.Detail}}.
date.no-span: If you can, give the earliest and the latest that it could be.
date.not-known: “{{.Text}}” records that the date is not known. No date will be shown.
date.reset: Reset From and To
date.adjust: Adjust
span.between: from {{.From}} to {{.To}}
span.in: in {{.From}}
span.on: on {{.From}}
span.since: from {{.From}}
span.until: up to {{.To}}
time.bc: "{{.Count}} BC"
time.ad: "AD {{.Count}}"

readiness.start: What {{.Name}} needs
readiness.ready: Ready for {{.Name}}
readiness.not-ready: Not ready for {{.Name}} yet
readiness.progress: "{{.Count}} of {{.Total}} required fields · you can save at any time"
readiness.to-fill: To fill in
readiness.to-do: "{{.Count}} to do"
readiness.to-check: "{{.Count}} to check"
readiness.done: filled in

lookup.button: Look up
lookup.request: Search {{.Name}} for this name
lookup.searching: Searching…
lookup.nothing: Nothing was found. What you typed can stay as it is.
lookup.failed: The search could not be made. What you typed can stay as it is.
lookup.uses:
  one: 1 record
  other: "{{.Figure}} records"
lookup.listed: local list
lookup.similar: a similar name; choose it, then search {{.Name}} again
lookup.record: record {{.Number}}
lookup.via: used for “{{.Text}}”
lookup.walk: Related
lookup.back: Back
lookup.broader: broader term
lookup.narrower: narrower term
lookup.related: related term
lookup.alone: no term is related to this one
lookup.only: Search only {{.Name}}
lookup.everywhere: Search everywhere again
lookup.reloaded: This vocabulary has just been changed. Search it again.
lookup.point: The position of this place is known.
lookup.point.add: Add its map point

remark.variant:
  one: Another record spells this “{{.Text}}”.
  other: "{{.Figure}} records spell this “{{.Text}}”."
remark.identifier-in-use: Record {{.Number}}, “{{.Text}}”, already has this identifier.
remark.duplicate: This may be in the catalogue already, as record {{.Number}}, “{{.Text}}”.
remark.term: "{{.Name}} has this as “{{.Text}}”."
remark.term.use: Use that term
remark.term.place: Use that place
remark.half-private: Another row keeps this place private, but this one gives it away.
remark.half-private.fix: Make it private too
remark.orphan: This came with “{{.Text}}”, which is no longer here.
remark.removed-file: This describes a file that has been removed.
remark.same-language: Both titles are marked as one language. If this is a translation, choose its language beside it.
remark.inverse: Record {{.Number}}, “{{.Text}}”, does not point back to this one.
remark.inverse.add: Save, and add “{{.Field}}” to record {{.Number}}
remark.inverse.added: Record {{.Number}} now points back to this one.
remark.inverse.not-added: The other record was not changed. {{.Text}}
remark.inverse.gone: That relation no longer names a record in the catalogue.
remark.inverse.failed: The server could not write to its catalogue; try again.
remark.open: Open record {{.Number}} in a new tab
remark.parting: "Check {{.Field}} in record {{.Number}}. {{.Text}}"

run.collection: "Collection:"
run.no-collection.label: No collection
run.no-collection: There is no collection called “{{.Text}}”.
run.identifier: Will get the identifier {{.Text}}
run.pin: Pin
run.pin.tip: Keep this field when you press “Save and add another”
run.copy: Same as previous
run.copy.nothing: The previous record has nothing more for this field.
form.compact: Compact
form.compact.tip: Put the whole form on one screen
form.guided: Guided
form.guided.tip: Show the sections, and the help of every field
form.section.required: Required fields
form.section.further: Further fields
form.all-fields: All fields…
keys.heading: Keys
keys.close: Close
keys.foot.next-box: next box
keys.foot.save-and-next: save and next
keys.foot.next-record: next record
keys.next-box: Go to the next box, or to the row’s ⋯ button
keys.buttons: From ⋯, reach the row’s other buttons, its advice, the field’s help and Pin
keys.next-field: Go to the next field, or the one before
keys.find: Open a field by its name
keys.add-row: Add a row to this field
keys.move-row: Move this row
keys.copy: Copy this field from the previous record
keys.suggestions: Open the suggestions, and move through them
keys.viewer: Zoom the picture in or out. With a recording, play or pause, or go back five seconds
keys.turn: Show the next file, or the one before
keys.picture: With the focus on the picture, move about, rotate it, or fit it
keys.save: Save
keys.save-and-add: Save, and start a new record, or open the next of those that you are working through
keys.list: Show this list
# {count} stands for a number above one.
run.pasted: You pasted {count} lines.
run.pasted.split: Make a row for each
run.pasted.keep: Keep as one

preview.copy: Copy

script.row-name: "{field} {number}"
script.moved: Now row {number} of {total}.
script.removed: Removed {value}.
script.copied: Copied
script.matches: Suggestions

trouble.offline: The server cannot be reached, so nothing can be saved just now. Keep typing; your work is held in this browser, and is sent when the server answers.
trouble.signed-out: Your sign-in has lapsed. Keep typing; your work is held in this browser, and Save will ask for your password.
trouble.not-kept: The server could not keep your draft. Your work is held in this browser; try Save, and tell whoever runs this site.
trouble.too-large: A form can send 16 MB at a time, and this one holds more. Shorten it, or divide the record in two.
trouble.not-held: This browser could not hold a copy of your work either. Keep this page open until you have saved.

save.done: Saved as record {{.Number}}.
save.done.copied: Saved as record {{.Number}}, with any changes, before it was copied.
save.done.not-ready: "Saved as record {{.Number}}, which still needs: {{.Field}}."
save.merged: The record was also changed by {{.Name}} while you had it open. The two versions have been put together.
save.unbinned: This record had been moved to the bin. Saving has brought it back.
save.unlinked: "{{.Field}} has new text, so the address that went with “{{.Text}}” was taken off: {{.Detail}}"
save.repaired:
  one: An invisible control character, which XML forbids, was replaced or left out in {{.Field}}.
  other: Invisible control characters, which XML forbids, were replaced or left out in {{.Count}} values, starting with {{.Field}}.
save.empty: There is nothing to save yet. Start with a title.
save.refused: Not saved. All that you typed is still here.
save.failed: The server could not write to its catalogue; its disk may be full. Keep this page open, tell whoever runs this site, and then press Save again.
save.resent: This form has already been saved, as record {{.Number}}.
save.resent.text: It now holds something different. Is this a correction to that record, or another object?
save.over: Correct record {{.Number}}
save.as-new: Save as a new record
save.questions: Not saved yet. Please answer first.
save.answered: Save with these answers
save.collection-removed: While you had this form open, the collection “{{.Name}}” was removed.
save.collection-removed.text: Choose where the record goes, or pick another collection at the top of the form.
save.collection-removed.none: In no collection
save.collection-removed.again: In a collection called “{{.Name}}”, without the old one’s defaults or numbering

clash.heading: Not saved yet. While you had this record open, {{.Name}} changed it too.
clash.text: Your other changes will be kept alongside theirs. Choose which version to keep in each case.
clash.mine: In this form
clash.theirs: As saved by {{.Name}}
clash.emptied: (all values removed)
clash.keep-mine: Keep mine
clash.keep-theirs: Keep theirs
clash.keep-both: Keep both
clash.collection: Which collection does the record belong in?
clash.profile: Which standard is the record catalogued in?
clash.place.mine: "Mine: {{.Text}}"
clash.place.theirs: "As saved by {{.Name}}: {{.Text}}"

draft.heading: You have unsaved work
draft.continue: Continue “{{.Text}}”
draft.of-new: new record, {{.When}}
draft.of-record: changes to record {{.Number}}, {{.When}}
draft.discard: Discard the draft
draft.discard.ask: Discard…
draft.discard.warning: What you typed there cannot be brought back.
draft.discard.label: Discard the draft “{{.Text}}” of {{.When}}
draft.discarded: The draft is discarded.
draft.opened: This is your unsaved work. Press Save to keep it in the catalogue.
draft.gone: That draft has been saved or discarded.
draft.held: This browser was holding work of yours that had not reached the server. It has now been sent.
draft.held.continue: Continue that work
