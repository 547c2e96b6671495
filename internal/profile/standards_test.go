package profile_test

import (
	"slices"
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/internal/profile"
	"claru/internal/testkit/sample"
)

func termsIn(list string) []dc.Term {
	var terms []dc.Term
	for term := range strings.FieldsSeq(list) {
		terms = append(terms, dc.Term(term))
	}
	return terms
}

// checkElement compares one term's field with its line in a standard's table.
func checkElement(t *testing.T, p *profile.Profile, term dc.Term, want element) {
	t.Helper()
	if field := p.FieldOf(term); !p.Knows(term) || field.Obligation != want.obligation || field.Single == want.repeatable {
		t.Errorf("%s: %s is in field %q, %s, repeatable %t; want %s, %t",
			p.ID, term, field.ID, field.Obligation, !field.Single, want.obligation, want.repeatable)
	}
}

func TestProfilesHoldTheirFieldTables(t *testing.T) {
	if got, want := len(profile.BuiltIn()), len(fieldTables)+len(itemForms); got != want || got != 14 {
		t.Errorf("%d profiles and %d tables, want 14", got, want)
	}
	for id, table := range fieldTables {
		p := builtIn(t, id)
		var listed []dc.Term
		for _, line := range table {
			for _, term := range termsIn(line.terms) {
				checkElement(t, p, term, line)
				listed = append(listed, term)
			}
		}
		for _, field := range p.Fields {
			for _, offered := range append([]profile.Refinement{{Term: field.Term}}, field.Refinements...) {
				if !slices.Contains(listed, offered.Term) {
					t.Errorf("%s offers %s, which its standard does not have", id, offered.Term)
				}
			}
		}
	}
}

func TestItemFormsHoldTheirLists(t *testing.T) {
	core := map[dc.Term]element{}
	for _, line := range curateCore {
		for _, term := range termsIn(line.terms) {
			core[term] = line
		}
	}
	for id, own := range itemForms {
		p := builtIn(t, id)
		// The system supplies its values to every item, and Creator is mandatory in all.
		listed := termsIn(everyItem + systemDates + "dc:identifier.uri dc:creator " + own)
		for _, term := range listed {
			want, inCore := core[term]
			if !inCore {
				want = element{obligation: profile.Optional, repeatable: many}
			}
			checkElement(t, p, term, want)
		}
		for _, field := range p.Fields {
			if !slices.Contains(listed, field.Term) && !slices.Contains(listed, field.Start) {
				t.Errorf("%s has the field %q, which its list does not", id, field.ID)
			}
		}
	}
}

func TestListsAndSchemesAreWhole(t *testing.T) {
	for _, test := range []struct {
		profile string
		term    dc.Term
		want    string
	}{
		{"ipsms", dc.Type, "legislation|policy|report|form|press release|speech"},
		{"curatend", "dc:permissions", "World|Campus|Restricted"},
		{"curatend", dc.Type, "Article|Image|Presentation|Recording, Oral|Recording, Audio|Working Paper|Video|Book|" +
			"Book chapter|Technical report|Text|Newspaper|Patent|Corporate Paper|Map"},
		{"curatend", dc.Spatial, "TGN|Point|Box|ISO3166|LCAF|LCSH"},
		{"western-states", dc.Type, "Collection|Dataset|Event|Image|InteractiveResource|Service|Software|Sound|Text|PhysicalObject"},
		{"western-states", dc.Subject, "LCSH|MeSH|DDC|LCC|UDC|AAT|AASL|AMG|CHT|FAST|GEOREFT|RBGENR|TGN|GSAFD|LCAF|LCSHAC|Local|" +
			"MIM|NASAT|NALAT|NICEM|NIMACSC|NTISSC|ATLA|NMC|Sears|LCTGM|GMGPC|TEST|ERICD|WATREST"},
		{"western-states", dc.Identifier, "URL|ISBN|ISSN|Local"},
		{"western-states", dc.Spatial, "TGN|Point|Box|ISO3166|GNIS|OSGB"},
		{"western-states", "ws:formatCreation", "filesize|quality|extent|compression|checksum|preferredpresentation|" +
			"objectproducer|operatingsystem|creationhardware|creationsoftware|methodology"},
		{"dri-qualified", dc.Spatial, "Point|Box"},
		{"dri-simple", dc.Coverage, "Point|Box|Period"},
	} {
		field := builtIn(t, test.profile).FieldOf(test.term)
		var offered []string
		for _, entry := range field.List() {
			offered = append(offered, entry.Text)
		}
		for _, scheme := range field.Schemes {
			offered = append(offered, scheme.Value)
		}
		for _, builder := range field.Builders() {
			offered = append(offered, builder.Scheme)
			for _, part := range builder.Parts {
				offered = append(offered, part.Key)
			}
		}
		for want := range strings.SplitSeq(test.want, "|") {
			if !slices.Contains(offered, want) {
				t.Errorf("%s: %s does not offer %q", test.profile, test.term, want)
			}
		}
	}
}

func TestWhatMeetsAnObligation(t *testing.T) {
	for _, test := range []struct {
		profile, field, value string
		met                   bool
	}{
		{"curatend-oral-history", "creator", "marcrel:ivr Terkel, Studs", true},
		{"curatend-oral-history", "creator", "marcrel:ive Cather, Willa", true},
		{"curatend-thesis", "creator", "marcrel:ths Boas, Franz", false},
		{"dri-qualified", "creator", "marcrel:pht French, Robert", true},
		{"dri-qualified", "creator", "dc:contributor French, Robert", false},
		{"dri-qualified", "created", "dcterms:issued null", true},
		{"dri-qualified", "created", "dcterms:modified 1916", false},
		{"ipsms", "created", "dc:date 2001-05-09", false},
		{"ipsms", "created", "dcterms:created null", false},
	} {
		problems := builtIn(t, test.profile).Check(recordOf(test.profile, test.value), testOptions)
		missing := slices.ContainsFunc(problems, func(p dc.Problem) bool { return p.Field == test.field && p.Severity == dc.Needed })
		if missing == test.met {
			t.Errorf("%s: %q meets %s: %t, want %t", test.profile, test.value, test.field, !missing, test.met)
		}
	}
}

func TestCompleteRecordsFillEveryFieldWithoutAdvice(t *testing.T) {
	for _, p := range profile.BuiltIn() {
		record := sample.Complete(p)
		if filled := len(p.ByField(record)); filled != len(p.Fields) {
			t.Errorf("%s: %d of %d fields are filled", p.ID, filled, len(p.Fields))
		}
		if problems := p.Check(record, testOptions); len(problems) > 0 {
			t.Errorf("%s: %+v", p.ID, problems)
		}
	}
}

func TestSupplyReplacesNothing(t *testing.T) {
	p := builtIn(t, "curatend")
	typed := recordOf(p.ID, "dcterms:issued 1927")
	got := linesOf(p.Supply(typed, sample.Facts).Values)
	want := []string{
		"dcterms:issued 1927", "dc:date.accessioned 2024-03-05T09:30:00Z", "dc:date.available 2024-03-05T09:30:00Z",
		"dc:contributor.institution County Library", "dc:identifier.uri https://example.org/records/1",
	}
	if !slices.Equal(got, want) {
		t.Errorf("supplied %q, want %q", got, want)
	}
	if got := p.Supply(typed, profile.Facts{}); len(got.Values) != 1 {
		t.Errorf("with no facts, supplied %v", got.Values)
	}
	typed.Unavailable = []dc.Term{"dc:contributor.institution"}
	if copied := p.WithoutSupplied(p.Supply(typed, sample.Facts)); !slices.Equal(copied.Values, typed.Values) {
		t.Errorf("a copy has %v, want only what was typed", copied.Values)
	}
}
