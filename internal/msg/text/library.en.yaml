library.name.needed: Give the vocabulary a name.
library.name.taken: Another vocabulary is called “{{.Name}}”. Choose another name, or load the file as a new edition of that one.
library.name.in-use: Another vocabulary is called “{{.Name}}”. Choose another name.
library.fields.needed: Choose at least one field for the vocabulary.
library.load.title: Load the vocabulary {{.Name}}
library.load.empty: "{{.Name}} has no terms with a preferred label, so nothing was loaded."
library.load.removed: The vocabulary was removed while its new edition was loading, so nothing was loaded.
library.load.unlike: "This file has less than half of the terms of “{{.Name}}”, so it was not taken as a new edition. Terms in the edition in use: {{.From}}. Terms in this file: {{.To}}. To replace it anyway, remove the vocabulary first, and then load the file."
library.load.stopped: Someone stopped this on the site. Nothing was loaded, and any earlier edition is still in use.
library.load.dropped:
  one: The new edition lacks “{{.Text}}”, which 1 record uses.
  other: The new edition lacks “{{.Text}}”, which {{.Figure}} records use.

library.added: Loaded {{.Name}}.
library.added.edition: Loaded a new edition of {{.Name}}.
library.added.entries: "Entries: {{.Figure}}"
library.added.concepts: "Concepts: {{.Figure}}"
library.added.others: "Other labels (USE references): {{.Figure}}"
library.added.places: "Places: {{.Figure}}"
library.added.scheme: "Scheme: {{.Text}}"
library.removed: Removed {{.Name}}. Records keep the terms that they took from it.
library.unknown: No vocabulary has the name, scheme or id “{{.Text}}”. See claru vocabulary list.
library.ambiguous: More than one vocabulary is called “{{.Text}}”. Give its id, from claru vocabulary list.
library.field.unknown: No profile has a field “{{.Text}}”. Give a term such as dc:subject or dcterms:spatial.
library.field.idle: "Note: {{.Text}} will not suggest these terms. No profile has it as a field that takes terms, which closed lists, dates and free text do not."
library.none-found: No term matches “{{.Text}}”.
