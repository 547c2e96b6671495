profiles.title: Profiles
profiles.hint: A profile is a standard's form, with its fields, help and checks. A record can be moved to another later.
profiles.add: Add your own profile
profiles.default: Default
profiles.new: New record
profiles.new.label: "New record: {{.Name}}"

reference.all: All profiles
reference.dctap: Download as DCTAP
reference.file: Download the profile file
reference.schema: Download the XML schema
reference.overview: At a glance
reference.extends: This profile builds on
reference.format: Its records are written as {{.Name}}.
reference.field: Field
reference.term: Term
reference.obligation: Obligation
reference.values: Values
reference.single: One only
reference.repeatable: Repeatable
reference.examples: Examples
reference.refinements: Refinements
reference.refinement: "{{.Name}} ({{.Text}})"
reference.refinement.apart: "{{.Name}} ({{.Text}}). In simple Dublin Core: {{.Detail}}"
reference.schemes: Schemes
reference.list: Pick list
reference.languages: The codes of {{.Figure}} languages
reference.builders: Built from parts
reference.rules: Input rules
reference.notes: Notes
reference.simple: In simple Dublin Core
reference.left-out: Left out
reference.dated: Each value is read as a date, and keeps its wording.
reference.language: Each value has a language.
reference.roles: Each name can be given a role.
reference.met-by: "A value in any of these will do instead: {{.Detail}}."
reference.met-by-roles: A contributor with a role, such as Photographer, will usually do instead.
reference.supply.institution: Filled in with your institution's name, from the settings.
reference.supply.address: Filled in with the record's web address.
reference.supply.created: Filled in with the time when the record was made.
reference.supply.created-day: Filled in with the day when the record was made.
reference.from-file: Attaching a file fills this in.
reference.citations: The form offers a citation made from the record.
reference.management: For management only. It goes into no shared format but the profile's own.
reference.public-if: A record can be in public only while this says “{{.Detail}}”.
reference.iri: The term in full is {{.Detail}}

rule.dri: Each value is checked as DRI's ingest will read it.
rule.packed: One value in each row, not several joined by “;” or “|”.
rule.list-spelling: Spell a term from the list as the list does.
rule.language-code: Give a language by its {{if eq .Detail "639-1"}}two-letter {{else if .Detail}}three-letter {{end}}code.
rule.closed-list: "{{if .Detail}}Start with a term{{else}}Use only the terms{{end}} in the list."
rule.initial-article: Leave off an opening “The”, “A” or “An”.
rule.ending-punctuation: Leave off the punctuation at the end.
rule.uninverted-name: Put a person's surname first.
rule.placeholder-name: Leave it empty, and do not write “Unknown”.
rule.date-spelling: Write a date as year-month-day{{if .Detail}}, and an approximate one as “{{.Detail}}”{{end}}.
rule.size-in-bytes: Give a file's size in bytes.
rule.institution-code: Start a local number with your institution's code.
rule.standard-number: An ISBN, ISSN, ISMN or DOI must be a valid one.
rule.bare-number: Write an ISBN or ISSN without hyphens or spaces.
rule.gnis: Write GNIS coordinates as in 385322N0770208W.
rule.needs-value: Give a matching {{.Detail}} as well.
rule.forbidden-term: Say which kind it is; plain {{.Detail}} is not used.
rule.pattern: Match the pattern {{.Detail}}
rule.iri-stem: Give a web address, as the text or its link{{if .Detail}}, that starts with {{.Detail}}{{else}}.{{end}}
rule.language-tag: "Write it in one of these languages: {{.Detail}}."
rule.number: Give a {{if .Detail}}whole{{else}}plain{{end}} number.
rule.min-length:
  one: Use at least one character.
  other: Use at least {{.Figure}} characters.
rule.max-length:
  one: Use only one character.
  other: Use no more than {{.Figure}} characters.
rule.min-value: The lowest or earliest allowed is {{.Detail}}.
rule.max-value: The highest or latest allowed is {{.Detail}}.

profile.default-section: Description
profile.default-summary: One of your institution's own profiles.
profile.default-add: Add another “{{.Field}}”
profile.default-builder: Add “{{.Field}}”
profile.own: Your own profiles
profile.own.none: You have none yet.
profile.own.start: You can also download any profile from its page, as a spreadsheet or a profile file, and upload it changed.
profile.column.name: Name
profile.column.id: Id
profile.column.actions: Actions
profile.download: Download
profile.download.label: Download {{.Name}}
profile.upload: Add or replace a profile
profile.name: Name (optional)
profile.name.hint: Only for a spreadsheet. Leave it empty to keep the name that the spreadsheet gives.
profile.file: File
profile.file.hint: A DCTAP spreadsheet (CSV, tab-separated or .xlsx) or a profile file (.yaml). It replaces any of yours that has the same id.
profile.submit: Upload the profile
profile.no-file: Choose a file first.
profile.refused: "{{if .Name}}{{.Name}} has not been added{{else}}Nothing has been added{{end}}."
profile.too-many: You have {{.Count}} profiles of your own, which is the limit. Remove one first.
profile.name-unused: A profile file gives its own name, so “{{.Text}}” was not used.
profile.added:
  one: “{{.Name}}” has been added, with one field.
  other: “{{.Name}}” has been added, with {{.Count}} fields.
profile.replaced: "“{{.Name}}” has been replaced."
profile.confirm.question: Use this version of “{{.Name}}”?
profile.confirm.replaces: "It would replace “{{.Name}}”, which has the same id, {{.Text}}, and would take over its records. To keep both, cancel and give the new one another id: in its file, or for a spreadsheet, by typing another name."
profile.confirm.lost: "It lacks these fields, whose values would stay in the records as other values: {{.Detail}}."
profile.confirm.withdrawn: "Published records that would leave the public site: {{.Figure}}. Each comes back once it meets the profile."
profile.confirm.submit: Use this version
profile.unloaded: "“{{.Name}}” cannot be used until it is mended and uploaded again. {{.Detail}}"
profile.remove: Remove
profile.remove.label: Remove {{.Name}}
profile.remove.question: Remove “{{.Name}}”?
profile.remove.text: Its records keep all their values, and are shown and checked as {{.Name}}. Any that are published stop showing. They return to this profile if you upload it again.
profile.remove.copy: Download a copy first
profile.remove.submit: Remove the profile
profile.remove.cancel: Keep it
profile.removed: “{{.Name}}” has been removed. Its records are still in the catalogue.
