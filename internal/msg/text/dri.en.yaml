problem.dri-address-malformed: DRI will not take this as a web address because of how it is written. Look for a space or a stray colon.
problem.dri-address-as-name: DRI will take this address for the name of another person. Give the name, with the address as its link.
problem.dri-box-projection: DRI maps a box only in WGS84 degrees, so this one in {{.Detail}} will not be on the map.
problem.dri-box-reversed: DRI would refuse this area, because its north edge is below its south edge.
problem.dri-date-address: DRI will take this value’s link for a date that it cannot read, because it is not a web address.
problem.dri-date-no-end: This date has no end, so a search of DRI by date will miss all or most of it. Fill in To.
problem.dri-date-no-start: This date has no start, so a search of DRI by date will miss it. Fill in From.
problem.dri-date-year: DRI searches only years of up to four digits. It will show this date, but a search by date will miss it.
problem.dri-logainm-address: DRI maps a Logainm address only in its data.logainm.ie form.
problem.dri-name-changed: DRI cannot read this name as it is punctuated. It will be written as “{{.Detail}}”.
problem.dri-person-address: The only address that DRI takes with a name is an ORCID. This one stays in the record, but is left out of the file.
problem.dri-place-not-degrees: DRI would refuse this place, because its numbers are too large to be degrees. If they are metres, say on which grid.
problem.dri-place-not-number: DRI would refuse this place, because a coordinate cannot be read as a number.
problem.dri-place-off-grid: DRI cannot map this place, because its numbers are not a whole position on the grid that it names.
problem.dri-point-projection: DRI maps a point only in WGS84 degrees, ITM or ING, so this one in {{.Detail}} will not be on the map.
problem.dri-role-as-contributor: DRI does not list this role. It will be written as the contributor “{{.Detail}}”.
problem.dri-scheme-unknown: DRI does not list the scheme {{.Detail}}, so the file will hold this value without it.
problem.dri-scheme-with-language: DRI takes a language or a scheme, but not both. The file will keep the language and leave off {{.Detail}}.
problem.dri-term-left-out: A DRI file has no place for {{.Detail}}. This value stays in the record, but is left out of the file.
problem.dri-type-collection: DRI turns a record of the type Collection into a collection. Choose another type if this is one object. For a collection’s own record, leave it.
problem.dri-type-unlisted: "Add one of DRI’s own types as well, or it will not pass the record to Europeana: Still image, Text, Sound, Moving image, 3D, Dataset, Software or Interactive resource."

fix.dri-remove-language: Remove the language and keep {{.Detail}}
fix.dri-respell-address: Write it as {{.Detail}}
fix.dri-add-type: Add {{.Detail}}
fix.dri-decimal-point: Change the commas to decimal points
fix.dri-in-degrees: These are degrees
fix.dri-on-grid: These are metres on the {{.Detail}} grid
fix.dri-swap-coordinates: Swap north and east
fix.dri-swap-edges: Swap the north and south edges
