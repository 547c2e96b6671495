exporting.heading:
  one: Export 1 record
  other: Export {{.Figure}} records
exporting.back: Back to the records
exporting.none: There are no records here to export.
exporting.all: This is every record outside the bin. Choose a format.
exporting.some: This is what you ticked or searched for.
exporting.all-instead: Export the whole catalogue instead

exporting.whole: To correct or to keep
exporting.whole.hint: These download at once. They take every record, ready or not, and include private values.
exporting.standards: For a repository
exporting.standards.hint: You will first see which records are not ready for it.
exporting.general: For other catalogues and websites
exporting.general.hint: You will first see anything that the format has no place for.

exporting.about.xlsx: A row for each record. Correct it in Excel or LibreOffice and import it again, and only your edits are applied.
exporting.about.csv: The same rows as plain text, for any spreadsheet program.
exporting.about.json: Everything in the records, for another Clárú or for a script.
exporting.about.bagit: A zip of the whole records and all their attached files, with checksums, to keep for the long term. It holds private values and closed records, so store it where only staff can open it.
exporting.about.dri: A zip with a file for each record, as the Digital Repository of Ireland takes them one at a time.
exporting.about.dri-batch: A zip of the records and all their attached files, laid out for the Digital Repository of Ireland’s batch ingest.
exporting.about.dri-2015: A zip with a file for each record. DRI’s software refuses this form, so choose it only if you are asked for it.
exporting.about.western-states: A zip with a file for each record, using the labels of the Western States standard.
exporting.about.ipsms: A zip with the tags for each record, to paste into an Irish public service web page.
exporting.about.dspace: A zip with a file for each record, for DSpace or CurateND.
exporting.about.dspace-saf: A zip of the records and all their attached files, which DSpace imports without any new fields.
exporting.about.oai_dc: A zip with a file for each record, in the fifteen basic elements that most systems can read.
exporting.about.html: A zip with the tags for each record, to paste into any web page.
exporting.about.marcxml: One file of MARC 21 records, for a library catalogue.
exporting.about.mods: One file for a digital library that uses MODS, such as Islandora.
exporting.about.ead: One file with the records under their collections, for an archive’s system such as AtoM or ArchivesSpace.
exporting.about.handlist: One web page with the records under their collections, in reference order. Open it in a browser to print it.
exporting.restricted.hint.ead: These are listed with their descriptions, and marked as restricted. Read them before you pass the file on.
exporting.restricted.hint.handlist: These are listed with their descriptions, and marked as restricted. Read them before you pass the file on.
bundle.listed: The record is closed or under embargo, and its description is listed all the same.
export.thumbnails: Only a handlist has thumbnails. Add --to handlist, or leave out the flag.
handlist.title: Handlist
handlist.contents: Contents
handlist.date: Date
handlist.untitled: "[Untitled]"
handlist.thumbnails: Thumbnails
handlist.thumbnails.none: None
handlist.thumbnails.public: Of public files only
handlist.thumbnails.all: Of all files, also those that are not public
exporting.about.jsonld: One file of linked data.

exporting.review:
  one: "Export 1 record: {{.Name}}"
  other: "Export {{.Figure}} records: {{.Name}}"
exporting.other-format: Choose another format
exporting.ready: No record would be left out.
exporting.refused:
  one: 1 record is not ready for this format, and would be left out.
  other: "{{.Figure}} records are not ready for this format, and would be left out."
exporting.doubtful:
  one: 1 record would be accepted, but has something to check.
  other: "{{.Figure}} records would be accepted, but have something to check."
exporting.repeats:
  one: 1 record has the same identifier as another in this export.
  other: "{{.Figure}} records have the same identifier as another in this export."
exporting.mend: See the problems in the overview, and mend them there
exporting.private: Private values are not included.
exporting.download:
  one: Download 1 record
  other: Download {{.Figure}} records
exporting.force:
  one: Download it anyway
  other: Download all {{.Figure}} anyway
exporting.reasons: What is needed most often
exporting.unready: Records that are not ready
exporting.restricted: Records that are closed or under embargo
exporting.restricted.hint.dri-batch: The batch holds these records and all their files. DRI does not take its permissions from the record, so restrict them in DRI before you publish them there, or leave them out.
exporting.restricted.hint.dspace-saf: The zip holds these records and all their files. The files are marked for DSpace’s administrators only, but DSpace will show the descriptions. Import them into a closed collection, and not through a workflow, or leave them out.
exporting.restricted.hint.bagit: The zip holds these records and all their files. Store it where only staff can open it.
exporting.losses: What the file would lack
exporting.records:
  one: 1 record
  other: "{{.Figure}} records"
exporting.more:
  one: There is 1 more.
  other: There are {{.Figure}} more.
exporting.workbook: Blank workbook
exporting.no-collection: there are no records to export in a collection called “{{.Name}}”.

bundle.in-catalogue: Record {{.Number}}
bundle.left-out: "{{.Name}}{{if .Text}} ({{.Text}}){{end}} is not ready, and was left out:"
bundle.in-part: "{{.Name}}{{if .Text}} ({{.Text}}){{end}} is included, but not in full:"
bundle.caution: "{{.Name}}{{if .Text}} ({{.Text}}){{end}} is included, but needs care:"
bundle.restricted: This record is closed or under embargo, and DRI does not take its permissions from the record. Restrict it in DRI before you publish it there.
bundle.logainm: DRI maps no Logainm address in a batch. A place needs a map point as well to be on the map.
bundle.dspace.restricted: This record is closed or under embargo. Its files are marked for DSpace’s administrators only, but DSpace will show its description. Import it into a closed collection, and not through a workflow, which ignores the marks.
bundle.bag.restricted: This record is closed or under embargo. Store the bag where only staff can open it.
bundle.bag.description: A preservation copy of catalogue records and their files. It holds private values, and is not for publishing.
bundle.dspace.not-public: A file that is not public is marked for DSpace’s administrators only, though its name may show. Do not import through a workflow, which ignores the mark.
bundle.nothing-left-out: Nothing was left out.
bundle.no-place: "{{.Field}} has no place in this format."
bundle.files-missing: An attached file is missing from the data folder.
bundle.file-missing: The attached file {{.Name}} was not found, and was left out.
bundle.file-damaged: The file {{.Name}} of record {{.Number}} is damaged, so the batch was not finished. Attach it again, or restore it from a backup.
bundle.name-here: Name in this batch
bundle.name-before: Name in the catalogue
