severity.needed: Needed
severity.check: Check
severity.would-help: Would help

row.name: "{{.Field}} {{.Number}}"

problem.missing: this is required.
problem-private.missing: a private value is not sent, so it does not count. Add one that can be shared, or untick Private.
problem.no-field: The file would be refused without this, and the profile has no field that shares it. Ask an administrator to mend the profile, or move the record to another.
problem.recommended: This is recommended, if you know it.
problem.unsettled: fill it in, or mark it as not available.
problem.not-repeatable: This standard allows only one value here.
problem.repeated: This repeats an earlier row.
problem.packed: This looks like {{.Count}} values in one.
problem.stray-separator: This starts or ends with a stray separator.
problem.markup: This has HTML tags or codes in it, which readers will see just as they stand.
problem.list-spelling: The standard list spells this “{{.Detail}}”.
problem.language-code: A language is easier to find by its code. Pick it from the list.
problem.unknown-language: “{{.Detail}}” is not the name or tag of a language, so downloads will give this value no language.
problem.unknown-role: “{{.Detail}}” is not in the list of roles. Pick one from the list if one fits.
problem.date-unread: This could not be read as a date, so a search by date will miss it. Reword it, or fill in From and To.
problem.date-unknown: The standard has its own way to say that a date is not known.
problem.date-named-period: A search by date will miss this period unless you fill in From and To.
problem.date-ambiguous: This date can be read in more than one way. A search by date will miss it until you say which.
problem.date-no-such-day: The calendar has no such day, so a search by date will miss it.
problem.date-reversed: This date ends before it starts, so a search by date will miss it.
problem.date-bad-start: From is not a date, so a search by date will miss this. Write it as 1916 or 1916-04-24.
problem.date-bad-end: To is not a date, so a search by date will miss this. Write it as 1916 or 1916-04-24.
problem.date-mismatch: From and To lie outside the date that the wording gives.
problem.date-day-of-year: This was read as a numbered day of the year, {{.Detail}}. If it is a range, a digit is missing.
problem.date-or-years: This was read as {{.Detail}}. If it is a span of years, write both in full.
problem.date-far-year: The year {{.Detail}} is far in the future. Check its digits.
problem.part-missing: “{{.Detail}}” is still empty.
problem.part-not-number: “{{.Detail}}” must be a plain number, such as 53.27 or -9.05.
problem.part-out-of-range: “{{.Detail}}” must be between -{{.Count}} and {{.Count}} degrees.
problem.part-reversed: “{{.Detail}}” is below the opposite edge. Are the two swapped?
problem.closed-list: This profile takes only the terms in its list. Pick the nearest.
problem.language-spelling: This standard writes this language as “{{.Detail}}”.
problem.initial-article: This standard leaves off an opening article, such as “The” or “A”.
problem.ending-punctuation: This standard leaves off the punctuation at the end.
problem.uninverted-name: If this is a person, the surname goes first.
problem.placeholder-name: This standard leaves the field empty when nobody is known.
problem.placeholder: "“{{.Detail}}” looks like a note to yourself, and would go out with the record. Say what is known, and put the rest in a staff note."
problem.date-spelling: This standard writes this date as “{{.Detail}}”.
problem.date-not-iso: This standard takes only exact dates, written as year-month-day.
problem.size-in-bytes: This standard gives a file's size in bytes.
problem.institution-code: A local number starts with your institution's code, so that it stays unique when records are shared.
problem.standard-number-shape: This does not have the form of a valid {{.Detail}}. Is part of it missing?
problem.standard-number-digit: The last digit of this {{.Detail}} does not match the rest, so one of them is mistyped.
problem.bare-number: This standard writes the number without hyphens or spaces.
problem.gnis: GNIS coordinates have six digits and N or S, then seven digits and E or W, as in 385322N0770208W.
problem.position-outside-ireland: Is this place meant to be in Ireland? These numbers put it elsewhere, as a lost minus sign or swapped numbers would. If it is abroad, leave it.
problem.position-pasted: This looks like a position. Make it a point in decimal degrees, so that any map can show it.
problem.position-possible: Is this a grid reference or a pair of coordinates? If it is something else, such as a road or a shelf mark, leave it.
problem.position-short-link: A short link does not hold the position, so it cannot be read here. Open it, then copy the full address from the browser’s address bar.
problem.needs-value: This standard asks for a matching {{.Detail}} as well.
problem.forbidden-term: This standard needs to be told which kind this is.

problem.pattern: This does not have the form that the profile asks for, which is {{.Detail}}
problem-example.pattern: This does not have the form that the profile asks for, as in “{{.Text}}”.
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

fix.remove-repeat: Remove the repeat
fix.split: Split into {{.Count}}
fix.trim: Remove it
fix.plain-text: Make it plain text
fix.use: Use “{{.Detail}}”
fix.make-point: Make it the point {{.Detail}}
fix.move-to-ireland: Move it to {{.Detail}}, in Ireland
fix.choose: "{{.Detail}}"
fix.follow-wording: Go by the wording
fix.not-known: Mark it as not known
fix.add-value: Add it as “{{.Field}}”
fix.move: "{{.Field}}"
