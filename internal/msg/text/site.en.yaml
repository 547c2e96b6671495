site.name: Clárú

nav.skip: Skip to the content
nav.site: Site
nav.records: Records
nav.collections: Collections
nav.import: Import
nav.settings: Settings
nav.account: Account

pager.label: Pages
pager.first: First
pager.previous: Previous
pager.position: Page {{.Count}} of {{.Total}}
pager.next: Next
pager.last: Last

author.command-line: the command line

time.day: "{{.Count}} {{.Name}} {{.Text}}"
month.1: January
month.2: February
month.3: March
month.4: April
month.5: May
month.6: June
month.7: July
month.8: August
month.9: September
month.10: October
month.11: November
month.12: December

error.to-records: Go to the records
error.bad-request: That could not be done
error.bad-request.text: The request was not understood. Go back and try again.
error.forbidden: That is not allowed
error.forbidden.text: Your account does not allow this. An administrator can change your role.
error.conflict: That cannot be done now
error.not-found: Nothing is here
error.not-found.text: There is no such page or record. Check the address.
error.too-large: That is too large
error.server: Something went wrong
error.server.text: The server could not finish this, and changed nothing. Go back and try again; if it happens again, tell whoever runs this site.
error.full-disk: There is no room to save
disk.full: The disk is full, or a limit on its use has been reached. What was saved before is safe. Whoever runs Clárú needs to free some space; then try again.
disk.probably-full: The disk would take no more. Most likely the disk is full, or a limit on its use has been reached; otherwise it may be faulty. Whoever runs Clárú needs to free some space; then try again.

limit.values: A record can hold {{.Figure}} values, and this one has {{.Total}}. Remove some rows, or divide the record in two.
limit.length: A value can be {{.Figure}} characters long, and {{.Field}} has {{.Total}}. Shorten it, or continue in another row.
limit.transcript: A transcription can be {{.Figure}} characters long, and that of {{.Name}} has {{.Total}}. Shorten it, and attach the whole as a text file.
limit.transcribed: A record’s transcriptions can have {{.Figure}} characters together, and these have {{.Total}}. Divide its files between two records.
limit.form: A form can send {{.Count}} MB at a time, and this one holds more. Shorten it, or divide the record in two.
limit.form.back: A form can send {{.Count}} MB at a time, and this one holds more. Press your browser's Back button to return to what you typed, and shorten it.
