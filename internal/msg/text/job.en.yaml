job.list.heading: Recent imports and changes
job.list.text: Each of these worked on many records at once. An import or a change can be undone as a whole.
job.list.empty: Nothing has been imported or changed in a batch yet.
job.list.what: What
job.list.who: Who and when
job.list.saved: Records
job.list.state: State
job.by: "{{.When}}, by {{.Name}}"
job.undoing: "Undo: {{.Text}}"
job.figure: "{{.Figure}}"

job.state.running: Running
job.state.finished: Finished
job.state.stopped: Stopped
job.state.interrupted: Interrupted
job.state.failed: Failed
job.about.running: You can leave this page. The work carries on.
job.about.stopped: Someone stopped this before the end. What it had saved by then is kept.
job.about.interrupted: The program was closed before the end. What it had saved by then is kept.
job.about.failed: This could not carry on. What it had saved by then is kept.
job.stopped: Someone stopped this on the site. What it had saved by then is kept.
job.failure: "The cause was: {{.Detail}}"

job.progress: Progress
job.progress.count: "{{.Figure}} of {{.Text}}"
job.done:
  one: record saved
  other: records saved
job.done.undoing:
  one: record put back as it was
  other: records put back as they were
job.done.undoing-import:
  one: record put back as it was, or moved to the bin if it was new
  other: records put back as they were, or moved to the bin if they were new
job.unchanged: needed no change
job.skipped: left alone
job.stop: Stop
job.refresh.off: Stop updating this page
job.refresh.on: Update this page

job.undo: Undo all of this
job.undo.text: Changed records go back to how they were, and added records go to the bin. Where that would lose someone’s later work, the record is left alone and listed.
job.undo.deposited:
  one: One record was left alone, because it has been sent to DRI. In the bin it would count as withdrawn, and DRI would still have it. If you then imported it again, DRI would get a second copy.
  other: "{{.Figure}} records were left alone, because they have been sent to DRI. In the bin they would count as withdrawn, and DRI would still have them. If you then imported them again, DRI would get second copies."
job.undo.deposited.submit: Undo what was sent to DRI too
job.undo.resume: Carry on undoing
job.undo.see: See what was undone
job.undo.see-original: See the original
job.undone: Someone has since undone this, so its records may no longer be as it left them.
job.state.undone: Undone
job.list.records.undoing: Undone ({{.Figure}})
job.cannot-undo: This cannot be undone now. Something that is still running must be stopped first, and an undo cannot itself be undone.

job.lists: Lists of records
job.list.records: Saved ({{.Figure}})
job.list.skips: Left alone ({{.Figure}})
job.skip.record: Record
job.skip.reason: Why
job.skip.number: Record {{.Number}}
job.skip.gone: It has been deleted for good.
job.skip.discloses.record: This would put the record in public, and it is hidden now.
job.skip.discloses.values: This would show others “{{.Text}}”, which is hidden now.
job.skip.discloses.both: This would put the record in public and show “{{.Text}}”, which are hidden now.
job.skip.binned: It is in the bin.
job.skip.deposited: It has been sent to DRI.
job.skip.edited: Someone has changed it since.
job.skip.clash: Someone has changed its {{.Field}} since.

job.skip.collection-removed: The collection “{{.Name}}” has been removed.
job.skip.unnumbered: A record that is no longer in the catalogue
job.resume: Carry on
job.undo.again: Undo what was left alone
job.undo.again.text: The records that the undo left alone are tried again. Where that would still lose someone’s later work, they stay as they are.

recheck.settings: Check the records against the new settings
recheck.profile: Check the records of the profile “{{.Name}}”
recheck.running: The records that this concerns are being checked again. Until that ends, a list may show their old readiness. Recent imports and changes shows how far it has got.
recheck.done:
  one: record brought up to date
  other: records brought up to date
recheck.unfinished: Until this is finished, lists and filters may show some records’ old readiness.
