package dates

// Wording returns a date as it is shown to a reader: a Period by its name, or else by its ends.
func Wording(text string) string {
	period, ok := ParsePeriod(text)
	switch {
	case !ok:
		return text
	case period.Name != "":
		return period.Name
	case period.Start == period.End:
		return period.Start
	}
	return period.Start + " – " + period.End
}
