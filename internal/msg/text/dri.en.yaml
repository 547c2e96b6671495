problem.dri-address-malformed: "DRI will not take this as a web address because of how it is written. Look for square brackets, a stray % or a second #."
problem.dri-box-projection: DRI maps a box only in WGS84 degrees, so this one in {{.Detail}} will not be on the map.
problem.dri-date-address: DRI will take this web address for a date that it cannot read, because it begins with capital letters.
problem.dri-date-no-end: This date has no end, so a search of DRI by date will miss all or most of it. Fill in To.
problem.dri-date-no-start: This date has no start, so a search of DRI by date will miss it. Fill in From.
problem.dri-date-year: DRI searches only years of up to four digits. It will show this date, but a search by date will miss it.
problem.dri-name-changed: DRI cannot read this name as it is punctuated. It will be written as “{{.Detail}}”.
problem.dri-point-projection: DRI maps a point only in WGS84 degrees, ITM or ING, so this one in {{.Detail}} will not be on the map.
problem.dri-role-as-contributor: DRI does not list this role. It will be written as the contributor “{{.Detail}}”.
problem.dri-scheme-unknown: DRI does not list the scheme {{.Detail}}, so the file will hold this value without it.
problem.dri-scheme-with-language: DRI takes a language or a scheme, but not both. The file will keep the language and leave off {{.Detail}}.
problem.dri-term-left-out: A DRI file has no place for {{.Detail}}. This value stays in the record, but is left out of the file.
problem.dri-type-collection: DRI turns a record of the type Collection into a collection. Choose another type if this is one object.

fix.dri-remove-language: Remove the language and keep {{.Detail}}
fix.dri-respell-address: Write it as {{.Detail}}
