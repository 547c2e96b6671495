# Files, folders and zips.
input.no-files: "{{.Name}}: it holds no file of records, such as a spreadsheet, Dublin Core XML, a web page or JSON."
input.zip-too-large: "{{.Name}}: unpacked, it is larger than the limit of {{.Count}} GB."
input.zip-too-many: "{{.Name}}: it holds so many files that their list is past the limit of {{.Count}} MB. Divide it into smaller zips."
input.zip-damaged: "{{.Name}}: the zip is damaged, or was cut short. Make it again."
input.zip-password: "{{.Name}}: the zip has a password. Make it again without one."
input.zip-unsafe: "{{.Name}}: “{{.Text}}” points outside the zip, so none of it was read. Make the zip again from a folder of ordinary files."
input.zip-nested: "{{.Name}}: a zip inside a zip is not opened. Unpack it, or take it out, and make the zip again."
input.zip-bomb: "{{.Name}}: it unpacks to more than the limit of {{.Count}} times its size, as real records do not. If it is sound, import it without the zip."
input.too-large: "{{.Name}}: it is larger than the limit of {{.Count}} GB."
input.bad-heading-row: "{{.Name}}: “{{.Text}}” is not the number of a row. Give the row of headings as one number, such as 3."
input.bad-rows: "{{.Name}}: “{{.Text}}” is not a list of rows. Give the rows to leave out as numbers, such as 12, 40-42."
input.too-many-rows: "{{.Name}}: no more than {{.Figure}} rows can be left out. Delete them from a copy of the file."
input.bad-language: "{{.Name}}: “{{.Text}}”, given for the column “{{.Field}}”, is not a language. Give a name such as Irish, or a code such as ga."
input.unmatched: "{{.Name}} holds no records and belongs to none, and was left out."
input.file-missing: "The file “{{.Text}}” did not come with the records, so it was not attached."
input.file-doubtful: "The file “{{.Text}}” was not attached. {{.Name}} has such a name, but is in another folder, is one of several, or fits another record at least as well."
input.file-tied: "{{.Name}} fits several records equally well, or is one of several files with that name, so it was left out. Give its whole path in a File name column."
input.file-catalogued: "{{.Name}} is named after a record that is already in the catalogue, and was left out. To attach it, import it with an export of that record."
input.file-shared: "Several records name {{.Name}}, and each of them gets it."
input.bag-packing: "DRI’s optimised copies and the files that describe its package were passed over ({{.Figure}} in all). Only originals are attached."
input.file-address: "“{{.Text}}” is a web address, and nothing is fetched. To keep the address, put its column into a field such as Identifier."
input.file-empty: "The file “{{.Text}}” is empty, and was not attached."
input.file-too-large: "The file “{{.Text}}” is larger than the limit of {{.Detail}} GB, and was not attached."

# The command line.
input.note: "note: {{.Text}}"
input.unknown-field: "“{{.Text}}” is not a field. Give a label such as Subject, or a term such as dc:subject."
input.bad-match: "--map takes HEADING=TERM, as in --map 'Shelf mark=dc:identifier', and not “{{.Text}}”."
input.bad-language-flag: "--language takes HEADING=LANGUAGE, as in --language 'Teideal=ga', and not “{{.Text}}”."
input.no-spreadsheet: "--sheet, --heading-row, --encoding, --date-order and --omit-rows are for spreadsheets, and there is none here."
input.no-workbook: "--sheet is for workbooks, and there is none here."
input.omit-several: "--omit-rows would leave those rows out of several spreadsheets. Give one at a time."
input.order-flag: "{{.Name}}: note: dates such as “{{.Text}}” can be read in two ways. --date-order day-first or month-first would settle them."
input.remembered: "note: the columns go where they went when these headings were last imported on the site, unless --map says otherwise."
input.without-catalogue: "note: the site’s remembered columns are not used: {{.Detail}}"
input.none-read: "no record could be read, for the reasons in the notes."
input.unsettled: "nothing was imported. Add --map '{{.Text}}=dcterms:accessRights', or leave out --publish."
input.unknown-column: "no spreadsheet here has a column “{{.Text}}”."
input.map-flag: "note: to keep a column that is not matched, give its field, as in --map '{{.Text}}=dc:description', or --map '{{.Text}}=files' for names of files. --keep-unmatched keeps all such columns under their own names."
input.list:
  one: "note: a value of {{.Field}} looks like a list (“{{.Text}}”), and was kept whole. --split {{.Field}} would divide it."
  other: "note: {{.Figure}} values of {{.Field}} look like lists (“{{.Text}}”), and were kept whole. --split {{.Field}} would divide them."
import.done:
  one: Imported 1 record.
  other: Imported {{.Figure}} records.
import.done.edits:
  one: Changed 1 record.
  other: Changed {{.Figure}} records.
import.dry-run:
  one: 1 record would be imported. Nothing was changed.
  other: "{{.Figure}} records would be imported. Nothing was changed."
import.unready:
  one: 1 record is not ready; “claru check” says why.
  other: "{{.Figure}} records are not ready; “claru check” says why."
import.again-flag: To add them all the same, use --duplicates.
import.nothing: Nothing was imported.
import.stopped: Imported {{.Count}} of {{.Total}} records, up to and including {{.Name}}. The rest were not imported. The same command carries on from there.
import.undo: It can be undone on the site, at /jobs/{{.Number}}.
import.change: "{{.Name}}: changes {{.Field}} of record {{.Number}} from “{{.From}}” to “{{.To}}”."
import.progress.reading: "Records read: {{.Figure}}"
import.progress.saving: "Records saved: {{.Count}} of {{.Total}}"

# What becomes of the records.
import.job: Import of {{.Name}}
import.job.several:
  one: Import of {{.Name}} and 1 more file
  other: Import of {{.Name}} and {{.Figure}} more files
import.skip.duplicate: It has been imported before.
import.second-copy: The same record was imported before without files, so this is a second copy. To have only one, undo the earlier import.
import.alike.record: This repeats an earlier record of the import. Both would be added.
import.alike.identifier: An earlier record of the import also has the identifier “{{.Text}}”. Both would be added.
import.alike.catalogued: Record {{.Number}} in the catalogue already has the identifier “{{.Text}}”. This would be a second record with it.
import.skip.repeated: Record {{.Number}} appears more than once, and only its first appearance counts. To add this one as a new record, remove its number.
import.skip.binned: Record {{.Number}} is in the bin, so it was left alone. Take it out to apply the edits.
import.skip.clash: "Record {{.Number}} was left alone: its {{.Text}} was edited in this file, and has also been changed here since the export."
import.in-bin: Record {{.Number}} is in the bin, and stays there.
import.merged: Record {{.Number}} has been changed here since the export, in other fields. Both sets of changes are kept.
import.own-edit-kept: Record {{.Number}} keeps the {{.Text}} from your earlier import, although this file has it as it was exported. To change it back, edit the record or a new export.
import.attaches: "{{.Name}}: gets the file {{.Text}}"
import.file-failed: "The file “{{.Name}}” could not be attached: {{.Detail}}"
import.edits:
  one: 1 record of this catalogue has been edited in the file.
  other: "{{.Figure}} records of this catalogue have been edited in the file."
import.unchanged:
  one: 1 record is this catalogue’s own, and needs no change.
  other: "{{.Figure}} records are this catalogue’s own, and need no change."
import.duplicates:
  one: 1 record has been imported before, and is skipped.
  other: "{{.Figure}} records have been imported before, and are skipped."
import.refusals:
  one: 1 record is left alone, for the reason in the notes.
  other: "{{.Figure}} records are left alone, for the reasons in the notes."
import.deleted:
  one: 1 record is listed as deleted, and is skipped.
  other: "{{.Figure}} records are listed as deleted, and are skipped."
import.files:
  one: 1 file is matched to a record, to be attached.
  other: "{{.Figure}} files are matched to records, to be attached."
import.filled:
  one: 1 record gets default values from its collection, in fields that are empty.
  other: "{{.Figure}} records get default values from their collection, in fields that are empty."
import.numbered:
  one: 1 record gets its collection’s next free identifier when it is saved.
  other: "{{.Figure}} records get their collection’s next free identifiers when they are saved."
import.unnumbered:
  one: 1 record stays without an identifier, because it is not in a collection that has a pattern.
  other: "{{.Figure}} records stay without an identifier, because they are not in a collection that has a pattern."
import.publishes:
  one: 1 record is fit to be public, and is to be published.
  other: "{{.Figure}} records are fit to be public, and are to be published."
import.unpublished:
  one: 1 record is marked as published in the file, but is not published here. An import publishes only when asked, and only what is ready.
  other: "{{.Figure}} records are marked as published in the file, but are not published here. An import publishes only when asked, and only what is ready."
import.tree: Collections
import.tree.exists: already in the catalogue
import.tree.new:
  one: 1 collection would be made, with its own record.
  other: "{{.Figure}} collections would be made, each with its own record."
import.renumbered:
  one: 1 record has a number but is not known as an export of this catalogue, so it counts as new.
  other: "{{.Figure}} records have numbers but are not known as exports of this catalogue, so they count as new."

# The first page.
import.heading: Import
import.text: Bring in what you already have. You see what would happen before anything enters the catalogue.
import.upload: From files
import.file: Files of records
import.file.hint: A spreadsheet (CSV or Excel), Dublin Core XML, a web page, Clárú’s JSON, or a zip of these.
import.scans: Scans and other files to attach (optional)
import.scans.hint: Each goes to the record that names it, or whose identifier is its name. Up to {{.Count}} GB in all.
import.open: Read the files
import.paste: From a web page
import.paste.label: The page’s source, or just its meta tags
import.paste.hint: In most browsers, Ctrl+U shows a page’s source for copying.
import.paste.open: Read the pasted text
import.pasted: the pasted text
import.refused: The file was not opened, and nothing has changed.
import.opened: Opened {{.Name}}. Look it over, then press Save to add it to the catalogue.
import.no-file: Choose a file first.
import.no-text: Paste a page’s source first.
import.too-large: The upload is larger than the limit of {{.Count}} GB. Send it in parts.
import.too-many: The upload has more than the limit of {{.Figure}} files. Put them in a zip.
import.cut-short: The upload was cut short. Try it again.
import.waiting: Not yet imported
import.waiting.hint: An upload waits here for a week.
import.history: Recent imports, and undoing one
import.gone: This upload is no longer here. Choose the file again.
import.discarded: The upload was discarded, and nothing was imported.
import.names:
  one: "{{.Name}} and 1 more file"
  other: "{{.Name}} and {{.Figure}} more files"

# The preview.
import.preview: Check before importing
import.preview.text: Nothing has entered the catalogue yet.
import.updated: The preview is up to date with your choices.
import.choices-changed: Nothing has been imported yet, because the choices are not those that the preview showed. Check what would happen now, and press Import again.
import.catalogue-changed: Nothing has been imported yet, because the catalogue has changed since the preview. Check what would happen now, and press Import again.
import.faults: Nothing can be imported until this is put right.
import.faults.more:
  one: 1 more file cannot be read.
  other: "{{.Figure}} more files cannot be read."
import.unsettled: "The column “{{.Text}}” may say who can see a record, and as it is matched now it would close none. Put it into Access rights, or import without publishing."
import.doubted: "“{{.Text}}” may mean that the record is closed, so it is not published. If it is open, publish it afterwards."
import.started-elsewhere: These files had been imported already, from a page with other choices. To use yours, undo this import and upload the files again.
import.reading: "Reading the files"
import.reading.text: "The preview appears when every record has been read."
import.reading.starts: "The files are read once more, and the import starts if it would still do what the preview showed."
import.summary: What would happen
import.new:
  one: 1 new record would be added.
  other: "{{.Figure}} new records would be added."
import.ready.all:
  one: It is ready.
  other: All are ready.
import.ready:
  one: 1 is ready.
  other: "{{.Figure}} are ready."
import.not-ready:
  one: 1 is not ready, and can be finished later.
  other: "{{.Figure}} are not ready, and can be finished later."
import.obstacles: "To do: {{.Text}}."
import.obstacle: "{{.Field}} ({{.Figure}})"
import.no-news: There is nothing to add or change.
import.start: Import
import.update: Update the preview
import.discard: Discard this upload
import.options: Where new records go
import.profile: Profile
import.profile.hint: The standard that the records are checked against.
import.profile.own: As the file implies
import.collection: Collection
import.collection.hint: Optional. A new name starts a new collection.
import.defaults: Fill empty fields from the collection’s default values
import.number: Give the collection’s next identifiers to the records that have none
import.publish: Publish the records that are ready
import.again: Also add the records that the catalogue already has, as second copies
import.rows: "The first rows"
import.rows.of: "The first rows of {{.Name}}"
import.rows.row: "Row"
import.rows.headings: "Headings"
import.rows.left-out: "Left out"
import.rows.totals: "Leave out row {{.Number}}, which looks like totals: “{{.Text}}”"
import.rows.change: "Change how the rows are read"
import.rows.heading-row: "Row of headings"
import.rows.heading-row.hint: "Its number, if the wrong one is marked."
import.rows.omit: "Rows to leave out"
import.rows.omit.hint: "Their numbers, such as 12, 40-42."
import.sheet: "Sheet"
import.encoding: "Encoding"
import.encoding.hint: "Try another if accents look wrong."
import.found: "Automatic"
import.found.named: "Automatic: {{.Text}}"
import.order: "Dates such as {{.Text}}"
import.order.unsettled: "Leave as they are"
import.order.day-first: "Day first"
import.order.month-first: "Month first"
import.languages: "Languages of the columns"
import.languages.hint: "Optional. A name such as Irish, or a code such as ga."
import.languages.of: "Language of {{.Text}}"
import.keep-unmatched: "Keep what is not matched, under its own name"
import.keep-unmatched.hint: "The values are marked private, so they are not published or sent to anyone."
import.columns: Columns
import.columns.text: Each column goes into the field beside it. Your choices are remembered for the next file with these headings.
import.columns.unmatched:
  one: 1 column is not matched to a field, and would be left out.
  other: "{{.Figure}} columns are not matched to fields, and would be left out."
import.columns.set-aside:
  one: 1 column is set aside, and would be left out.
  other: "{{.Figure}} columns are set aside, and would be left out."
import.column: Column
import.column.example: For example
import.column.target: Goes into
import.column.unnamed: Column {{.Text}}
import.column.unmatched: Not matched
import.target.none: "Left out: choose a field"
import.target.fields: Fields
import.target.others: Other uses
import.target.roles: Names with a role
import.target.own-name: Keep under the column’s own name, as private
import.target.ignored: Leave out
import.target.files: Names of files to attach
import.target.latitude: Latitude of a place
import.target.longitude: Longitude of a place
import.lists: Lists to split
import.lists.text: Tick a field to split its lists into separate values. Periods, points and boxes always stay whole.
import.lists.none: No value looks like a list with this separator.
import.separator: Separator
import.separator.semicolon: Semicolon ( ; )
import.separator.bar: Bar ( | )
import.separator.bars: Two bars ( || )
import.separator.comma: Comma ( , )
import.list:
  one: Split {{.Field}} (1 list)
  other: Split {{.Field}} ({{.Figure}} lists)
import.list.becomes: "“{{.Text}}” becomes"
import.placed: Which file goes where
import.placed.attached: To be attached ({{.Figure}})
import.placed.missing: Named, but missing ({{.Figure}})
import.placed.left-over: Left over ({{.Figure}})
import.placed.file: File
import.placed.record: Record
import.remarks: Left out, repaired or in doubt
import.remarks.see:
  one: Read 1 note before you import.
  other: Read {{.Figure}} notes before you import.
import.remarks.kept: "Notes on what was left out, repaired or in doubt ({{.Figure}})"
import.remarks.none: Nothing would be left out.
import.remarks.more:
  one: 1 more like this
  other: "{{.Figure}} more like this"
import.remarks.unlisted: and {{.Figure}} more
import.changes: Edits
import.changes.more:
  one: 1 more record has edits.
  other: "{{.Figure}} more records have edits."
import.change.to: "{{.From}} becomes {{.To}}"
import.change.none: none
import.published: Published
import.published.true: "yes"
import.published.false: "no"
import.unavailable: Marked not available
import.first:
  one: The new record
  other: The first {{.Count}} new records

import.former-name: “{{.From}}” is what its own collection, “{{.To}}”, used to be called, so it stays there. To move it to the present “{{.From}}”, use its form or a batch change.
