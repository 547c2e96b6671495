settings.tab.dri: DRI

holding.heading: At DRI
holding.id: DRI’s identifier
holding.id.hint: Such as x920fw89s. You can paste the address of its page at DRI.
holding.id.shape: Enter DRI’s identifier, which has only letters and digits, or the address of its page at DRI.
holding.id.taken: Record {{.Number}} already has this identifier. Remove it there first, even if that record is in the bin.
holding.doi: DOI
holding.doi.hint: Such as 10.7486/DRI.x920fw89s. DRI gives one when it publishes the object.
holding.doi.shape: This is not a DOI. One begins with 10. and has a slash in it.
holding.status: Status
holding.status.unknown: Not known
holding.status.draft: Draft
holding.status.reviewed: Reviewed
holding.status.published: Published
holding.noted: As known on {{.When}}
holding.change: Correct this note
holding.edit: Record {{.Number}} at DRI
holding.edit.about: This is only Clárú’s note, and changes nothing at DRI. Empty both boxes to remove it.
holding.save: Save
holding.saved: The note of what DRI has is saved.
holding.cancel: Cancel

holding.link: DRI’s identifiers, DOIs and corrections
holding.collection: What DRI has of {{.Name}}
holding.tally.records: Records here and below
holding.tally.known: With DRI’s identifier
holding.tally.doi: With a DOI
holding.by-hand: Enter one by hand
holding.by-hand.number: The record’s number in Clárú
holding.by-hand.none: No record has that number.
holding.by-hand.submit: Continue

holding.export: Read DRI’s export
holding.export.about: In DRI, export the collection’s metadata with Title, Identifiers and Status. You will see what matches before anything is kept.
holding.export.file: The CSV file from DRI
holding.export.submit: See what matches
holding.export.no-file: Choose the CSV file that DRI exported.
holding.export.too-large: "{{.Name}} is larger than {{.Figure}} MB. Export fewer fields from DRI."
holding.export.no-id: "{{.Name}} has no column called Id, so it is not DRI’s export of a collection."
holding.export.bad-id: "{{.Name}}, row {{.Line}}: “{{.Text}}” under Id is not one of DRI’s identifiers."
holding.export.repeated: "{{.Name}}, row {{.Line}}: this has the same Id as row {{.Number}}."
holding.export.empty: "{{.Name}} lists no objects."

holding.preview: What matches in {{.Name}}
holding.preview.matched: "Matched: {{.Figure}}"
holding.preview.unmatched: "Not matched: {{.Figure}}"
holding.preview.unmatched.about: Nothing is kept of these. You can enter any of them by hand.
holding.preview.object: Object at DRI
holding.preview.record: Record here
holding.preview.reason: Why
holding.preview.keep: Keep the matches
holding.kept: "Matches kept: {{.Figure}}."
holding.passed-over: "Not kept, because the record or its identifier has changed since the preview: {{.Figure}}."
holding.match.known: It was paired with this record before.
holding.match.identifier: They have the same identifier.
holding.match.title: They have the same title, and no other record has it.
holding.match.none: No record in this collection has its identifier or its title.
holding.match.several-records: More than one record has its identifier or its title.
holding.match.other-identifier: A record has its title, but a different identifier.
holding.match.several-objects: More than one object at DRI looks like record {{.Number}}. It may have been deposited twice.
holding.match.other-object: It looks like record {{.Number}}, but that is already DRI’s {{.Text}}. It may have been deposited twice.

holding.direct: Ask DRI directly
holding.untried: This link has not been tried with the live DRI. Begin with one draft, and look at the result in DRI.
holding.off: Clárú does not contact DRI until an administrator enters a DRI token in Settings.
holding.fetch.id: DRI’s identifier for this collection
holding.fetch.submit: Fetch identifiers, DOIs and statuses
holding.fetch.job: Fetching what DRI has of {{.Text}}
holding.fetch.empty: DRI lists no objects in {{.Text}}. Check the collection’s identifier, and that the token’s owner may edit it.

holding.send: Send corrections to DRI
holding.send.about: Each ticked record replaces the description of its object at DRI, including any changes made there. If the object is published, everyone sees that at once. It cannot be undone from here.
holding.send.none: No correction is waiting.
holding.send.plain: Corrections that keep the DOI
holding.send.minting: Corrections that would mint a new DOI
holding.send.minting.about: A title, a creator or the files have changed. If the object is published, DRI gives it a new DOI for that. Tick each one that you mean to send, and fetch the DOIs again afterwards.
holding.send.unknown: Corrections that cannot be sent yet
holding.send.no-id: DRI’s identifier for this record is not known.
holding.send.files: Its files have changed too. Clárú sends none, so change them in DRI.
holding.send.submit: Send the ticked corrections
holding.send.none-ticked: Tick at least one correction.
holding.send.job: Sending corrections of {{.Text}} to DRI
holding.send.changed: It has changed, or has been sent, since the list was shown.

holding.account.about: With a DRI token, Clárú fetches each record’s identifier, DOI and status, and sends the corrections that a cataloguer chooses. It creates nothing at DRI and sends no files. Every cataloguer here then acts there as the token’s owner.
holding.account.address: DRI’s address
holding.account.address.hint: Change this only if DRI gives you another, such as that of a training site.
holding.account.address.shape: Enter an address that begins with https:// and has no question mark or password in it.
holding.account.email: Your email address at DRI
holding.account.email.shape: Enter the email address with which you sign in to DRI.
holding.account.token: Token
holding.account.token.hint: In DRI, edit your profile, keep its language English, and press Generate Token. Clárú never shows the token again, and leaves it out of backups.
holding.account.token.kept: A token is stored. Leave this empty to keep it.
holding.account.token.shape: Paste the whole token, which has no spaces.
holding.account.token.again: The address has changed, so paste the token again.
holding.account.token.lost: Paste the token again, since it is never put back in this page.
holding.account.saved: The token is stored. To use it, open a collection’s Deposits page.
holding.account.forget: Forget the token
holding.account.forgotten: Clárú has forgotten the token. It still works at DRI until you replace it there.

holding.error.not-allowed: DRI did not allow this. Either the email address or the token is wrong, or its owner lacks permission.
holding.error.bad-request: DRI refused this as faulty, and does not say why.
holding.error.locked: DRI has locked the collection. Ask DRI about it.
holding.error.not-found: DRI has nothing with this identifier.
holding.error.failed: DRI failed to do this. If it was a correction, check the record’s coordinates and dates.
holding.error.read-only: DRI is closed for maintenance. Try again later.
holding.error.status: DRI answered with the unexpected status {{.Number}}. Check its address in Settings.
holding.error.timeout: DRI did not answer in time. A correction that was on its way may have arrived, and can safely be sent again.
holding.error.certificate: The certificate at DRI’s address is not trusted, so nothing was sent.
holding.error.unreachable: DRI could not be reached, or the connection broke. Check its address in Settings, and try again.
holding.error.unreadable: DRI’s answer was not the list that Clárú expects. Use DRI’s CSV export instead.
holding.error.shifted: DRI’s list changed while it was being read. Try again when nobody is adding to the collection.
holding.error.invalid: "DRI did not save it, and said: {{.Text}}"
holding.error.unconfirmed: DRI did not say that it had saved a correction, so that one still counts as unsent, and no more were sent. Set the language of the token’s owner in DRI to English, and try again.
