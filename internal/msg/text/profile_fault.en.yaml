profile-fault.large: The profile is larger than the limit of {{.Count}} MB.
profile-fault.not-a-profile: "Line {{.Line}}: this is not a profile file, which starts with “id:” and “name:”."
profile-fault.second-profile: "Line {{.Line}}: a second profile starts here. Give each a file of its own."
profile-fault.syntax: "Line {{.Line}}, or one near it, cannot be read. Indent with spaces and not tabs, close every bracket and quotation mark, and put quotation marks round text that holds a colon."
profile-fault.anchor: "Line {{.Line}}: “*{{.Text}}” repeats something marked “&{{.Text}}”, but nothing before it has that mark. Put quotation marks round text that starts with a star."
profile-fault.expands: "Line {{.Line}}: with all that it repeats written out, the profile is too large for a form."
profile-fault.too-many: "Line {{.Line}}: “{{.Text}}” has more than the limit of {{.Figure}} entries."
profile-fault.too-long: "Line {{.Line}}: “{{.Text}}” is longer than the limit of {{.Figure}} characters."
profile-fault.want-keys: "Line {{.Line}}: “{{.Text}}” takes named settings here, written as {name: value}."
profile-fault.want-list: "Line {{.Line}}: “{{.Text}}” takes a list, written as [one, two] or with a dash before each entry."
profile-fault.want-text: "Line {{.Line}}: “{{.Text}}” takes a single value. Put quotation marks round text that holds a colon or a bracket."
profile-fault.want-bool: "Line {{.Line}}: “{{.Text}}” takes true or false."
profile-fault.want-int: "Line {{.Line}}: “{{.Text}}” takes a whole number."
profile-fault.empty-entry: "Line {{.Line}}: “{{.Text}}” has an empty entry."
profile-fault.unknown-key: "Line {{.Line}}: “{{.Text}}” is not a setting. Here you can use: {{.Detail}}."
profile-fault.repeated-key: "Line {{.Line}}: “{{.Text}}” is given twice."
profile-fault.missing: "Line {{.Line}}: “{{.Text}}” is missing."
profile-fault.id: "Line {{.Line}}: {{if .Text}}“{{.Text}}” cannot be an id{{else}}the id is missing{{end}}. Use up to 64 small letters, digits and hyphens, as in parish-photographs."
profile-fault.repeated-id: "Line {{.Line}}: the id “{{.Text}}” is already in use."
profile-fault.built-in: "Line {{.Line}}: “{{.Text}}” is the id of a built-in profile, which cannot be replaced. Give yours another id."
profile-fault.extends: "Line {{.Line}}: “{{.Text}}” is not the id of a built-in profile, and only those can be extended."
profile-fault.no-fields: "Line {{.Line}}: the profile has no fields."
profile-fault.unknown-field: "Line {{.Line}}: there is no field “{{.Text}}” before this line, nor in the profile that is extended."
profile-fault.new-field: "Line {{.Line}}: “{{.Text}}” is a new field, so it needs a term, such as dc:subject."
profile-fault.one-of: "Line {{.Line}}: “{{.Text}}” is not one of the choices, which are: {{.Detail}}."
profile-fault.unknown-list: "Line {{.Line}}: there is no built-in list “{{.Text}}”. Give a list of your own under “choices”."
profile-fault.no-list: "Line {{.Line}}: the field “{{.Text}}” must keep to its list, but has none."
profile-fault.unknown-group: "Line {{.Line}}: this field is one of a group, but “groups” has none with the id “{{.Text}}”."
profile-fault.unknown-builder: "Line {{.Line}}: there is no builder “{{.Text}}”."
profile-fault.dated-builder: "Line {{.Line}}: a field for dates cannot offer the builder “{{.Text}}”."
profile-fault.no-parts: "Line {{.Line}}: the builder “{{.Text}}” has no parts."
profile-fault.unknown-part: "Line {{.Line}}: this builder has no part “{{.Text}}”."
profile-fault.unknown-format: "Line {{.Line}}: there is no format “{{.Text}}”."
profile-fault.management: "Line {{.Line}}: “{{.Text}}” is for management only, but the profile's format, {{.Detail}}, is meant for everybody. Give the profile the format of a built-in one, or mark those values private instead."
profile-fault.term: "Line {{.Line}}: “{{.Text}}” is not a term that can be used here. A term is a prefix, a colon and a name, as in dc:subject or local:shelfMark."
profile-fault.term-taken: "Line {{.Line}}: two fields have the term {{.Text}}. The other is “{{.Detail}}”. Each field needs a term of its own."
profile-fault.foreign-term: "Line {{.Line}}: no field of the profile has the term {{.Text}}."
profile-fault.no-refines: "Line {{.Line}}: {{.Text}} is not a Dublin Core term. Check its spelling, or say under “refines” which term it narrows, or “none”."
profile-fault.unknown-refines: "Line {{.Line}}: “{{.Text}}” cannot be refined, because it is neither a Dublin Core term nor one of the profile's."
profile-fault.refines-itself: "Line {{.Line}}: what {{.Text}} refines goes round in a circle, and never reaches a Dublin Core term."
profile-fault.standard-refines: "Line {{.Line}}: Dublin Core already says what {{.Text}} refines, and a profile cannot change that."
profile-fault.unknown-rule: "Line {{.Line}}: there is no rule “{{.Text}}”. The rules are: {{.Detail}}."
profile-fault.severity: "Line {{.Line}}: a rule's severity is “check” or “would-help”, not “{{.Text}}”."
profile-fault.setting.none: "Line {{.Line}}: the rule “{{.Text}}” takes no “with”."
profile-fault.setting.language-code: "Line {{.Line}}: this rule takes 639-1 or 639-2, not “{{.Text}}”."
profile-fault.setting.closed-list: "Line {{.Line}}: this rule takes “prefix” or nothing, not “{{.Text}}”."
profile-fault.setting.number: "Line {{.Line}}: this rule takes “whole” or nothing, not “{{.Text}}”."
profile-fault.setting.date-spelling: "Line {{.Line}}: “{{.Text}}” needs {} where the date goes, as in “ca. {}”."
profile-fault.setting.needs-value: "Line {{.Line}}: this rule takes a term, such as dc:relation, not “{{.Text}}”."
profile-fault.setting.forbidden-term: "Line {{.Line}}: this rule takes a term, such as dc:date, not “{{.Text}}”."
profile-fault.setting.pattern: "Line {{.Line}}: the pattern “{{.Text}}” cannot be used. Check its brackets, keep its repeats short, and leave out look-aheads and back-references."
profile-fault.setting.language-tag: "Line {{.Line}}: “{{.Text}}” is not a list of language tags, such as “en ga”."
profile-fault.setting.min-length: "Line {{.Line}}: a length is a whole number, not “{{.Text}}”."
profile-fault.setting.max-length: "Line {{.Line}}: a length is a whole number, not “{{.Text}}”."
profile-fault.setting.min-value: "Line {{.Line}}: a least value is a number such as 2.5 or a date such as 1916-04-24, not “{{.Text}}”."
profile-fault.setting.max-value: "Line {{.Line}}: a greatest value is a number such as 2.5 or a date such as 1916-04-24, not “{{.Text}}”."

dctap.no-heading: No column is headed “propertyID”, so this is not a DCTAP spreadsheet. A profile file's name ends in .yaml.
dctap.repeated-heading: "Line {{.Line}}: two columns are headed “{{.Text}}”."
dctap.long: "Line {{.Line}}: the spreadsheet has more than the limit of {{.Figure}} rows."
dctap.no-rows: "Line {{.Line}}: no row below the headings has a propertyID."
dctap.no-property: "Line {{.Line}}: this row describes a field, but has no propertyID."
dctap.boolean: "Line {{.Line}}: “{{.Field}}” takes true or false, not “{{.Text}}”."
dctap.constraint-type: "Line {{.Line}}: “{{.Text}}” is not a valueConstraintType. Use one of: {{.Detail}}."
dctap.no-constraint: "Line {{.Line}}: the valueConstraintType is “{{.Text}}”, but the valueConstraint is empty."
dctap.option: "Line {{.Line}}: “{{.Text}}” is not one of the claruOptions."
dctap.built-in: "“{{.Text}}” is the id of a built-in profile, which cannot be replaced. Type a name for yours under “Name”, and choose the file again."
dctap.other-shapes: "A record has one shape, so only “{{.Name}}” was read. Left out: {{.Detail}}."
dctap.refines-none: "These terms are not Dublin Core, so only the JSON download will hold their values: {{.Detail}}. To share them, add a column headed “refines” that gives each a Dublin Core term."
dctap.unwritable: "The spreadsheet could not be made into a profile: {{.Detail}}."
dctap.group: One of these is required

problem.pattern: This does not have the form that the profile asks for, which is {{.Detail}}
problem.not-address: This should be a web address, or have one as its link.
problem.iri-stem: This should be, or have as its link, an address that starts with {{.Detail}}
problem.language-tag: "The language of this should be one of: {{.Detail}}."
problem.not-number: This should be a plain number, such as 12 or 2.5.
problem.not-whole-number: This should be a whole number, such as 12.
problem.min-length: This is shorter than the {{.Count}} characters that the profile asks for.
problem.max-length: This is longer than the {{.Count}} characters that the profile allows.
problem.min-value: This should be a number, and no less than {{.Detail}}.
problem.max-value: This should be a number, and no more than {{.Detail}}.
problem.min-date: This should be no earlier than {{.Detail}}.
problem.max-date: This should be no later than {{.Detail}}.
