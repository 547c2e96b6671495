package profile

import (
	"math"
	"regexp"
	"strconv"
	"strings"

	"claru/internal/dc"
	"claru/internal/dcsv"
)

var sizeInUnits = regexp.MustCompile(`^(?i)(\d{1,3}(?:,\d{3})*|\d{1,12})(\.\d+)? ?([KMGT])(i?B|(?:ilo|ega|iga|era)?bytes?)\.?$`)

// inBytes takes a kilobyte as 1,000 bytes, and a KiB as 1,024.
func inBytes(text string) (string, bool) {
	match := sizeInUnits.FindStringSubmatch(text)
	if match == nil {
		return "", false
	}
	number, _ := strconv.ParseFloat(strings.ReplaceAll(match[1], ",", "")+match[2], 64)
	step := 1000.0
	if strings.EqualFold(match[4], "iB") {
		step = 1024
	}
	bytes := number * math.Pow(step, float64(1+strings.Index("KMGT", strings.ToUpper(match[3]))))
	return withCommas(int64(math.Round(bytes))), bytes < math.MaxInt64
}

func checkSizeInBytes(s ruleInput) []dc.Problem {
	problem := dc.Problem{Code: "size-in-bytes", Severity: dc.WouldHelp}
	if bytes, found := inBytes(s.value.Text); found {
		problem.Fixes = []dc.Fix{s.reword("use", bytes+" bytes")}
		return []dc.Problem{problem}
	}
	builder := s.field.BuilderOf(s.value)
	if builder == nil {
		return nil
	}
	parts := dcsv.Parse(s.value.Text)
	for _, part := range builder.Parts {
		if bytes, found := inBytes(parts.Get(part.Key)); found && part.Unit == "bytes" {
			fix := s.reword("use", parts.With(part.Key, bytes).String())
			fix.Detail = bytes
			problem.Fixes = []dc.Fix{fix}
			return []dc.Problem{problem}
		}
	}
	return nil
}
