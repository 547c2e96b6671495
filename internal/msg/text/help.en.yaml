help.title: Help
help.new-tab: Opens in a new tab
help.contents: Contents
help.on-this-page: On this page
help.language: The manual is in English only.
help.search: Search the manual
help.found: Results for “{{.Text}}”
help.none: No part of the manual has all of those words. Try fewer words, or look through the contents.

checklist.heading: Set up your catalogue
checklist.progress: "{{.Count}} of {{.Total}} done"
checklist.done: Done
checklist.put-away: Put this list away
checklist.step.institution: Name your institution
checklist.step.institution.hint: Give its name, and choose the standard that new records follow.
checklist.step.collection: Make a collection
checklist.step.collection.hint: It groups records, and fills in what they share.
checklist.step.record: Describe a first record
checklist.step.record.hint: The form shows what it still needs as you type.
checklist.step.colleague: Invite a colleague
checklist.step.colleague.hint: Each person gets an account of their own.
checklist.step.backup: Keep a backup somewhere else
checklist.step.backup.hint: A copy on another disk is safe if this one fails.
