term-list.all: Your own lists of terms
term-list.about: A field suggests the terms of its list as someone types. Other values can still be entered.
term-list.none: No field has a list yet.
term-list.add: Add a list
term-list.field: Field
term-list.continue: Continue
term-list.size:
  one: 1 term
  other: "{{.Figure}} terms"
term-list.download: Download
term-list.download.label: Download the list for {{.Field}}
term-list.remove: Remove…
term-list.remove.label: Remove the list for {{.Field}}
term-list.remove.question: Remove the list for {{.Field}}?
term-list.remove.text: Records keep the terms that they have.
term-list.remove.submit: Remove the list
term-list.removed: The list for {{.Field}} has been removed.
term-list.cancel: Cancel
term-list.copy: Download a copy first

term-list.title: List for {{.Field}}
term-list.replaces:
  one: Saving or uploading replaces the one term that it has now.
  other: Saving or uploading replaces the {{.Figure}} terms that it has now.
term-list.terms: Terms
term-list.terms.hint: One term a line. A web address may follow the term, and a note may follow that, each after a comma. You can also paste three columns from a spreadsheet.
term-list.terms.hidden: The present list is too long to show here.
term-list.submit: Save the list
term-list.file: Or a file
term-list.file.hint: A spreadsheet (.xlsx or .csv) with the columns Term, URI and Note, of which only the first is needed, or a .txt file with a term a line.
term-list.upload: Upload the list
term-list.pasted: The list
term-list.saved:
  one: The list for {{.Field}} now has 1 term.
  other: The list for {{.Field}} now has {{.Figure}} terms.
term-list.heading: “{{.Text}}” on line {{.Line}} was taken for a heading, and is not in the list.
term-list.unused: The column “{{.Text}}” was left out. A list has only a term, a URI and a note.
term-list.divided: "The web address on line {{.Line}} was taken for the URI of the term “{{.Text}}”. If an address is part of a term, put quotation marks round the whole term. Lines read in this way: {{.Figure}}."
term-list.undivided: "The web address on line {{.Line}} was kept as part of the term “{{.Text}}”. If an address is a term’s URI, put a comma before it and another before any note. Lines read in this way: {{.Figure}}."
term-list.repeated:
  one: Line {{.Line}} repeats an earlier line, so its term is listed once.
  other: "{{.Figure}} lines repeat earlier ones, starting with line {{.Line}}. Each term is listed once."

term-list.refused: The list was not saved.
term-list.no-file: Choose a file first.
term-list.empty: There are no terms in it.
term-list.cut-short: "{{.Name}} did not arrive whole. Upload it again."
term-list.large: A list's file can be {{.Count}} MB, and this one is larger.
term-list.many: A list can hold {{.Figure}} terms, and line {{.Line}} is past that.
term-list.no-term: Line {{.Line}} has no term.
term-list.long: Line {{.Line}}, “{{.Text}}”, is too long. A term, URI or note can have {{.Figure}} characters.
term-list.not-uri: Line {{.Line}} has “{{.Text}}” where a URI, such as a web address, belongs. If it is a note, move it to the third column. If it is part of the term, put quotation marks round the whole term.
term-list.wide: Line {{.Line}} has a column too many, with “{{.Text}}” in it. A list has only a term, a URI and a note.
