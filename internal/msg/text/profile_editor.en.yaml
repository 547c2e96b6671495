profile-editor.start: Make a profile
profile-editor.start.from: Start a new profile from
profile-editor.change: Change
profile-editor.title.new: A new profile
profile-editor.title.change: Change “{{.Name}}”
profile-editor.intro: Open a field to change it. Nothing is in use until you have checked and saved it.
profile-editor.name-en: The profile's name
profile-editor.name-ga: Its name in Irish (optional)
profile-editor.label-en: Label in English
profile-editor.label-ga: Label in Irish
profile-editor.help-en: Hint in English
profile-editor.help-ga: Hint in Irish
profile-editor.obligation: Must it be filled in?
profile-editor.obligation.group: One of its group is required
profile-editor.section: Under the heading
profile-editor.kind: What is typed in it
profile-editor.kind.line: One line
profile-editor.kind.paragraph: Paragraphs
profile-editor.kind.date: A date
profile-editor.kind.era: A date or a named period
profile-editor.refines: It is a kind of
profile-editor.refines.hint: Other systems know only the standard fields, so they get its values under the one you choose. With “None of these”, a record for DRI warns that the value is left out, unless the field is for staff only.
profile-editor.refines.none: None of these (other systems do not get it)
profile-editor.repeatable: May have several values
profile-editor.common: Open on a new form, even if not required
profile-editor.staff: For staff only
profile-editor.hidden: Hide this field
profile-editor.is-hidden: Hidden
profile-editor.choices: Choices, one on each line
profile-editor.choices.standard: This field has a standard list. Any choices that you type here take its place.
profile-editor.closed: Point out a value that is not in the list
profile-editor.local-list: Keep a long list as a local list (opens in a new tab)
profile-editor.local-list.later: Once the profile is saved, this field can also have a local list.
profile-editor.up: "Move up: {{.Field}}"
profile-editor.down: "Move down: {{.Field}}"
profile-editor.drop: Take this new field out again
profile-editor.add: Add a field
profile-editor.add.standard: A standard field that this profile lacks
profile-editor.add.standard.choose: Choose one
profile-editor.add.local: Or the label of a new field of your own
profile-editor.add.submit: Add the field
profile-editor.add.nothing: Choose a standard field, or type a label for one of your own.
profile-editor.preview: The form
profile-editor.preview.update: Update the form
profile-editor.preview.faulty: "The form will be shown when this is put right:"
profile-editor.preview.stale: "The form could not be updated. Your changes are still here: press “Update the form” to go on."
profile-editor.check: Check and save
profile-editor.save: Save the profile
profile-editor.refused: The profile has not been saved. Your changes are still here.
profile-editor.fault: "{{.Field}}: {{.Detail}}"
profile-editor.fault.name: Give the profile a name.
profile-editor.fault.name-taken: There is already a profile called “{{.Name}}”. Choose another name.
profile-editor.fault.label: Give the field a label in English.
profile-editor.fault.long: This is too long. The most characters allowed is {{.Total}}.
profile-editor.fault.choices: There are too many choices. The most allowed is {{.Total}}, so use a local list.
profile-editor.fault.no-list: Type some choices, or untick “Point out a value that is not in the list”.
profile-editor.fault.term-taken: “{{.Field}}” holds the same values, so one of the two must be hidden.
profile-editor.fault.no-fields: Every field is hidden. Show at least one.
profile-editor.still-needed: "{{.Name}} needs “{{.Field}}”, so a record without it will not be ready, although this profile does not require it."
profile-editor.withheld: "{{.Name}} needs “{{.Field}}”, but it is hidden or for staff only, so a new record will not be ready."
profile-editor.review: What saving would do
profile-editor.review.none: No record uses this profile yet.
profile-editor.review.records: "Records that use this profile: {{.Figure}}. None of their values is changed or deleted."
profile-editor.review.same: Every record that is ready stays ready.
profile-editor.review.unready: "Records that would no longer be ready: {{.Figure}}. For example:"
profile-editor.review.readied: "Records that would become ready: {{.Figure}}."
profile-editor.review.unplaced: "These values would have no field. They would stay in their records as other values, and hiding a field does not make them private:"
profile-editor.review.closed: Nothing that is hidden from the public would be shown.
profile-editor.review.irish: "{{.Field}}: you have changed the English, but the Irish is still “{{.Text}}”. Change that too, or empty its box to show the English."
profile-editor.review.again: The profile or its records have changed since you checked, so please look again.
profile-editor.merged: This profile was saved elsewhere while you worked. The page now has those changes as well as yours.
profile-editor.merged.clash: "{{.Field}}, “{{.Name}}”: yours is shown, and would replace the other change{{if .Text}}, “{{.Text}}”{{end}}."
profile-editor.order: The order of the fields
profile-editor.removed: This profile was removed while you worked. Saving brings it back.
profile-editor.just-changed: Someone else has just changed this profile. Check and save again.
profile-editor.saved: “{{.Name}}” has been saved.
profile-editor.use: Using “{{.Name}}”
profile-editor.use.default: This is the default profile. New records start in it, unless their collection has another.
profile-editor.use.other: Records that have this profile follow it now. New records still start in “{{.Name}}”, unless you make this one the default or give it to their collection.
profile-editor.use.record: Start a record in this profile
profile-editor.use.settings: Choose the default profile
profile-editor.use.collections: Choose a collection's profile
