list.count:
  one: 1 record
  other: "{{.Figure}} records"
list.choose-profile: Choose a profile
list.title: Record
list.unshown: No picture
list.creator: Creator
list.date: Date
list.readiness: Readiness
list.changed: Last changed
list.ready: Ready
list.ready-but: Ready · {{.Count}} to check
list.not-ready: Not ready · {{.Count}} to do
list.empty: The catalogue is empty
list.empty.text: Each record describes one object, such as a photograph, a letter or a recording. Start with one of your own, or look at some invented ones first.
list.empty.describe: Describe an object
list.empty.examples: Add example records
list.empty.viewer: Records will appear here once a cataloguer has saved some.
list.examples-added: Added {{.Count}} example records. One is unfinished on purpose; edit it to see the advice. Delete them when you like.

record.untitled: Untitled
record.number: Record {{.Number}}
record.created: Created {{.When}}
record.modified: Changed {{.When}} by {{.Name}}
record.edit: Edit
record.duplicate: Duplicate
record.download: Download
record.copied: This is a copy of record {{.Number}}, not yet saved. Change what differs, and save it as a new record.
record.copied.without-files: This is a copy of record {{.Number}}, without its files and their details, and not yet saved. Change what differs, and save it as a new record.
record.editing-binned: This record is in the bin. Saving a change brings it back.
record.no-profile: There is no profile called “{{.Text}}”.
record.no-format: There is no format called “{{.Text}}”.

record.download.others: Other formats
refused.heading: "{{.Name}} would refuse this file"
refused.complete: Complete the record
refused.force: Download anyway

history.heading: History
history.revision: Revision {{.Number}}
history.by.created: Created by {{.Name}}, {{.When}}
history.by.imported: Imported by {{.Name}}, {{.When}}
history.by.edited: Changed by {{.Name}}, {{.When}}
history.by.approved: Approved by {{.Name}}, {{.When}}
history.by.returned: Returned by {{.Name}}, {{.When}}
history.by.restored: Restored from an earlier revision by {{.Name}}, {{.When}}
history.by.binned: Moved to the bin by {{.Name}}, {{.When}}
history.by.unbinned: Brought back from the bin by {{.Name}}, {{.When}}
history.current: Current
history.restore: Restore revision {{.Number}}
history.restored: Revision {{.Number}} is restored. The history still holds what it replaced.
history.collection-removed: At that revision the record was in “{{.Name}}”, which has since been removed. It stays where it is now.
history.profile: The profile became {{.Name}}.
history.added: Added
history.removed: Removed
history.reordered: "New order:"

bin.heading: Bin
bin.text: Deleted records wait here, with their history, until an administrator empties the bin. Open one to bring it back.
bin.is-empty: The bin is empty
bin.move: Delete
bin.moved: Record {{.Number}} is now in the bin.
bin.holds: This record is in the bin.
bin.return: Bring back
bin.returned: Record {{.Number}} is back in the catalogue.
bin.empty: Empty the bin…
bin.empty.warning: The records and all of their history will be deleted. Only a backup can bring them back.
bin.empty.confirm:
  one: Delete 1 record for good
  other: Delete {{.Figure}} records for good
bin.emptied:
  one: 1 record was deleted for good.
  other: "{{.Figure}} records were deleted for good."
