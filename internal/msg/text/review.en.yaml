review.heading: Review
review.mark: Waiting for review
review.count:
  one: "{{.Figure}} record is waiting for review."
  other: "{{.Figure}} records are waiting for review."
review.count.own:
  one: "{{.Figure}} of your records is waiting for review."
  other: "{{.Figure}} of your records are waiting for review."
review.open: Open the queue
review.start: Start reviewing
review.none: Nothing is waiting for review.
review.by: Record {{.Number}}, from {{.Name}}
review.changes: Changed since revision {{.Number}}
review.shows: "Approving would show what is hidden now:"
review.skip: Skip
review.approve: Approve and next
review.approved: Record {{.Number}} has been approved.
review.note: Or return it to {{.Name}}, with a note of what to mend
review.note.needed: Write a note, so that the volunteer knows what to mend.
review.note.long: A note can be {{.Figure}} characters long, and this one has {{.Total}}.
review.note.from: "{{.Name}} wrote to {{.Text}}:"
review.return: Return and next
review.gone-back: Record {{.Number}} has been returned with your note.
review.returned: Returned with a note
review.returned.form: "{{.Name}} returned this record: “{{.Text}}” It goes back for review when its volunteer saves it."
review.waiting.new: This record is not published, deposited or sent out until a cataloguer approves it.
review.waiting.edit: Until a cataloguer approves the latest changes, revision {{.Number}} is the one that is published, deposited or sent out.
review.unapproved: It holds a volunteer’s work that no cataloguer has approved yet.
review.not-downloaded: It can be downloaded in this format once a cataloguer has approved it.
review.not-collection: Only a cataloguer can describe a collection.
review.superseded: The approved revision is sent, because later changes are waiting for review.
review.not-own: A volunteer can change only the records that they made.
review.done-already: This record has nothing waiting for review. Someone may have just approved it.
review.changed: The record has changed since you opened it. Look at it again as it is now.
