package dates

import "strings"

// The words below are spelt as fold leaves them: in lower case, without accents or
// apostrophes. A space within a phrase also matches full stops and hyphens.

var englishMonths = []string{
	"january, jan, jany", "february, feb, febr, feby", "march, mar", "april, apr, apl", "may", "june, jun",
	"july, jul", "august, aug", "september, sep, sept", "october, oct", "november, nov", "december, dec",
}

// irishMonths holds nominatives, genitives and abbreviations. Mutations are derived.
var irishMonths = []string{
	"eanair, ean", "feabhra, feabh", "marta", "aibrean, aibreain, aib", "bealtaine, beal",
	"meitheamh, meithimh, meith", "iuil", "lunasa, lughnasa, lun",
	"mean fomhair, mean fhomhair, m fomh, mfomh", "deireadh fomhair, deireadh fhomhair, d fomh, dfomh",
	"samhain, samhna, samh", "nollaig, nollag, noll",
}

var ordinals = []string{
	"first, chead, aonu", "second, dara, dou", "third, triu", "fourth, ceathru", "fifth, cuigiu",
	"sixth, seu", "seventh, seachtu", "eighth, ochtu", "ninth, naou", "tenth, deichiu",
	"eleventh", "twelfth", "thirteenth", "fourteenth", "fifteenth",
	"sixteenth", "seventeenth", "eighteenth", "nineteenth", "twentieth, fichiu, bhfichiu",
	"twenty first", "twenty second", "twenty third", "twenty fourth", "twenty fifth",
	"twenty sixth", "twenty seventh", "twenty eighth", "twenty ninth", "thirtieth", "thirty first",
}

var otherWords = map[token]string{
	{kind: season, value: 3}:  "spring, earrach, earraigh, tearrach",
	{kind: season, value: 6}:  "summer, samhradh, samhraidh, tsamhraidh",
	{kind: season, value: 9}:  "autumn, fall, fomhar, fomhair, fhomhair, bhfomhar",
	{kind: season, value: 12}: "winter, geimhreadh, geimhridh, gheimhreadh, gheimhridh, ngeimhreadh",

	{kind: century, value: 100}:  "century, centuries, cent, cents, cen, aois, haois, aoise, haoise, cead",
	{kind: century, value: 1000}: "millennium, millennia, milaois, mhilaois",
	{kind: teen}:                 "deag, dheag",
	{kind: week}:                 "w",
	{kind: blank}:                "xx, uu, mm, dd",

	{kind: era, value: commonEra}: "ad, a d, ce, c e, anno domini, common era, i ch, ich, iar chriost, tar eis chriost",
	{kind: era, value: beforeCommonEra}: "bc, b c, bce, b c e, before christ, before common era, " +
		"before the common era, r ch, rch, r c, rc, roimh chriost",

	{kind: part, part: twelfths{0, 4}}:  "early, beginning of, start of, first third, tus, dtus, luath, go luath",
	{kind: part, part: twelfths{4, 8}}:  "mid, middle, middle third, lar",
	{kind: part, part: twelfths{8, 12}}: "late, later, end of, last third, deireadh, ndeireadh, deanach, go deanach",
	{kind: part, part: twelfths{6, 12}}: "last half, latter half",
	{kind: part, part: twelfths{9, 12}}: "last quarter, final quarter",
	{kind: fraction, value: 6}:          "half, leath",
	{kind: fraction, value: 3}:          "quarter",

	{kind: circa}: "c, ca, cca, cir, circ, circa, about, abt, around, approx, approximately, roughly, ish, " +
		"on or about, in or about, in or around, or so, timpeall, thart ar, thart fa, tuairim is",
	{kind: query}: "probably, prob, possibly, perhaps, maybe, likely, bfheidir, is docha",

	{kind: ofDay}: "monday, mon, tuesday, tue, tues, wednesday, wed, thursday, thu, thur, thurs, friday, fri, " +
		"saturday, sat, sunday, sun, luan, luain, mairt, ceadaoin, deardaoin, aoine, haoine, " +
		"satharn, sathairn, domhnach, domhnaigh",

	{kind: to}:  "to, up to, until, till, through, thru, go, go dti",
	{kind: or}:  "or, no",
	{kind: and}: "and, agus",

	{kind: prefix, value: before}:    "before, bef, pre, ante, prior to, earlier than, roimh",
	{kind: prefix, value: after}:     "after, aft, post, later than, tar eis, i ndiaidh",
	{kind: prefix, value: notBefore}: "not before, no earlier than, not earlier than, on or after, in or after, since",
	{kind: prefix, value: notAfter}:  "not after, no later than, not later than, on or before, in or before, by",
	{kind: prefix, value: from}:      "from, o, on mbliain",
	{kind: prefix, value: between}:   "between, betw, bet, idir",
	{kind: suffix, value: notBefore}: "or later, or after, and later, and after, onward, onwards, to date, " +
		"etc, etcetera, et seq, ff, and following, ar aghaidh, i leith, amach, srl",
	{kind: suffix, value: notAfter}: "or earlier, or before, and earlier, and before",
	{kind: openEnd}:                 "present, present day, now, ongoing, unknown, uuuu, xxxx, inniu",

	{kind: event}: "published, first published, publ, pub, republished, printed, first printed, reprinted, reprint, imprint, " +
		"issued, first issued, reissued, exhibited, first exhibited, performed, first performed, broadcast, released, " +
		"erected, built, rebuilt, constructed, completed, opened, founded, established, restored, altered, " +
		"commissioned, conceived, installed, dedicated, unveiled, demolished, " +
		"made, created, produced, manufactured, designed, cast, carved, painted, drawn, engraved, etched, surveyed, revised, " +
		"photographed, taken, photo taken, photograph taken, filmed, recorded, collected, compiled, composed, written, copied, " +
		"signed, inscribed, stamped, postmarked, postmark, posted, sent, received, copyrighted, registered, patented, " +
		"foilsithe, foilsiodh, clobhuailte, togtha, togadh, scriofa, scriobhadh, taifeadta, taifeadadh, bailithe, bailiodh, deanta",
	{kind: dayWord}: "day, la",
	{kind: filler}: "the, of, in, on, at, during, year, dated, copyright, sic, " +
		"an, an t, na, i, ar, de, den, sa, san, sna, mi, mhi, bliain, bhliain, bliana, mbliain",
}

// endings are written onto a number: 22nd, 19ú, 1930s, 1930idí.
var endings = map[string]kind{
	"st": ordinal, "nd": ordinal, "rd": ordinal, "d": ordinal, "th": ordinal, "u": ordinal, "adh": ordinal,
	"s": decade, "idi": decade, "i": decade,
}

var marks = map[byte]token{
	'/': {kind: slash},
	',': {kind: comma},
	';': {kind: and},
	'&': {kind: and},
	'?': {kind: query, value: afterwards},
	'~': {kind: circa},
	'%': {kind: circa},
	'+': {kind: suffix, value: notBefore},
}

const maxPhraseWords = 4

var lexicon = newLexicon()

func newLexicon() map[string]token {
	words := map[string]token{}
	add := func(t token, phrases string) {
		for phrase := range strings.SplitSeq(phrases, ", ") {
			words[phrase] = t
		}
	}
	for i, names := range englishMonths {
		add(token{kind: month, value: i + 1}, names)
	}
	for i, names := range irishMonths {
		for name := range strings.SplitSeq(names, ", ") {
			for _, form := range mutations(name) {
				words[form] = token{kind: month, value: i + 1}
			}
		}
	}
	for i, names := range ordinals {
		add(token{kind: ordinal, value: i + 1}, names)
	}
	for t, phrases := range otherWords {
		add(t, phrases)
	}
	return words
}

var eclipses = map[byte]string{'b': "m", 'd': "n", 'f': "bh", 's': "t"}

// mutations returns the forms that an Irish word takes after other words: Márta, Mhárta; Iúil, d'Iúil.
func mutations(word string) []string {
	if strings.IndexByte("aeiou", word[0]) >= 0 {
		return []string{word, "d" + word, "h" + word, "n" + word, "n " + word, "t" + word}
	}
	lenited := word[:1] + "h" + word[1:]
	return []string{word, lenited, "d" + lenited, eclipses[word[0]] + word}
}
