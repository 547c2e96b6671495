publish.obstacle.binned: It is in the bin.
publish.obstacle.not-ready: It is not ready, because something that it needs is missing or wrong.
publish.obstacle.profile: Its profile, {{.Name}}, is no longer here, so nothing says which of its values may be shown.
publish.obstacle.permission: It is restricted, because “{{.Field}}” does not say “{{.Text}}”.
publish.obstacle.restricted: It is restricted, because it says “{{.Text}}”.
publish.obstacle.embargo: It says “{{.Text}}”, and has no date of availability on which that ends.
publish.obstacle.date: Its date of availability, “{{.Text}}”, cannot be read as a date, so it may still lie ahead.

history.by.published: Published by {{.Name}}, {{.When}}
history.by.withdrawn: Withdrawn from the public by {{.Name}}, {{.When}}
history.published: The record was published.
history.withdrawn: The record was withdrawn.
history.joined-collection: The record was put into the collection “{{.To}}”.
history.left-collection: The record was taken out of the collection “{{.From}}”.
history.changed-collection: The collection changed from “{{.From}}” to “{{.To}}”.

publish.state.private: Not published
publish.state.showing: Published
publish.state.hidden: Published, but not showing
publish.text: Publishing gives it a page that anyone can open, and offers it to search engines and harvesters. Private values are left out.
publish.cannot: It cannot be published.
publish.returns: It will show as soon as someone changes that.
publish.waits: It stays out of public until {{.When}}, its date of availability.
publish.address: Anyone can see it at
publish.no-files: None of its files is marked public, so strangers get none of them.
publish.marks: Strangers get all that this page shows of the record, except what is marked “Not public”.
publish.marks.waiting: This page shows changes that no cataloguer has approved. Until one does, strangers get the approved version, without anything that has been marked private since.
publish.mark.shown: Public
publish.mark.hidden: Not public
publish.obstacle.changed: Someone changed it after you opened its page. Look it over, and press Publish again.
disclosure.question: This would show what is hidden now. What may others see?
disclosure.text: What you leave unticked stays hidden.
disclosure.text.value: A value is then marked private.
disclosure.text.record: The record was published and then hidden, by a restriction or by the bin. Unless you tick it, it is withdrawn.
disclosure.like: it may be the hidden “{{.Text}}” in other words
disclosure.record: The record itself, on its public page and to harvesters
disclosure.file: The file {{.Name}}
disclosure.transcript: "The earlier transcription of {{.Name}}:"
disclosure.transcribed: "The file {{.Name}}, with this transcription:"
disclosure.returning: not in the record now
disclosure.undo:
  one: One record was left alone, because undoing would show what is hidden now. The list below says what.
  other: "{{.Figure}} records were left alone, because undoing would show what is hidden now. The list below says what."
disclosure.undo.submit: Undo anyway, and let others see it
disclosure.batch:
  one: Change the record listed below as well. Others will then see what is hidden in it now.
  other: Change the {{.Figure}} records listed below as well. Others will then see what is hidden in them now.
disclosure.batch.heading: Left alone unless you agree
disclosure.batch.count: would show what is hidden
disclosure.batch.submit: Make the change
disclosure.profile: This would show what is hidden now
disclosure.profile.text:
  one: One record has something hidden that would be shared, as listed below. To keep it hidden, cancel, and first mark the value private or withdraw the record.
  other: "{{.Figure}} records have something hidden that would be shared, as listed below. To keep it hidden, cancel, and first mark the values private or withdraw the records."
disclosure.profile.fields: "In all: {{.Detail}}"
disclosure.profile.records: whole records
publish.collection: "Collection: {{.Name}}"
publish.submit: Publish
publish.withdraw: Withdraw
publish.done: Record {{.Number}} is published.
publish.refused: Record {{.Number}} has not been published. {{.Detail}}
publish.left: Record {{.Number}} is no longer in public. {{.Detail}}
publish.left.needs: "Record {{.Number}} is no longer in public, because it is not ready. It will show again once this is mended: {{.Detail}}"
publish.left.waits: Record {{.Number}} is no longer in public. It stays out until {{.When}}, its date of availability.
publish.withdrawn: Record {{.Number}} is withdrawn. Harvesters will be told at their next visit.

public.unnamed: Catalogue
public.withdrawn: This record has been withdrawn
public.withdrawn.text: It was here once, and is no longer open to the public.
public.picture: Picture of {{.Name}}
public.cite: Cite this
public.address: "Lasting address:"
public.signin: Staff sign-in

publishing.closed: Nothing is in public
publishing.closed.text: Strangers see nothing until a cataloguer publishes a record. Harvesters can then collect from {{.Text}}
publishing.count:
  one: 1 record is in public
  other: "{{.Figure}} records are in public"
publishing.harvest: "For harvesters (OAI-PMH):"
publishing.sitemap: "For search engines:"
publishing.name: Public name of the catalogue
publishing.name.hint: Heads every public page, and is told to harvesters. If you leave it empty, it is “{{.Name}}”.
publishing.contact: Contact email address
publishing.contact.hint: Where the people who run a harvester can write to you. Anyone can read it.
publishing.contact.shape: Give one email address, such as archive@example.org.
publishing.domain: Domain for identifiers
publishing.domain.hint: Harvesters know each record by a name such as {{.Text}}. Put your institution’s domain here before anyone harvests, and keep it even if the site moves.
publishing.domain.shape: Give a domain such as library.example.org. It needs a dot, and each part must start with a letter and have no accents.
publishing.domain.in-use: Records are already published. Whoever has harvested them would get each a second time, under its new name. Tick the box below to go ahead.
publishing.rename: Change the name by which harvesters know each record

fault.publication: What the public is given of record {{.Number}} does not match the record.

oai.verb: Give one verb, which is Identify, ListMetadataFormats, ListSets, ListIdentifiers, ListRecords or GetRecord.
oai.argument.missing: "{{.Name}} needs the argument {{.Field}}."
oai.argument.illegal: "{{.Name}} does not take the argument “{{.Field}}”."
oai.argument.repeated: The argument {{.Field}} is given more than once.
oai.argument.beside-token: The argument {{.Field}} cannot be given beside a resumptionToken.
oai.argument.shape: The argument {{.Field}} cannot be “{{.Text}}”.
oai.dates.shape: The argument {{.Field}} is “{{.Text}}”. Write a day as 2020-01-31, or a moment as 2020-01-31T09:30:00Z.
oai.dates.granularity: The arguments from and until must both be days, or both be moments.
oai.dates.reversed: The argument from is later than until.
oai.token: That resumptionToken was not issued here.
oai.format: Records are not offered as “{{.Text}}”. ListMetadataFormats names the formats.
oai.identifier: No record has that identifier.
oai.no-records: No record matches.
oai.no-sets: This repository has no sets.
