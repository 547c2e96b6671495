file.missing: The catalogue does not hold this file. Attach the original again to bring it back.
file.preview.too-large: This image is too large to show here. The limit is {{.Figure}} million pixels, and less for some kinds of image. Download it to see it.
file.preview.none: This image cannot be shown here. Download it to see it.

file.heading: Files
transcript.heading: Transcription
transcript.of: Transcription of {{.Name}}
transcript.language: Language of the transcription
transcript.hint: What this file says. It is searched, is public only if the file is, and is not sent as a description.
transcript.taken:
  one: "{{.Count}} text file became the transcription of the file that it is named after. It is public if that file is."
  other: "{{.Count}} text files became the transcriptions of the files that they are named after. Each is public if its file is."
transcript.unread: "{{.Name}} is attached, but could not be read as the transcription of {{.Text}}."
transcript.kept: "{{.Name}} is attached, but {{.Text}} keeps the transcription that it has."
transcript.too-long: "{{.Name}} is attached, but is too long to be the transcription of {{.Text}}."
transcript.repaired: Control characters in {{.Name}} were left out of the transcription of {{.Text}}.
transcript.typed-repaired: Control characters, which cannot be stored, are left out of the transcription of {{.Name}}.
transcript.without-file: The transcription of {{.Name}} is left out with it. Import the record together with that file to keep both.
transcript.gone: No text, or the file was removed.
file.attach: Attach files
file.drop: Or drop them anywhere on this page.
file.start: Start from a file
file.download: Download
file.described: "Details from the file were added to: {{.Field}}."
file.filled: "Filled in from the file, for you to check: {{.Field}}."
file.filled.private: "Filled in from the file: {{.Field}}. Because this record is published, they are marked private. Untick Private on those that anyone may see."
file.offers: A file records when and where it was made. For a scan or a copy, that is not the object’s date or place.
file.offers.below: A date or a place was found too. You can add it under Files, at the foot of the form.
file.offer: Add {{.Text}} to {{.Field}}
file.left-behind: "What a removed file said is still in: {{.Field}}."
file.left-behind.remove: Remove that too
file.show: Show
file.show.label: Show {value} beside the form
file.open: Open
file.open.label: Open {{.Name}}
file.open-apart: Open in a new tab
file.picture: Picture of {{.Name}}
viewer.zoom-in: Zoom in
viewer.zoom-out: Zoom out
viewer.fit: Fit the whole picture
viewer.rotate: Rotate to the right
viewer.sharpening: Fetching the full detail…
viewer.unsharpened: The full detail could not be fetched. Zoom again to retry.
viewer.full-size: Full size
viewer.pages: Pages
viewer.page: "Page {{.Count}}: {{.Name}}"
viewer.position: "{{.Count}} of {{.Total}}"
viewer.leaf: Page {{.Text}} of {{.Total}}
viewer.leaf.previous: Previous page of this file
viewer.leaf.next: Next page of this file
viewer.recording-keys: While you type, F9 plays or pauses, and F8 goes back five seconds.
pane.tabs: Beside the form
pane.picture: Picture
pane.checks: Checks
file.unshown: This file cannot be shown here. Download it from the list of files to open it.
file.public: Public
file.public.tip: Anyone may download this file once the record is published, with all that is embedded in it, such as a GPS position
file.preservation: Preservation only
file.preservation.tip: A repository keeps these files safe and shows them to nobody, as with master scans. They are never public, even if Public is ticked.
file.preservation.changed: Which files are for preservation only was changed.
file.marks-changed: Which files are public was changed.
file.too-many: A record can have {{.Figure}} files, and this one has {{.Total}}. Remove some, or share them between several records.

upload.limit: Each file can be up to {{.Text}}.
upload.start.text: Choose the file or files of one object. A new form opens with them attached, and with what they say of themselves filled in.
upload.draft.text: What you typed is kept as a draft. You return to it once the files have arrived.
upload.send: Upload
upload.back: Back to the form
upload.proceed: Start the record with the other files
upload.cancel: Cancel
upload.waiting: Waiting for the files to finish uploading. You can cancel them under Files.
upload.attached:
  one: The file is attached.
  other: "{{.Figure}} files are attached."
upload.none: No file was chosen.
upload.too-large: “{{.Name}}” was not attached, because it is larger than the limit of {{.Text}}. Whoever runs this site can raise the limit.
upload.empty: “{{.Name}}” was not attached, because it is empty.
upload.cut-short: “{{.Name}}” was not attached, because it did not arrive whole. Check the connection, and that it is a file and not a folder, then attach it again.
upload.signed-out: “{{.Name}}” was not attached, because you are no longer signed in as someone who may edit. Sign in again in another tab, then attach it again.
upload.not-stored: “{{.Name}}” was not attached, because the server could not store it. Its disk may be full. Tell whoever runs this site.

size.bytes:
  one: 1 byte
  other: "{{.Figure}} bytes"
size.kilobytes: "{{.Text}} KB"
size.megabytes: "{{.Text}} MB"
size.gigabytes: "{{.Text}} GB"
