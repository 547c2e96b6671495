search.label: Search the records
search.submit: Search
search.tips: Tips
search.tip.words.example: turf boat
search.tip.words: Records with both words. Capitals, accents and Irish mutations make no difference.
search.tip.phrase.example: '"turf boat"'
search.tip.phrase: The words together, in that order.
search.tip.prefix.example: fish*
search.tip.prefix: Fish, fishing, fisherman and so on.
search.tip.exclude.example: boat -turf
search.tip.exclude: Leaves out records with the second word.
search.tip.field.example: creator:lawrence
search.tip.field: Looks in one field. Also title, subject, place, date, description, identifier and others.
search.found:
  one: 1 record found
  other: "{{.Figure}} records found"
search.none: No record matches
search.none.text: Try fewer words or filters, or put * after the start of a word, as in fish*. The bin is not searched.
search.looser: Search for “{{.Text}}” instead ({{.Figure}} found)
search.all: Show all records

sort.label: Sort by
sort.best: Best match
sort.changed: Last change
sort.title: Title
sort.identifier: Identifier
sort.date: Date
view.label: Show as
view.list: List
view.gallery: Gallery

filter.heading: Filters
filter.show: Show filters
filter.more: More
filter.count: "{{.Figure}}"
filter.remove: Remove the filter {{.Text}}
filter.collection: Collection
filter.within: In or below
filter.profile: Profile
filter.readiness: Readiness
filter.readiness.ready: Ready
filter.readiness.check: Ready, with things to check
filter.readiness.not-ready: Not ready
filter.published: Published
filter.published.yes: "Yes"
filter.published.no: "No"
filter.with: With {{.Field}}
filter.without: Without {{.Field}}
filter.problem: A problem in {{.Field}}
filter.years: Date
filter.years.apply: Go
filter.years.apply.label: Go to these dates
filter.years.unread: “{{.Text}}” is not a date, so it does not narrow the list. Try a year, such as 1932.
filter.histogram: "The records by date. The tallest bar is {{.Text}}."
filter.bar:
  one: "{{.Text}}: 1 record"
  other: "{{.Text}}: {{.Figure}} records"

list.more: More about the records
list.browse: Browse values
list.pick: Pick
list.picked: "The {count} ticked:"
list.picked-earlier: "{{.Number}} ticked so far:"
list.unpicked:
  one: "This record:"
  other: "All {{.Figure}}, unless you tick some:"
list.unpick: Clear the ticks
list.change: Change…
list.export: Export…

walk.label: Search results
walk.label.job: Added records
walk.position.job: "{{.Count}} of {{.Total}}"
walk.start: Work through them
walk.restart: Start from the first
walk.resume: Carry on at {{.Count}} of {{.Total}}
walk.unfinished.job: You were working through newly added records.
walk.unfinished.search: You were working through a list of records.
walk.dismiss: Dismiss
walk.finished: That was the last one.
walk.previous: Previous
walk.next: Next
walk.position: Result {{.Count}} of {{.Total}}
