command.interrupted: interrupted.
command.help: “claru --help” lists the commands, and “claru COMMAND --help” the flags of one.

label.in-file: "{{.Name}}, record {{.Number}}"
label.in-catalogue: record {{.Number}}
label.note: "{{.Name}}: note: {{.Text}}"

data.none: there is no catalogue in {{.Name}}. Name its folder with --data.
data.newer: the catalogue in {{.Name}} belongs to a newer version of Clárú, and was left as it is. Install that version or a later one.
data.damaged: the catalogue in {{.Name}} is damaged
data.lost: the catalogue in {{.Name}} is missing or empty, but its backups are there. Bring one back with “claru restore FILE”. The latest daily one is {{.Text}}. To start afresh instead, move the folder “backups” somewhere else.
data.unopened: cannot open the catalogue in {{.Name}}
data.unnamed: name a data folder with --data
data.new: Started a new catalogue in {{.Name}}.

input.standard: standard input
input.unknown-profile: there is no profile “{{.Name}}”. The profiles are {{.Detail}}.
input.profile-stands-in: The profile “{{.From}}” is not known, so the rules of {{.To}} apply.
input.cannot-open: "{{.Name}}: it could not be opened ({{.Detail}})."
input.unreadable:
  one: 1 file could not be read.
  other: "{{.Figure}} files could not be read."
input.nothing-written:
  one: 1 file could not be read, so nothing was written.
  other: "{{.Figure}} files could not be read, so nothing was written."

output.unknown-format: there is no format “{{.Name}}”. The formats are {{.Detail}}.
output.no-records: there are no records to write.
output.needs-folder: "{{.Name}} holds one record a file, and there are {{.Figure}}. Name a folder with --out."
output.exists: "{{.Name}} exists already. Choose another name, or replace it with --overwrite."
output.is-source: "{{.Name}} is being read by this command, and is never replaced. Choose another name."
output.is-folder: "{{.Name}} is a folder. Choose another name."
output.cannot-write: "{{.Name}} could not be written ({{.Detail}})."
output.omitted: "{{.Name}} has no place for {{.Field}}, which was left out."
output.stopped: Stopped after writing {{.Count}} of {{.Total}} records. Each file written is complete.
output.written:
  one: Wrote 1 record to {{.Name}}.
  other: Wrote {{.Figure}} records to {{.Name}}.
output.left-out:
  one: 1 record would be refused, and was left out. Mend it, or write it anyway with --force.
  other: "{{.Figure}} records would be refused, and were left out. Mend them, or write them anyway with --force."
output.forced:
  one: 1 record was written although it would be refused.
  other: "{{.Figure}} records were written although they would be refused."
output.unapproved: "Left out until a cataloguer approves them: {{.Figure}}."

check.recommended:
  one: This is recommended, if you know it.
  other: These are recommended, if you know them.
check.count:
  one: "1 record checked: {{.Total}} ready, {{.Number}} not ready."
  other: "{{.Count}} records checked: {{.Total}} ready, {{.Number}} not ready."
check.strict:
  one: 1 ready record has something to check, which --strict does not let pass.
  other: "{{.Figure}} ready records have something to check, which --strict does not let pass."

export.not-a-number: “{{.Text}}” is not a record number.
export.unknown: there is no record {{.Number}}.
export.binned: record {{.Number}} is in the bin. Take it out to export it.
export.nothing-written: nothing was written.
