sheet.empty: "{{.Name}} is empty."
sheet.no-headings: "{{.Name}}, line {{.Line}}: no column heading was recognised in “{{.Text}}”. A spreadsheet needs a row of headings such as Title, Creator and Date."
sheet.no-rows: "{{.Name}} has headings in line {{.Line}}, but no records below them."
sheet.no-such-row: "{{.Name}}: row {{.Number}} is empty or too far down, so it cannot be the headings."

sheet.omitted: "Row {{.Number}}: “{{.Text}}” was left out, as you asked."
sheet.day-first: "Row {{.Number}}: “{{.Text}}” in the column “{{.Field}}” was read with the day first, as was each date below it that could be read either way."
sheet.month-first: "Row {{.Number}}: “{{.Text}}” in the column “{{.Field}}” was read with the month first, as was each date below it that could be read either way."
sheet.open: "Row {{.Number}}: “{{.Text}}” in the column “{{.Field}}” leaves the record open, so it was not kept. Nor were the cells like it below."
sheet.above: "Row {{.Number}}: “{{.Text}}” stands above the headings, and was left out."
sheet.headings-again: "Row {{.Number}} repeats the headings, and was left out."
sheet.nothing: "Row {{.Number}}: “{{.Text}}” has nothing in the columns that are read, so the row was left out."
sheet.totals: "Row {{.Number}}: “{{.Text}}” looks like a row of totals, but was read as a record. If it is not one, leave the row out, or move its record to the bin afterwards."
sheet.beyond: "Row {{.Number}}: “{{.Text}}” is in column {{.Field}}, which has no heading, and was left out."
sheet.unknown: "Row {{.Number}}: the column “{{.Field}}” is not matched to a field, so “{{.Text}}” and everything below it was left out."
sheet.ignored: "Row {{.Number}}: the column “{{.Field}}” is set aside, so “{{.Text}}” and everything below it was left out."
sheet.level: "Row {{.Number}}: the level “{{.Text}}” is not known, and was left out. The row is an item, unless others name it as their parent."
sheet.no-value: "Row {{.Number}}: “{{.Text}}” in the column “{{.Field}}” belongs to an empty cell, and was left out."
sheet.damaged: "Row {{.Number}}: “{{.Text}}” in the column “{{.Field}}” is not what Clárú wrote there, and was left out."

sheet.too-wide: These records need more than the {{.Figure}} columns that a spreadsheet can have. Export fewer at a time, or choose JSON.
sheet.too-long: A spreadsheet has room for {{.Figure}} records. Export fewer at a time, or choose JSON.

sheet.help.column: Column
sheet.help.wanted: Needed?
sheet.help.what: What to enter
sheet.help.examples: Examples
sheet.help.any: Every column
sheet.help.how: "The first sheet takes records in the profile “{{.Name}}”. Give each object a row, and each value a cell. For a second creator or subject, add a column with the same heading. Keep the part of a heading that is in braces. When you have finished, import the workbook into Clárú."
sheet.help.language: The language of the cell to the left, as a short code.
sheet.help.file: The name of a file to attach. Import it together with this workbook, in one zip or folder.
sheet.help.unavailable: The fields whose answer cannot be found. Give what their headings have in braces, with semicolons between.
sheet.help.profile: Leave this column empty. Its heading tells Clárú which profile the records have.
