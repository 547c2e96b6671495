form.new: New record
form.profile: "Profile:"
form.reference: All about {{.Name}}
form.view: View record {{.Number}}
form.sections: Sections of the form
form.save: Save
form.save-and-add: Save and add another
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
value.private: private

date.from: From
date.to: To
date.found: Shown as {{.Text}}, and found by any search {{.Detail}}.
date.read: Read as a time {{.Detail}}.
date.no-span: To be found by date, this needs a date that can be read, or From and To.
date.not-known: The date is recorded as not known. No date will be shown.
date.reset: Reset From and To
span.between: from {{.From}} to {{.To}}
span.in: in {{.From}}
span.on: on {{.From}}
span.since: from {{.From}}
span.until: up to {{.To}}
time.bc: "{{.Count}} BC"

readiness.start: What {{.Name}} needs
readiness.ready: Ready for {{.Name}}
readiness.not-ready: Not ready for {{.Name}} yet
readiness.progress: "{{.Count}} of {{.Total}} required fields · you can save at any time"
readiness.to-fill: To fill in
readiness.to-do: "{{.Count}} to do"
readiness.to-check: "{{.Count}} to check"
readiness.done: filled in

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
save.merged: The record was also changed by {{.Name}} while you had it open. Both sets of changes are kept.
save.unbinned: This record had been moved to the bin. Saving has brought it back.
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

clash.heading: Not saved yet. While you had this record open, {{.Name}} changed it too.
clash.text: Your other changes will be kept alongside theirs. Choose which version to keep in each field below, then press Save.
clash.theirs: "{{.Field}}, as saved by {{.Name}}:"
clash.emptied: (all values removed)
clash.keep-mine: Keep mine, above
clash.keep-theirs: Keep theirs
clash.keep-both: Keep both

draft.heading: You have unsaved work
draft.continue: Continue “{{.Text}}”
draft.of-new: new record, {{.When}}
draft.of-record: changes to record {{.Number}}, {{.When}}
draft.discard: Discard
draft.discard.label: Discard the draft “{{.Text}}” of {{.When}}
draft.discarded: The draft is discarded.
draft.opened: This is your unsaved work. Press Save to keep it in the catalogue.
draft.gone: That draft has been saved or discarded.
draft.held: This browser was holding work of yours that had not reached the server. It has now been sent.
draft.held.continue: Continue that work
