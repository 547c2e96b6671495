package dates_test

import (
	"strings"
	"testing"

	"claru/internal/dates"
)

func TestRead(t *testing.T) {
	for name, cases := range readCases {
		t.Run(name, func(t *testing.T) {
			for _, c := range cases {
				if got := describe(dates.Read(c.text)); got != c.want {
					t.Errorf("Read(%q) = %s, want %s", c.text, got, c.want)
				}
			}
		})
	}
}

func TestReadGivesUpOnLongText(t *testing.T) {
	for text, want := range map[string]dates.Status{
		strings.Repeat("1916; ", 10):                            dates.Exact,
		strings.Repeat("1916; ", 100):                           dates.Unread,
		"start=1916; name=" + strings.Repeat("Rising ", 100):    dates.Exact,
		"start=1916; name=" + strings.Repeat("Rising ", 10_000): dates.Unread,
	} {
		if got := dates.Read(text).Status; got != want {
			t.Errorf("Read of %d bytes is %s, want %s", len(text), got, want)
		}
	}
}

func TestWidened(t *testing.T) {
	for text, want := range map[string]string{
		"ca 1935":                 "1930-01-01 1940-12-31",
		"1890?":                   "1885-01-01 1895-12-31",
		"ca. 1750-1850":           "1745-01-01 1855-12-31",
		"1750-1850?":              "1750-01-01 1855-12-31",
		"1750~/1850":              "1745-01-01 1850-12-31",
		"ca 1750; 1850":           "1745-01-01 1850-12-31",
		"ca 1750-":                "1745-01-01 open",
		"ca 2 BC":                 "-0006-01-01 0004-12-31",
		"1935":                    "1935-01-01 1935-12-31",
		"ca May 1935":             "1935-05-01 1935-05-31",
		"ca 1930s":                "1930-01-01 1939-12-31",
		"[193-?]":                 "1930-01-01 1939-12-31",
		"ca 19th century":         "1800-01-01 1899-12-31",
		"start=ca 1935; end=1940": "1935-01-01 1940-12-31",
	} {
		if got := describeSpan(dates.Read(text).Widened(5)); got != want {
			t.Errorf("Read(%q).Widened(5) = %s, want %s", text, got, want)
		}
	}
}

func TestParsePeriod(t *testing.T) {
	for _, c := range []struct {
		text string
		want dates.Period
		ok   bool
	}{
		{`Name=War\; peace; start=1914; end=1919; scheme=W3C-DTF;`, dates.Period{Name: "War; peace", Start: "1914", End: "1919", Scheme: "W3C-DTF"}, true},
		{"name=Jurassic; scheme=Geological", dates.Period{Name: "Jurassic", Scheme: "Geological"}, true},
		{"end=", dates.Period{}, true},
		{"name=Dublin; east=-6.26; north=53.35", dates.Period{}, false},
		{"scheme=W3C-DTF", dates.Period{}, false},
		{"1916", dates.Period{}, false},
	} {
		if got, ok := dates.ParsePeriod(c.text); got != c.want || ok != c.ok {
			t.Errorf("ParsePeriod(%q) = %+v, %t, want %+v, %t", c.text, got, ok, c.want, c.ok)
		}
	}
}

func TestIsW3CDTF(t *testing.T) {
	for want, texts := range map[bool][]string{
		true: {"0850", "1916-04", "1916-02-29", "1916-04-24T12:04Z", "1916-04-24T12:04:05.5+01:00"},
		false: {
			"", "850", "-0500", " 1916", "1916\n", "1916-4", "1916-13", "1900-02-29", "1916-04-00", "19160424",
			"1916/1917", "1916-04-24T12:04", "1916-04-24T24:00Z", "1916-04-24t12:04z",
		},
	} {
		for _, text := range texts {
			if got := dates.IsW3CDTF(text); got != want {
				t.Errorf("IsW3CDTF(%q) = %t, want %t", text, got, want)
			}
		}
	}
}

func BenchmarkRead(b *testing.B) {
	for name, text := range map[string]string{
		"day":      "1916-04-24",
		"range":    "ca. 24 April - 12 May 1916",
		"period":   "name=The Famine; start=1845; end=1852;",
		"prose":    "Reign of Queen Victoria",
		"list":     strings.Repeat("1916,", 51),
		"too long": strings.Repeat("1916 ", 20_000),
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				dates.Read(text)
			}
		})
	}
}
