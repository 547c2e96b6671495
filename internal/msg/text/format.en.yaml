format.dri: DRI XML
format.dri-batch: DRI batch, with attached files
format.dri-2015: DRI XML as printed in the 2015 guidelines, which DRI’s software refuses
format.western-states: Western States XML
format.ipsms: IPSMS meta tags
format.dspace: DSpace XML
format.dspace-saf: DSpace Simple Archive, with attached files
format.oai_dc: Simple Dublin Core XML (oai_dc)
format.html: HTML meta tags
format.marcxml: MARCXML
format.mods: MODS
format.jsonld: JSON-LD
format.ead: EAD 2002 finding aid
format.handlist: Handlist, to read or print
format.xlsx: Excel workbook
format.csv: CSV spreadsheet
format.json: JSON
format.bagit: Preservation copy (BagIt), with attached files and private values

# Why a file could not be read.
read-error.empty: "{{.Name}}, line {{.Line}}: the file holds no record."
read-error.ends-early: "{{.Name}}, line {{.Line}}: the file ends in the middle of a record. It may have been cut short."
read-error.input: "{{.Name}}, line {{.Line}}: the file could not be read ({{.Detail}})."
read-error.unknown-format: "{{.Name}}, line {{.Line}}: this is not a kind of file that can be opened. Use a spreadsheet (CSV or .xlsx), XML (Dublin Core, MODS, MARCXML, EAD or Omeka), a web page with Dublin Core meta tags, or JSON."
read-error.not-utf8: "{{.Name}}, line {{.Line}}: the text is not UTF-8, and the file names no other encoding. Save it as UTF-8 and try again."
read-error.unknown-encoding: "{{.Name}}, line {{.Line}}: the encoding “{{.Text}}” is not known. Save the file as UTF-8 and try again."

read-error.too-large: "{{.Name}}, line {{.Line}}: the file is larger than the limit of {{.Count}} GB."
read-error.too-deep: "{{.Name}}, line {{.Line}}: the nesting is deeper than the limit of {{.Figure}} levels."
read-error.too-long: "{{.Name}}, line {{.Line}}: a value or other passage is longer than the limit of {{.Figure}} characters."
read-error.too-many-attributes: "{{.Name}}, line {{.Line}}: an element has more than the limit of {{.Figure}} attributes."
read-error.too-many-files: "{{.Name}}, line {{.Line}}: the record has more than the limit of {{.Figure}} attached files."
read-error.too-many-values: "{{.Name}}, line {{.Line}}: the record has more than the limit of {{.Figure}} values."

read-error.repeated: "{{.Name}}, line {{.Line}}: “{{.Text}}” is given twice. Keep one of them."
read-error.json-no-file-name: "{{.Name}}, line {{.Line}}: an attached file has no “name”."
read-error.json-no-term: "{{.Name}}, line {{.Line}}: a value has no “term”, such as dc:title."
read-error.json-no-values: "{{.Name}}, line {{.Line}}: this JSON object is not a record, because it has no “values”."
read-error.json-syntax: "{{.Name}}, line {{.Line}}: the JSON is broken here. Look for a missing or extra comma, quotation mark or bracket."
read-error.json-want-boolean: "{{.Name}}, line {{.Line}}: “{{.Text}}” must be true or false."
read-error.json-want-list: "{{.Name}}, line {{.Line}}: “{{.Text}}” must be a list in square brackets."
read-error.json-want-number: "{{.Name}}, line {{.Line}}: “{{.Text}}” must be a whole number, not below zero."
read-error.json-want-object: "{{.Name}}, line {{.Line}}: each record, and each of its values, must be an object in curly brackets."
read-error.json-want-text: "{{.Name}}, line {{.Line}}: “{{.Text}}” must be text in quotation marks."

read-error.html-no-dublin-core: "{{.Name}}, line {{.Line}}: the page has no Dublin Core meta tags, such as <meta name=\"DC.Title\" content=\"…\">."
read-error.html-too-large: "{{.Name}}, line {{.Line}}: the page is too large to read. Copy its meta tags into a file of their own."

read-error.xml-ampersand: "{{.Name}}, line {{.Line}}: an & stands on its own. In XML, write it as &amp;."
read-error.xml-attribute: "{{.Name}}, line {{.Line}}: an attribute is not written as name=\"value\", with straight quotation marks."
read-error.xml-declared-entity: "{{.Name}}, line {{.Line}}: {{.Text}} is an entity that the file declares, and those are never expanded. Put its text in its place."
read-error.xml-mismatch: "{{.Name}}, line {{.Line}}: <{{.From}}> is closed by </{{.To}}>. The two names must be the same."
read-error.xml-harvest: "{{.Name}}, line {{.Line}}: in place of records, the repository answered “{{.Text}}”."
read-error.xml-no-dublin-core: "{{.Name}}, line {{.Line}}: nothing inside <{{.Text}}> is Dublin Core, MODS, MARCXML or an Omeka item. Export the records as Dublin Core (oai_dc) and try again."
read-error.unimarc: "{{.Name}}, line {{.Line}}: this record is in UNIMARC, whose fields mean other things than those of MARC 21. Export the records as MARC 21 or Dublin Core and try again."
read-error.xml-syntax: "{{.Name}}, line {{.Line}}: the XML is broken here. Look for an unfinished tag, or a < in the text that should be &lt;."
read-error.xml-unknown-entity: "{{.Name}}, line {{.Line}}: XML does not know {{.Text}}. Type the character itself in its place."

# What was repaired or left out of a record that could be read.
read-note.attribute: "Line {{.Line}}: the attribute {{.Text}} of {{.Field}} was left out."
read-note.control: "Line {{.Line}}: an invisible control character in {{.Field}} was removed, keeping the words apart."
read-note.empty: "Line {{.Line}}: an empty {{.Field}} was left out."
read-note.encoding: "Line {{.Line}}: the file says that it is {{.Text}} but is UTF-8, and was read as UTF-8."
read-note.legacy: "Line {{.Line}}: the page names no encoding and is not UTF-8, so it was read as Western European (Windows-1252). If “{{.Text}}” is wrong, save the page as UTF-8 and try again."
read-note.key: "Line {{.Line}}: “{{.Text}}” is not a known key, and was left out."
read-note.language: "Line {{.Line}}: the language {{.From}} was read as {{.To}}."
read-note.language-any: "Line {{.Line}}: the language * was read as no language."
read-note.loose-text: "Line {{.Line}}: “{{.Text}}” is not in any field, and was left out."
read-note.markup: "Line {{.Line}}: the tags inside {{.Field}} were removed, and their text was kept."
read-note.more:
  one: "From line {{.Line}} on, one more thing was repaired or left out."
  other: "From line {{.Line}} on, {{.Figure}} more things were repaired or left out."
read-note.namespace: "Line {{.Line}}: {{.From}} is not in the namespace that its prefix suggests, and was kept as {{.To}}."
read-note.prefix: "Line {{.Line}}: the prefix {{.Text}} is not declared, and was given its usual meaning."
read-note.stray-control: "Line {{.Line}}: an invisible control character outside any field was passed over."
read-note.deleted:
  one: "One record that the harvest lists as deleted was skipped."
  other: "{{.Figure}} records that the harvest lists as deleted were skipped."
read-note.merged: "Line {{.Line}}: {{.Field}} is a second description in one harvested record, and its values were added to the first."
read-note.more-pages: "Line {{.Line}}: this is one page of a longer harvest. The other pages hold more records."
read-note.no-dublin-core: "Line {{.Line}}: the harvested record “{{.Text}}” holds no Dublin Core, and was left out."
read-note.no-namespace: "Line {{.Line}}: the fields of {{.Field}} are in no Dublin Core namespace, and were recognised by their names."
read-note.other-tags:
  one: "Line {{.Line}}: the meta tag {{.Text}} is not Dublin Core, and was left out."
  other: "Line {{.Line}}: {{.Figure}} meta tags, starting with {{.Text}}, are not Dublin Core, and were left out."
read-note.marc-kind: "Line {{.Line}}: this MARC record is for holdings or a heading and describes no object, so it was left out."
read-note.no-place: "Line {{.Line}}: a record has no place for {{.Field}}, which was left out here and wherever else it comes."
read-note.omeka-collection: "Line {{.Line}}: only the name of each Omeka collection was read, and not its description."
read-note.restricted: "Line {{.Line}}: “{{.Text}}” was read as a restriction on access. The record stays out of public until you change or remove it."
read-note.authority-number: "Line {{.Line}}: the authfilenumber “{{.Text}}” of {{.Field}} is not a URI, so it was left out, as are any others like it."
read-note.level: "Line {{.Line}}: the level “{{.Field}}” is not known, and was left out here and wherever else it comes."
read-note.internal: "Line {{.Line}}: {{.Field}} is marked as internal, so it is private here and wherever else it is so marked."
hierarchy.inherited: "Line {{.Line}}: a level above this record says “{{.Text}}”, so the record has that condition of access too."
hierarchy.unknown-parent: "Line {{.Line}}: no row of this file has the id “{{.Text}}”, which is given as the parent. The record goes at the top level, without any restriction that its parent has."
hierarchy.cycle: "Line {{.Line}}: the parent “{{.Text}}” leads back to this record, so the record goes at the top level."
hierarchy.repeated: "Line {{.Line}}: an earlier row has the id “{{.Text}}” too. This one is a record of its own, and any children go under the earlier one."
hierarchy.too-deep: "Line {{.Line}}: collections are nested at most {{.Figure}} deep, so this one goes beside its parent."
hierarchy.too-large: "{{.Name}}, line {{.Line}}: the hierarchy is larger than the limit of {{.Count}} MB. Divide the file."
read-note.renamed: "Line {{.Line}}: {{.From}} was read as {{.To}}."
read-note.stamp: "Line {{.Line}}: the comment that names the record's profile is damaged, and was passed over."
read-note.wrapper: "Line {{.Line}}: {{.Field}} lies outside the description, and was left out here and wherever else it does."
