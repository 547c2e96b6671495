package dri_test

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"claru/internal/dc"
	"claru/internal/dri"
	"claru/internal/msg"
)

func TestCheckFinds(t *testing.T) {
	for _, test := range []struct {
		value dc.Value
		want  dc.Problem
	}{
		{dc.Value{Term: dc.Date, Text: "start=1916"}, dc.Problem{Code: "dri-date-no-end", Severity: dc.Check}},
		{dc.Value{Term: dc.Temporal, Text: "before 1916"}, dc.Problem{Code: "dri-date-no-start", Severity: dc.Check}},
		{dc.Value{Term: dc.Created, Text: "12000 BC"}, dc.Problem{Code: "dri-date-year", Severity: dc.Check}},
		{dc.Value{Term: "dcterms:type", Text: "collection"}, dc.Problem{Code: "dri-type-collection", Severity: dc.Check}},
		{
			dc.Value{Term: "role:Fiddler", Text: "Lee"},
			dc.Problem{Code: "dri-role-as-contributor", Severity: dc.WouldHelp, Detail: "Lee (Fiddler)"},
		},
		{
			dc.Value{Term: "local:shelf", Text: "4"},
			dc.Problem{Code: "dri-term-left-out", Severity: dc.Check, Detail: "local:shelf"},
		},
		{
			dc.Value{Term: dc.Spatial, Text: "east=1; north=2; projection=UTM"},
			dc.Problem{Code: "dri-point-projection", Severity: dc.Check, Detail: "UTM"},
		},
		{
			dc.Value{Term: dc.Spatial, Text: "northlimit=2; projection=UTM"},
			dc.Problem{Code: "dri-box-projection", Severity: dc.Check, Detail: "UTM"},
		},
		{
			dc.Value{Term: dc.Spatial, Text: `name=Quay\; west; east=1; north=2`},
			dc.Problem{Code: "dri-name-changed", Severity: dc.WouldHelp, Detail: "Quay, west"},
		},
		{
			dc.Value{Term: dc.Subject, Text: "Boats", Scheme: "AAT"},
			dc.Problem{Code: "dri-scheme-unknown", Severity: dc.WouldHelp, Detail: "AAT"},
		},
		{
			dc.Value{Term: dc.Subject, Text: "Boats", Scheme: "LCSH", Lang: "en"},
			dc.Problem{Code: "dri-scheme-with-language", Severity: dc.WouldHelp, Detail: "LCSH", Fixes: []dc.Fix{
				{Code: "dri-remove-language", Detail: "LCSH", Values: []dc.Value{{Term: dc.Subject, Text: "Boats", Scheme: "LCSH"}}},
			}},
		},
		{dc.Value{Term: dc.Temporal, Text: "1916", URI: "urn:x:1"}, dc.Problem{Code: "dri-date-address", Severity: dc.Check}},
		{dc.Value{Term: dc.Relation, Text: "http://x.org:a/"}, dc.Problem{Code: "dri-address-malformed", Severity: dc.Check}},
		{dc.Value{Term: dc.Relation, Text: "http://x.org/a (seen in May)"}, dc.Problem{Code: "dri-address-malformed", Severity: dc.Check}},
		{
			dc.Value{Term: dc.Relation, Text: "http://x.org/Annual Report.pdf"},
			dc.Problem{Code: "dri-address-malformed", Severity: dc.Check, Fixes: []dc.Fix{{
				Code: "dri-respell-address", Detail: "http://x.org/Annual%20Report.pdf",
				Values: []dc.Value{{Term: dc.Relation, Text: "http://x.org/Annual%20Report.pdf"}},
			}}},
		},
		{
			dc.Value{Term: dc.Spatial, Text: "Cinn Mhara", Lang: "ga", URI: "https://www.logainm.ie/ga/49237/"},
			dc.Problem{Code: "dri-logainm-address", Severity: dc.WouldHelp, Fixes: []dc.Fix{{
				Code: "dri-respell-address", Detail: "http://data.logainm.ie/place/49237",
				Values: []dc.Value{{Term: dc.Spatial, Text: "Cinn Mhara", Lang: "ga", URI: "http://data.logainm.ie/place/49237"}},
			}}},
		},
		{dc.Value{Term: dc.Creator, Text: "Lee", URI: "http://viaf.org/viaf/1"}, dc.Problem{Code: "dri-person-address", Severity: dc.WouldHelp}},
		{dc.Value{Term: dc.Creator, Text: orcid}, dc.Problem{Code: "dri-address-as-name", Severity: dc.Check}},
	} {
		if diff := cmp.Diff([]dc.Problem{test.want}, dri.Check(test.value, widenYears)); diff != "" {
			t.Errorf("%+v (-want +got):\n%s", test.value, diff)
		}
		requireWording(t, "problem."+test.want.Code, test.want.Detail)
		for _, fix := range test.want.Fixes {
			requireWording(t, "fix."+fix.Code, fix.Detail)
		}
	}
}

func requireWording(t *testing.T, id, detail string) {
	t.Helper()
	if text := msg.English().Format(id, msg.Args{Detail: detail}); text == id || !strings.Contains(text, detail) {
		t.Errorf("%s is worded %q, which should quote %q", id, text, detail)
	}
}

func TestCheckIsSilentOnCorrectValues(t *testing.T) {
	for _, v := range []dc.Value{
		{Term: dc.Date, Text: "1916"},
		{Term: dc.Date, Text: "ca 1935", Lang: "en", Scheme: "EDTF"},
		{Term: dc.Date, Text: dc.Null, Scheme: "W3CDTF"},
		{Term: dc.Temporal, Text: "Victorian"},
		{Term: dc.Temporal, Text: "http://x.org/P1"},
		{Term: dc.Coverage, Text: "start=1916"},
		{Term: dc.Date, Text: "1582-10-10"},
		{Term: dc.Creator, Text: "Lee", URI: orcid},
		{Term: dc.Relation, Text: "HTTP://x.org/Éire[1]"},
		{Term: dc.Spatial, Text: "http://data.logainm.ie/place/49237"},
		{Term: dc.Spatial, Text: "east=6.26W; north=53.35N"},
		{Term: dc.Type, Text: "Text", Lang: "en", Scheme: "DCMIType"},
		{Term: "marcrel:pht", Text: "Lee"},
		{Term: dc.Subject, Text: "Boats", Scheme: "LCSH"},
		{Term: dc.Subject, Text: "Boats", Scheme: "FAST", URI: "http://example.org/1"},
		{Term: dc.Identifier, Text: "ISBN 0000", Scheme: "ISBN"},
		{Term: dc.Relation, Text: "https://example.org/a?b=c"},
		{Term: dc.Spatial, Text: "east=529000; north=725000; projection=ITM"},
		{Term: dc.Spatial, Text: "northlimit=2; projection=WGS84"},
		{Term: "local:shelf", Text: "4", Private: true},
		{Term: "local:shelf"},
	} {
		if problems := dri.Check(v, widenYears); problems != nil {
			t.Errorf("%+v: got %+v", v, problems)
		}
	}
}
