package format_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"claru/internal/format"
)

const eadPapers = `<!DOCTYPE ead PUBLIC "+//ISBN 1-931666-00-8//DTD ead.dtd (Encoded Archival Description (EAD) Version 2002)//EN" "ead.dtd">
<ead><archdesc level="fonds">
<did><head>Summary</head><unitid>P</unitid><unittitle>The <emph>Blake</emph>
   papers</unittitle><origination><persname role="pht">Blake, Ann</persname></origination>
<langmaterial><language langcode="gle">Irish</language></langmaterial></did>
<scopecontent><head>Scope</head><p>Letters<lb/>and deeds<persname audience="internal">of Mrs X</persname>.</p><p>Maps.</p></scopecontent>
<dsc><c01 level="series"><did><unittitle>Deeds</unittitle></did>
<c02 audience="internal"><did><unittitle>Will</unittitle><unitdate normal="1901"/></did></c02></c01></dsc>
<accessrestrict><p>By appointment</p></accessrestrict>
</archdesc></ead>`

func TestEADIsReadWithItsHierarchy(t *testing.T) {
	want := []string{
		`1 in "" fonds: dc:identifier="P" dc:title="The Blake papers" marcrel:pht="Blake, Ann" dc:language="ga"` +
			` dc:description="Letters\nand deeds.\n\nMaps." dc:description="of Mrs X"(private)`,
		`2 in "1" series: dc:title="Deeds"`,
		`3 in "2" : dc:title="Will"(private) dcterms:created="1901"(private) dcterms:accessRights="Restricted (audience: internal)"(closed)`,
		`1 in "" fonds: dcterms:accessRights="By appointment"(closed)`,
	}
	plain := strings.NewReplacer("c01", "c", "c02", "c", "<ead>", `<ead xmlns="urn:isbn:1-931666-22-9">`)
	for _, file := range []string{eadPapers, plain.Replace(eadPapers)} {
		entries, err := readAll(file)
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		for _, entry := range entries {
			line := fmt.Sprintf("%s in %q %s:", entry.Place.Key, entry.Place.Parent, entry.Place.Level)
			for _, v := range entry.Record.Values {
				line += fmt.Sprintf(" %s=%q", v.Term, v.Text)
				if v.Private {
					line += "(private)"
				}
				if strings.HasSuffix(v.URI, "c_16ec") {
					line += "(closed)"
				}
			}
			got = append(got, line)
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("(-want +got):\n%s", diff)
		}
	}
}

func TestAConditionThatIsMarkedClosedIsNotMarkedAgain(t *testing.T) {
	const closed = `href="http://purl.org/coar/access_right/c_16ec"`
	want := format.Restricted
	want.Text = "Closed until 2050"
	for _, file := range []string{
		`<ead><archdesc><accessrestrict><p>Closed until 2050<extptr ` + closed + `/></p></accessrestrict></archdesc></ead>`,
		`<mods><accessCondition type="restriction on access" ` + closed + `>Closed until 2050</accessCondition></mods>`,
	} {
		if got := readOne(t, file).Record.Values; len(got) != 1 || got[0] != want {
			t.Errorf("%s gave %+v", file, got)
		}
	}
}
