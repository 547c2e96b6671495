backup.done: Backed up the catalogue to {{.Name}}.
backup.lacks-files:
  one: The backup holds everything else, but no sound copy of that file. Attach the original again to mend it.
  other: The backup holds everything else, but no sound copy of those {{.Figure}} files. Attach the originals again to mend them.

restore.lacks-files:
  one: Everything else was restored, but not that file. An automatic backup needs the folder “files” that lay beside it.
  other: Everything else was restored, but not those {{.Figure}} files. An automatic backup needs the folder “files” that lay beside it.
restore.done: Restored the backup of {{.When}} to {{.Name}}.
restore.advice: Bring back a backup with “claru restore FILE --force”.{{if .Name}} The latest daily one is {{.Name}}.{{end}}
restore.kept: The catalogue that was there is kept as {{.Name}}.
restore.exists: "{{.Name}} holds a catalogue already. Restore to another folder with --data, or replace it with --force, which keeps a backup of it."
restore.in-use: the catalogue in {{.Name}} is in use, and was left as it is. Stop the server and any other claru command, then try again.
restore.not-a-backup: "{{.Name}} is not a Clárú backup, or was cut short. Nothing was changed."
restore.newer: "{{.Name}} was made by a newer version of Clárú. Install that version or a later one. Nothing was changed."
restore.damaged: "{{.Name}} is damaged, so nothing was changed: {{.Detail}}"

verify.sound: No faults found.
verify.recheck: A recheck of the records has not finished. It can also be carried on from the site, at /jobs/{{.Number}}.
verify.reindex:
  one: 1 fault found. The records are whole; “claru reindex” will mend it.
  other: "{{.Figure}} faults found. The records are whole; “claru reindex” will mend them."
verify.faults:
  one: 1 fault found.
  other: "{{.Figure}} faults found."
verify.files:
  one: 1 attached file is missing or altered. Put it back in Settings → Backups, or attach the original again.
  other: "{{.Figure}} attached files are missing or altered. Put them back in Settings → Backups, or attach the originals again."

fault.attached.missing: The file “{{.Name}}” of {{if .Number}}record {{.Number}}{{else}}a draft{{end}} is missing (SHA-256 {{.Detail}}).
fault.attached.altered: The file “{{.Name}}” of {{if .Number}}record {{.Number}}{{else}}a draft{{end}} has been altered, or cannot be read (SHA-256 {{.Detail}}).
fault.file: "The database file is damaged: {{.Detail}}"
fault.reference: Row {{.Number}} of {{.From}} refers to a row of {{.To}} that is not there.
fault.history: Record {{.Number}} should have the revisions from 1 to {{.Total}}, but the {{.Count}} that it has are not those.
fault.document: Revision {{.Count}} of record {{.Number}} cannot be read.
fault.summary-missing: Record {{.Number}} is missing from the list of records.
fault.summary-stale: What the list shows of record {{.Number}} does not match the record.
fault.summary-stray: The list has a line for record {{.Number}}, which does not exist.

reindex.damaged: Record {{.Number}} cannot be read, and was passed over. Run “claru verify”.
reindex.done:
  one: Reindexed 1 record.
  other: Reindexed {{.Figure}} records.

backups.failed: The last daily backup failed, on {{.When}}.
backups.failed.advice: "It is tried again every hour. Download a backup now, and tell whoever runs this site what went wrong: {{.Detail}}"
backups.fresh: Keep a copy somewhere else
backups.fresh.text: A backup is one file with every record, its history and attached files, the settings and the accounts. Keep one on another disk, where only people you trust can read it.
backups.fresh.download: Download a backup now
backups.restoring: To go back to a backup, whoever runs this site stops it and gives the file to the command “claru restore”.
backups.daily: Daily backups
backups.daily.on:
  one: One is made each day that the site runs, in place of the one before. It is in {{.Name}}, beside the catalogue, so it will not outlast that disk.
  other: One is made each day that the site runs, and the latest {{.Figure}} are kept. They are in {{.Name}}, beside the catalogue, so they will not outlast that disk.
backups.daily.off: Daily backups are turned off. Whoever runs this site can turn them on with --keep-backups.
backups.daily.none: There are none yet.
backups.made: Made
backups.size: Size
backups.file: File
backups.download: Download
backups.download.label: Download the backup of {{.When}}
