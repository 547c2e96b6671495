overview.heading: Overview
figures.heading: Figures for a report
figures.period: Period
figures.period.hint: Such as 2026, March 2026, or 1 April to 30 June 2026.
figures.period.unread: "“{{.Text}}” could not be read as one period. Write its months in words, and its years in full."
figures.show: Show the figures
figures.span: Records, from {{.From}} to {{.To}}
figures.person: By
figures.added: Added
figures.changed: Changed
figures.approved: Approved
figures.deposited: Deposited
figures.total: In all
figures.hint: A record counts once in each column, however often it was changed. Records that are now in the bin are left out.
figures.files: Files held
figures.files.before: At the start
figures.files.after: At the end
overview.heading.of: Overview of {{.Name}}
overview.none: There are no records here yet.
overview.share: "{{.Figure}}%"
overview.readiness: How many records are ready
overview.total:
  one: There is 1 record in all.
  other: There are {{.Figure}} records in all.
overview.published:
  one: 1 record is marked as published.
  other: "{{.Figure}} records are marked as published."
overview.fields: How full each field is
overview.field: Field
overview.with: Records with it
overview.without: Without
overview.values: Browse
overview.values.label: Browse {{.Field}}
overview.unused: "Empty in every record: {{.Text}}."
overview.dates: The spread of dates
overview.dates.hint: A record is counted in every period that its dates touch.
overview.dates.none: None of these records has a date that can be read.
overview.problems: The most common problems
overview.problems.none: No problems were found.
overview.problems.more:
  one: 1 more problem
  other: "{{.Figure}} more problems"
overview.fix: Fix all…
overview.fix.label: Fix all… {{.Text}}
overview.add: Add to all…
overview.add.label: Add to all… {{.Text}}

# Each problem in a few words, for the overview and for filters.
trouble.missing: "{{.Field}}: missing"
trouble.unsettled: "{{.Field}}: empty, and not ticked as not available"
trouble.not-repeatable: "{{.Field}}: more than the one value allowed"
trouble.repeated: "{{.Field}}: the same value twice"
trouble.packed: "{{.Field}}: several values in one"
trouble.stray-separator: "{{.Field}}: a stray separator"
trouble.markup: "{{.Field}}: HTML tags or codes"
trouble.date-day-of-year: "{{.Field}}: read as a numbered day of the year"
trouble.date-or-years: "{{.Field}}: may be a span of years"
trouble.date-far-year: "{{.Field}}: far in the future"
trouble.list-spelling: "{{.Field}}: not spelt as in the list"
trouble.language-code: "{{.Field}}: not given as a code"
trouble.language-spelling: "{{.Field}}: not the standard’s code"
trouble.unknown-language: "{{.Field}}: marked with an unknown language"
trouble.unknown-role: "{{.Field}}: a role that is not in the list"
trouble.date-unread: "{{.Field}}: cannot be read as a date"
trouble.date-unknown: "{{.Field}}: says in other words that it is not known"
trouble.date-named-period: "{{.Field}}: a period with no From and To"
trouble.date-ambiguous: "{{.Field}}: can be read in more than one way"
trouble.date-no-such-day: "{{.Field}}: a day that does not exist"
trouble.date-reversed: "{{.Field}}: ends before it starts"
trouble.date-bad-start: "{{.Field}}: From is not a date"
trouble.date-bad-end: "{{.Field}}: To is not a date"
trouble.date-mismatch: "{{.Field}}: From and To disagree with the wording"
trouble.date-spelling: "{{.Field}}: not written as the standard writes dates"
trouble.date-not-iso: "{{.Field}}: not an exact date"
trouble.part-missing: "{{.Field}}: a part is empty"
trouble.part-not-number: "{{.Field}}: a part is not a number"
trouble.part-out-of-range: "{{.Field}}: coordinates that are off the globe"
trouble.part-reversed: "{{.Field}}: two edges seem swapped"
trouble.closed-list: "{{.Field}}: a term that is not in the list"
trouble.initial-article: "{{.Field}}: starts with “The” or “A”"
trouble.ending-punctuation: "{{.Field}}: punctuation at the end"
trouble.uninverted-name: "{{.Field}}: the surname is not first"
trouble.placeholder-name: "{{.Field}}: should be empty when nobody is known"
trouble.placeholder: "{{.Field}}: has a placeholder such as “??” or “tbc”"
trouble.size-in-bytes: "{{.Field}}: a size that is not in bytes"
trouble.institution-code: "{{.Field}}: lacks the institution’s code"
trouble.standard-number-shape: "{{.Field}}: a standard number of the wrong form"
trouble.standard-number-digit: "{{.Field}}: a mistyped standard number"
trouble.bare-number: "{{.Field}}: hyphens or spaces in a number"
trouble.gnis: "{{.Field}}: GNIS coordinates of the wrong form"
trouble.position-outside-ireland: "{{.Field}}: coordinates that may be meant for Ireland"
trouble.position-pasted: "{{.Field}}: a position that is not yet a point in degrees"
trouble.position-possible: "{{.Field}}: text that may be a position"
trouble.position-short-link: "{{.Field}}: a short link to a map"
trouble.needs-value: "{{.Field}}: needs a matching value in another field"
trouble.forbidden-term: "{{.Field}}: does not say which kind it is"
trouble.pattern: "{{.Field}}: not in the form that the profile asks for"
trouble.not-address: "{{.Field}}: not a web address"
trouble.iri-stem: "{{.Field}}: not an address that the profile allows"
trouble.language-tag: "{{.Field}}: not in a language that the profile allows"
trouble.not-number: "{{.Field}}: not a number"
trouble.not-whole-number: "{{.Field}}: not a whole number"
trouble.min-length: "{{.Field}}: too short"
trouble.max-length: "{{.Field}}: too long"
trouble.min-value: "{{.Field}}: too small a number"
trouble.max-value: "{{.Field}}: too large a number"
trouble.min-date: "{{.Field}}: too early a date"
trouble.max-date: "{{.Field}}: too late a date"
trouble.dri-address-malformed: "{{.Field}}: a web address that DRI will not take"
trouble.dri-box-projection: "{{.Field}}: an area that DRI cannot map"
trouble.dri-point-projection: "{{.Field}}: a point that DRI cannot map"
trouble.dri-date-address: "{{.Field}}: a web address that DRI takes for a date"
trouble.dri-date-no-end: "{{.Field}}: a date with no end"
trouble.dri-date-no-start: "{{.Field}}: a date with no start"
trouble.dri-date-year: "{{.Field}}: a year that DRI cannot search"
trouble.dri-name-changed: "{{.Field}}: a name that DRI cannot read as punctuated"
trouble.dri-role-as-contributor: "{{.Field}}: a role that DRI does not list"
trouble.dri-scheme-unknown: "{{.Field}}: a scheme that DRI does not list"
trouble.dri-scheme-with-language: "{{.Field}}: both a language and a scheme"
trouble.dri-term-left-out: "{{.Field}}: has no place in a DRI file"
trouble.dri-type-collection: "{{.Field}}: DRI will make this a collection"
trouble.dri-address-as-name: "{{.Field}}: an address in place of a name"
trouble.dri-person-address: "{{.Field}}: an address that DRI does not take with a name"
trouble.dri-box-reversed: "{{.Field}}: an area with north below south"
trouble.dri-logainm-address: "{{.Field}}: a Logainm address that DRI does not map"
trouble.dri-place-not-degrees: "{{.Field}}: coordinates too large to be degrees"
trouble.dri-place-not-number: "{{.Field}}: a coordinate that DRI cannot read"
trouble.dri-place-off-grid: "{{.Field}}: coordinates that are not on their grid"
trouble.dri-type-unlisted: "{{.Field}}: none of DRI’s own types"
