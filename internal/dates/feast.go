package dates

import (
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
)

// A feast is a day of a month or, with no month, some days after Easter Sunday.
type feast struct {
	month       time.Month
	first, last int
}

// The names are spelt as fold leaves them. Lady Day is missing because Ireland has two.
var feastNames = map[feast]string{
	{time.January, 1, 1}:     "new year, new years day, la caille, la na bliana nua",
	{time.January, 6, 6}:     "epiphany, little christmas, womens christmas, nollaig na mban",
	{time.February, 1, 1}:    "feast of st brigid, st brigids day, st bridgets day, la fheile bride, la le bride",
	{time.February, 2, 2}:    "candlemas, candlemas day",
	{time.February, 14, 14}:  "st valentines day, valentines day",
	{time.March, 17, 17}:     "feast of st patrick, st patricks day, patricks day, la fheile padraig, la le padraig",
	{time.May, 1, 1}:         "may day, la bealtaine",
	{time.June, 23, 23}:      "st johns eve, oiche fheile eoin",
	{time.September, 29, 29}: "michaelmas, michaelmas day, la fheile michil",
	{time.October, 31, 31}:   "halloween, oiche shamhna",
	{time.November, 1, 1}:    "all saints day, la samhna",
	{time.November, 2, 2}:    "all souls day",
	{time.November, 11, 11}:  "martinmas, st martins day, armistice day",
	{time.December, 24, 24}:  "christmas eve, xmas eve, oiche nollag",
	{time.December, 25, 25}:  "christmas, christmas day, xmas, xmas day, la nollag",
	{time.December, 26, 26}:  "st stephens day, stephens day, boxing day, la fheile stiofain",
	{time.December, 31, 31}:  "new years eve, oiche chinn bliana",
	{0, -47, -47}:            "shrove tuesday, mairt inide",
	{0, -46, -46}:            "ash wednesday, ceadaoin an luaithrigh",
	{0, -7, -7}:              "palm sunday, domhnach na pailme",
	{0, -7, -1}:              "holy week",
	{0, -3, -3}:              "holy thursday, maundy thursday",
	{0, -2, -2}:              "good friday, aoine an cheasta",
	{0, -1, -1}:              "holy saturday",
	{0, 0, 0}:                "easter, easter sunday, easter day, caisc, an chaisc, domhnach casca",
	{0, 1, 1}:                "easter monday, luan casca",
	{0, 1, 6}:                "easter week, seachtain na casca",
	{0, 2, 2}:                "easter tuesday",
	{0, 49, 49}:              "whit sunday, whitsunday, whitsun, pentecost, cincis",
	{0, 50, 50}:              "whit monday, luan cincise",
	{0, 60, 60}:              "corpus christi",
}

var feasts = func() map[string]feast {
	byName := map[string]feast{}
	for f, names := range feastNames {
		for name := range strings.SplitSeq(names, ", ") {
			byName[name] = f
		}
	}
	return byName
}()

var (
	feastName      = `(?P<name>` + strings.Join(slices.Sorted(maps.Keys(feasts)), "|") + `)`
	feastThenYear  = regexp.MustCompile(`\b` + feastName + `(?:,| of)? +(?P<year>[12]\d{3})\b`)
	yearThenFeast  = regexp.MustCompile(`^(?P<year>[12]\d{3}),? +` + feastName + `[ .]*$`)
	saintShortened = regexp.MustCompile(`\b(?:saint|st\.) ?`)
)

// withFeasts puts its days in place of each feast that has a year.
func withFeasts(text string) string {
	worded := saintShortened.ReplaceAllString(fold(text), "st ")
	found := false
	for _, pattern := range []*regexp.Regexp{yearThenFeast, feastThenYear} {
		worded = pattern.ReplaceAllStringFunc(worded, func(words string) string {
			match := pattern.FindStringSubmatch(words)
			year, _ := strconv.Atoi(match[pattern.SubexpIndex("year")])
			span, known := feasts[match[pattern.SubexpIndex("name")]].in(year)
			if !known {
				return words
			}
			found = true
			return span.InEnglish()
		})
	}
	if !found {
		return text
	}
	return worded
}

// in knows no Easter before 1753, when it depends on which calendar the writer kept.
func (f feast) in(year int) (span Span, known bool) {
	const firstGregorianEaster = 1753
	if f.month != 0 {
		return Span{Day{year, f.month, f.first}, Day{year, f.month, f.last}}, true
	}
	sunday := easter(year)
	return Span{sunday.add(f.first), sunday.add(f.last)}, year >= firstGregorianEaster
}

// easter follows the anonymous Gregorian computus.
func easter(year int) Day {
	golden, century := year%19, year/100
	moon := (19*golden + century - century/4 - (century-(century+8)/25+1)/3 + 15) % 30
	toSunday := (32 + 2*(century%4) + 2*(year%100/4) - moon - year%4) % 7
	return dayOf(year, time.March, 22+moon+toSunday-7*((golden+11*moon+22*toSunday)/451))
}
