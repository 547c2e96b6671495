package main

import (
	"strings"
	"testing"
)

func TestDate(t *testing.T) {
	for _, c := range []struct {
		arguments []string
		in, want  string
	}{
		{arguments: []string{"April 24, 1916"}, want: "April 24, 1916\t1916-04-24\t1916-04-24\texact\n"},
		{arguments: []string{"ca 1935", "01/02/1900"}, want: "ca 1935\t1935-01-01\t1935-12-31\tapproximate\n01/02/1900\t\t\tambiguous\n"},
		{arguments: []string{"--", "-0043"}, want: "-0043\t-0043-01-01\t-0043-12-31\texact\n"},
		{arguments: []string{"-"}, in: "1916/..", want: "1916/..\t1916-01-01\topen\texact\n"},
		{in: "\ufeff1916\r\n\r\nno\tdate\r\n", want: "1916\t1916-01-01\t1916-12-31\texact\n\t\t\tunread\nno date\t\t\tunread\n"},
	} {
		got := invoke(t.Context(), strings.NewReader(c.in), append([]string{"date"}, c.arguments...)...)
		if got != (printed{out: c.want}) {
			t.Errorf("date %q <%q gives %+v, want %q", c.arguments, c.in, got, c.want)
		}
	}
}
