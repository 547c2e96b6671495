package stdnumber_test

import (
	"strings"
	"testing"

	"claru/internal/stdnumber"
)

func TestCheck(t *testing.T) {
	for _, test := range []struct {
		kind    stdnumber.Kind
		want    stdnumber.Fault
		numbers string
	}{
		{stdnumber.ISBN, "", "0306406152|0-306-40615-2|978 0 306 40615 7|080442957X|080442957x|979-10-90636-07-1|0306406152 (pbk.)"},
		{stdnumber.ISBN, stdnumber.WrongDigit, "0306406153|0306460152|9780306406158|030640615X"},
		{stdnumber.ISBN, stdnumber.WrongShape, "|030640615|97803064061570|X306406152|9770306406157|9790260000438|0378-5955"},
		{stdnumber.ISSN, "", "0378-5955|03785955|2434-561X|0378\u20115955"},
		{stdnumber.ISSN, stdnumber.WrongDigit, "1234-5678|0378-5956"},
		{stdnumber.ISSN, stdnumber.WrongShape, "0378-595|0306406152|abcd-efgh"},
		{stdnumber.ISMN, "", "979-0-2600-0043-8|M-2306-7118-7|m230671187"},
		{stdnumber.ISMN, stdnumber.WrongDigit, "979-0-2600-0043-9|M-2306-7118-8"},
		{stdnumber.ISMN, stdnumber.WrongShape, "9780306406157|M-2306"},
		{stdnumber.DOI, "", "10.1000/182|10.3318/DRI.2015.3|https://doi.org/10.1000/182|http://dx.doi.org/10.1000.1/a(b)|doi.org/10.1000/182"},
		{stdnumber.DOI, stdnumber.WrongShape, "10.1000|10.1000/|11.1000/182|10.12/182|10.1000/a b|https://example.org/10.1000/182"},
	} {
		for number := range strings.SplitSeq(test.numbers, "|") {
			if got := test.kind.Check(number); got != test.want {
				t.Errorf("%s %q: fault %q, want %q", test.kind, number, got, test.want)
			}
		}
	}
}

func TestEveryMistypedDigitIsFound(t *testing.T) {
	for number, kind := range map[string]stdnumber.Kind{
		"0306406152": stdnumber.ISBN, "9780306406157": stdnumber.ISBN, "03785955": stdnumber.ISSN, "9790260000438": stdnumber.ISMN,
	} {
		for i := range number {
			for _, digit := range "0123456789" {
				if mistyped := number[:i] + string(digit) + number[i+1:]; mistyped != number && kind.Check(mistyped) == "" {
					t.Errorf("%s %s passes", kind, mistyped)
				}
			}
		}
	}
}

func TestCutLabel(t *testing.T) {
	for text, want := range map[string]string{
		"ISBN 0-306-40615-2": "ISBN 0-306-40615-2", "isbn-13: 978": "ISBN 978", "ISBN 13: 978": "ISBN 978", "ISBN 1302": "ISBN 1302",
		"ISSN10945234": "ISSN 10945234", "e-ISSN: 1": "ISSN 1", "urn:isbn:03": "ISBN 03", "ISMN M-23": "ISMN M-23",
		"doi:10.1/a": "DOI 10.1/a", "ISBN missing": " ", "Doing well": " ", "0306406152": " ",
	} {
		if kind, number, found := stdnumber.CutLabel(text); string(kind)+" "+number != want || found != (want != " ") {
			t.Errorf("CutLabel(%q) = %q, %q, %t; want %q", text, kind, number, found, want)
		}
	}
}
