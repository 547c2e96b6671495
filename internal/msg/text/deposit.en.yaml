deposit.link: Deposits
deposit.heading: Deposits of {{.Name}}
deposit.name: Deposit {{.Number}}
deposit.empty: There are no records here yet.
deposit.count.sent: "{{.Figure}} sent"
deposit.count.sent-on: "{{.Figure}} sent on {{.When}}"
deposit.count.sent-last: "{{.Figure}} sent, most recently on {{.When}}"
deposit.count.changed: "{{.Figure}} changed since"
deposit.count.new: "{{.Figure}} new"
deposit.count.held: "{{.Figure}} held back"
deposit.count.withdrawn: "{{.Figure}} withdrawn"
deposit.states: Records by state
deposit.tab.sent: Sent and unchanged ({{.Figure}})
deposit.tab.changed: Changed ({{.Figure}})
deposit.tab.new: New ({{.Figure}})
deposit.tab.held: Held back ({{.Figure}})
deposit.tab.withdrawn: Withdrawn ({{.Figure}})

deposit.cause.not-ready: It is not ready for DRI.
deposit.cause.unapproved: It is waiting to be approved.
deposit.cause.restricted: It is restricted. It goes only if you confirm it, and you must then restrict it in DRI yourself.
deposit.cause.binned: It was sent, and has since been put in the bin. Ask DRI to remove it.
deposit.cause.moved: It was sent, and has since left this collection. Ask DRI to move or remove it.
deposit.cause.closed: It was sent, and has since been restricted. Restrict it in DRI and confirm it here, or ask DRI to remove it.
deposit.embargo: It is under embargo until {{.When}}.
deposit.file-lost: The file “{{.Name}}” is missing from the server. Attach it again, or remove it.
deposit.confirm: Confirm record {{.Number}} for DRI
deposit.unconfirm: Take back the confirmation of record {{.Number}}
deposit.confirmed: Record {{.Number}} may go to DRI although it is restricted.
deposit.unconfirmed: Record {{.Number}} is no longer confirmed for DRI.
deposit.reordered: The order has changed.
deposit.mints: If DRI has published it, this correction mints a new DOI.
deposit.to-check:
  one: 1 record here is ready, but has something to check.
  other: "{{.Figure}} records here are ready, but have something to check."
deposit.undescribed: DRI needs a record for each collection. These have none, or theirs is held back. Describe them here first, or create them in DRI by hand.

deposit.about: A deposit is a zip for you to take to the Digital Repository of Ireland (DRI), with the steps to follow there. Once it is made, its records count as sent.
deposit.make: Make a deposit
deposit.holds: "{{.Figure}} new, {{.Total}} corrected"
deposit.nothing: There is nothing new or changed to deposit.
deposit.outdated: The records or the deposits changed in the meantime, so nothing was done. Look at how they stand now, and try again.
deposit.job: Compare {{.Name}} with what DRI has
deposit.checking: Many records are being compared with what DRI has. You can carry on working meanwhile.
deposit.checking.again: Look again
deposit.checking.progress: See the progress

deposit.history: Deposits made
deposit.download: Download the deposit
deposit.steps: What to do in DRI
deposit.records: Its records
deposit.correction: A correction
deposit.strike.question: Was this deposit never sent?
deposit.strike.text: Strike it out, and its records will go in the next deposit. If DRI has any of them already, that would make second copies. Striking out cannot be undone.
deposit.strike: Strike it out
deposit.strike.built-on: This deposit cannot be struck out, because corrections to its records have been sent since. Strike out any later deposit that holds them first.
deposit.struck: Struck out by {{.Name}} on {{.When}}. It counts as never sent, so do not send it.
deposit.struck.badge: Struck out

deposit.step.sign-in: Unpack the zip, and sign in to DRI. A batch is read from DRI’s own storage, so ask DRI how to put its folders there.
deposit.step.undescribed: This deposit has no collection record for “{{.Name}}”. Unless DRI has that collection already, create it there by hand.
deposit.step.collection: Create the collection “{{.Name}}” by uploading {{.Text}}, unless DRI has it already. Choose its licence, copyright status and depositing organisation there.
deposit.step.sub-collection: In “{{.To}}”, create the sub-collection “{{.Name}}” by uploading {{.Text}}, unless DRI has it already.
deposit.step.cover: To give “{{.Name}}” a cover, which anyone can see, choose a JPEG, PNG or GIF from {{.Text}}.
deposit.step.batch: Run a batch ingest into “{{.Name}}” ({{.Figure}} new). Run it only once, or DRI will make second copies. The metadata is in {{.Text}}.
deposit.step.batch.data: The assets are in {{.Text}}.
deposit.step.batch.preservation: The files for preservation only are in {{.Text}}.
deposit.step.correction: Open the object for record {{.Number}}, “{{.Name}}”, and replace its metadata with {{.Text}}. Do not put it in a batch.
deposit.step.correction.files: Make its files the same as those in {{.Text}}.
deposit.step.correction.no-files: Delete its files.
deposit.step.restricted: Record {{.Number}}, “{{.Name}}”, is restricted, and DRI does not read that from its metadata. Set who may see it before it is published.
deposit.step.publish: Check the new objects, mark them as reviewed, and publish the collection. Publishing gives each its DOI.

deposit.no-collection: There is no collection called “{{.Name}}”.
deposit.command.made: "Deposit {{.Number}} is in {{.Name}}: {{.Figure}} new, {{.Total}} corrected. Follow steps.txt in it."
deposit.command.held: "Held back: {{.Figure}}. The collection’s Deposits page says why."
deposit.command.minting: "Corrections that mint a new DOI if DRI has published the object: {{.Figure}}."
