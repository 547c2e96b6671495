publish.rehearse: See it as a stranger would
publish.mark.viewing: Public as a viewing copy
publish.files.question: Which files do strangers get?
publish.files.change: Change which files strangers get
publish.files.submit: Save this choice
publish.files.marked: Files as they are ticked
publish.files.marked.hint: Each file keeps what was chosen for it in the form. A file that nobody has ticked stays hidden.
publish.files.none: No files
publish.files.none.hint: They get the description, with no picture or sound.
publish.files.viewing: Viewing copies only
publish.files.viewing.hint: They can see pictures and hear MP3, WAV and FLAC recordings, in copies with no GPS position or other embedded data. Any other file, such as a PDF or a film, stays hidden.
publish.files.originals: Originals too
publish.files.originals.hint: They can also download the files themselves, with all that is embedded in them.
publish.files.with: A file that shows brings its name, its transcription, and what the record has read from it, such as its size and camera. With no files or viewing copies only, a position that the record took from a file is hidden too.
publish.files.batch: Files for preservation only never show. The choice also applies to records that are published already.
publish.files.positioned: "These originals hold a GPS position, which tells anyone who downloads them where they were made: {{.Text}}"
publish.files.described: "These originals hold embedded details, such as a name, a caption, a date or a camera: {{.Text}}"
publish.files.unread: "Files that were not checked, and may hold a position or other details: {{.Text}}"
publish.files.no-copy: "These have no viewing copy, and show only as originals: {{.Text}}"
publish.files.transcribed: "These have a transcription, which shows with them: {{.Text}}"
publish.files.preserved: "These are for preservation only, and never show: {{.Text}}"
publish.files.more: "{{.Text}} and {{.Detail}} more"
publish.files.heading: The files of the records that change
publish.files.count.viewing: shown by viewing copy
publish.files.count.originals: given as original
publish.files.count.hidden: kept hidden
publish.files.count.transcribed: "Transcriptions that show with their files: {{.Text}}"
publish.files.all-hidden: Strangers will get no picture or other file. To show them, go back and choose viewing copies or originals.
publish.files.why-hidden: A hidden file has no viewing copy, as with a PDF or a film, or is for preservation only.
disclosure.original: The original of {{.Name}}, with all that is embedded in it, such as a GPS position. Unless you tick it, only its viewing copy shows.
file.viewing: Viewing copy only
file.viewing.tip: Strangers get a copy with no GPS position or other embedded data, and cannot download the original
file.positioned: This original holds a GPS position, which tells anyone who downloads it where it was made.
file.viewing.now: "Now public as a viewing copy:"
file.original.now: "Original now public:"
file.viewing.none: No viewing copy can be made of this file, and its original is not public.
bundle.dspace.viewing-only: DSpace gets the originals, so a file that is public only as a viewing copy is marked for its administrators only. Do not import through a workflow, which ignores the mark.
