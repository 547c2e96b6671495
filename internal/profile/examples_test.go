package profile_test

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"claru/internal/dc"
	"claru/internal/profile"
	"claru/internal/testkit/reference"
	"claru/internal/testkit/sample"
)

func readStandard(t *testing.T, name string) string {
	t.Helper()
	text, err := os.ReadFile(reference.Path(t, "standards/"+name+".txt"))
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// checkExample wants no advice but the one named. A Source is given the Relation that goes with it,
// and a type in DRI one of DRI's own.
func checkExample(t *testing.T, p *profile.Profile, v dc.Value, want string) {
	t.Helper()
	values := []dc.Value{v}
	if v.Term == dc.Source {
		values = append(values, valueOf("dc:relation Trail collection"))
	}
	if v.Term == dc.Type && p.Owns("dri") {
		values = append(values, valueOf("dc:type 3D"))
	}
	var codes []string
	for _, problem := range adviceOn(p, values...) {
		if problem.Position == 0 {
			codes = append(codes, problem.Code)
		}
	}
	if got := strings.Join(codes, " "); got != want || !p.Knows(v.Term) {
		t.Errorf("%s: %s %q gets advice %q, want %q", p.ID, v.Term, v.Text, got, want)
	}
}

func TestOurExamplesPassTheirFields(t *testing.T) {
	for _, p := range profile.BuiltIn() {
		for _, field := range p.Fields {
			if field.Help.English == "" || len(field.Examples) == 0 && !field.ReadOnly() {
				t.Errorf("%s: %s lacks help or an example", p.ID, field.ID)
			}
			for _, example := range field.Examples {
				checkExample(t, p, sample.Value(field, example), "")
			}
		}
	}
}

func TestPickListsPassTheirFields(t *testing.T) {
	for id := range fieldTables {
		p := builtIn(t, id)
		for _, field := range p.Fields {
			for _, entry := range field.List() {
				want := ""
				if entry.Text == "Collection" && p.Owns("dri") {
					want = "dri-type-collection"
				}
				checkExample(t, p, sample.Value(field, entry.Text), want)
			}
		}
	}
}

// standardExamples are the short example values of the two standards that print them in no regular form.
var standardExamples = map[string]map[dc.Term]string{
	"western-states": {
		dc.Title: "Great Gatsby|HAL's legacy: 2001's computer as dream and reality|Music man|Symphony no. 3, A major, opus 56|" +
			"12 ways to get to 11|L'opera completa di Watteau|Important farmlands, Arapahoe County|Jack London papers",
		"dcterms:alternative": "The music man|Twelve ways to get to eleven",
		dc.Creator:            westernNames,
		dc.Contributor:        westernNames + "|Caxton Printers",
		dc.Subject: "Beanie babies (Stuffed animals)|Deer -- Florida|Arapahoe County (Colo.) -- Map|Northwind, Chief|" +
			"Villa, Pancho, 1878-1923|Missionaries-- Biographies|Bibionidae -- Southern States.|Heaven's Gate (Sect)|Horse & buggy|9-11",
		dc.Description:      "1867; ink, wash and tempera on card, 19 x 35.",
		dc.Publisher:        "University of Virginia Press|Keystone View Company|United States. Government Printing Office",
		dc.Date:             "1950-06|1948|2000 – 2002|1880? – 1915?|1998-06-15|1925?|1910 - 1920|1890?",
		"dc:date.digitized": "1996-04-05|1996|1996-04|1996-04-01 - 1996-04-30",
		dc.Type:             "Collection|Dataset|Event|Image|Interactive Resource|Service|Software|Sound|Text|Physical Object",
		dc.Format:           "image/jpeg|text/html|text/sgml|application/sgml|video/mpeg|audio/mp3|audio/xip|3,000,000 bytes|1 minute",
		"ws:formatCreation": "compression=lzw; quality=24-bit color, 300 ppi; filesize=300,000,000",
		dc.Identifier:       "http://jsr.lib.virginia.edu/|DeWaalC23655|KSHS//MSP01101|CSPM//S2001.32.35289.34",
		dc.Source:           "Geek Love (New York: Warner Books, 1990), ISBN: 0446391301, 355 p.",
		dc.Language:         "fr|en|cs|so",
		dc.Relation:         "Second ed.|The New Sabin, v. 1, no. 333. ISBN 0878750495|1040 Tax Form, 2000",
		dc.Temporal:         "1776-07-04|Colonial America|Ming|1840?|15th century|96 B.C.E.|200 B.C.E.|1900 – 1950|1997?|Middle Ages",
		dc.Spatial:          "394916N0771325W|390254N0954040W|290903N0891512W|385322N0770208W|SN 045 055|North America|Paris",
		dc.Rights:           "http://www.college.edu/copyright.html",

		"ws:holdingInstitution": "Wyoming State Historical Society|Nebraska. Dept. of Administrative Services",
	},
	"curatend": {
		dc.Title:       "Access Newsletter Volume 1, Issue 1, July 1997|De Haviland DH-4 Aircraft in Flight, circa 1920",
		dc.Creator:     curateNames,
		dc.Contributor: curateNames,
		dc.Created:     "1967-07-08|1988|1978-08|1997-07|1910 – 1920|ca. 1890|200 B.C.E.",
		dc.Subject:     "Gliding and soaring|African Americans -- Civil rights -- History|Letters|Campaigns & battles",
		dc.Spatial: "Alaska|South Bend (Indiana)|east=148.26218; north=-36.45746; elevation=2228; name=Mt. Kosciusko|" +
			"name=Western Australia; northlimit=-13.5; southlimit=-35.5; westlimit=112.5; eastlimit=129",
		dc.Temporal:           "1997-2001|1860|20th century|Paleolithic|Victorian|Circa 1960|Jurassic|1900-1920",
		dc.Language:           "eng|spa|ger|deu|rus|English (eng)|German (ger/deu)|N/A",
		dc.Type:               "Article|Recording, Oral|Working Paper|Book chapter|Technical report|Corporate Paper|letter|cassette tape",
		dc.Publisher:          "University of Notre Dame. Hesburgh Libraries|Random House, Inc.",
		dc.Source:             "Journal of American Medicine, Volume 1, Issue 1, Page 123",
		dc.Rights:             "Copyright 2000 University of Notre Dame",
		dc.Identifier:         "MS152_01_01_001|hist600_Interview_DoeJ",
		dc.Issued:             "2008-12-29",
		"dc:date.digitized":   "2001|2012-10-01",
		"dc:date.accessioned": "2009-02-27T19:16:37Z",
		"dc:format.mimetype":  "Audio/x-wav|application/pdf|image/jpeg",
		"dc:permissions":      "World|Campus|Restricted—History Course Fall 2012",
		"dcterms:extent":      "149.7MB|16’’ x 20’’|128 min.|20 pages",
		"dcterms:isPartOf":    "MSN/CW 8003 Thomas Benton Alexander Diary|The Mission Catechist Newsletter Collection",
		"dcterms:isVersionOf": "Version 2.1",
		"dcterms:requires":    "Adobe Acrobat",

		"dcterms:dateCopyrighted":    "1967-07-08|1988|1978-08",
		"dc:isversionof.edition":     "Third Edition",
		"dc:publisher.digital":       "University of Notre Dame. Kresge Law Library.|Booklist Online",
		"dc:description.technical":   "Epson Expression 10000XL|Nikon D200 Digital SLR Camera",
		"dc:contributor.repository":  "Our Lady of Victory Knoll Archives",
		"dc:contributor.institution": "St. Mary’s College",
	},
	"curatend-newsletter": {dc.Created: "Spring 1990|June 1990"},
}

const (
	westernNames = "Onassis, Jacqueline Kennedy, 1929-|Toulouse-Lautrec, Henri de, 1864-1901|Jeanne-Claude, 1935-|Laozi|" +
		"Chavez de Aguilar, Maria Alicia.|Webb, Wellington E.|Pak, Sæong-t°aek|Alexander, the Great, 356-323 B.C.|Madonna, 1958-|" +
		"Sitting Bull|Rackham, Arthur, 1867-1939 (illustrator)|Ty, Inc.|International Business Machines Corporation|" +
		"Denver Art Museum|Unesco|Walt Disney Company|H.W. Wilson Company|Colorado. Dept. of Social Services."
	curateNames = "Dayton-Wright Airplane Company|United States. Army. Corps of Engineers|Grimm, Linda T.|Unknown|Sitting Bull"
)

func TestStandardsExamplesPassTheirFields(t *testing.T) {
	for id, examples := range standardExamples {
		for term, texts := range examples {
			for text := range strings.SplitSeq(texts, "|") {
				checkExample(t, builtIn(t, id), dc.Value{Term: term, Text: text}, "")
			}
		}
	}
}

func TestExamplesThatBreakTheirOwnStandard(t *testing.T) {
	for _, test := range [][3]string{
		{"curatend", "dc:identifier ISSN: 1234-5678", "standard-number-digit"},
		{"western-states", "dc:identifier ISSN10945234", "standard-number-digit"},
		{"curatend", "dcterms:created 1978-1990", "date-spelling"},
		{"western-states", "dcterms:temporal 1900-1901", "date-spelling"},
		{"western-states", "dcterms:spatial 442830N084430W", "gnis"},
	} {
		checkExample(t, builtIn(t, test[0]), valueOf(test[1]), test[2])
	}
}

func TestDRIExamplesPassTheirFields(t *testing.T) {
	example := regexp.MustCompile(`<((?:dc|dcterms|marcrel):\w+)[^>]*>([^<]+)</(?:dc|marcrel)`)
	markup := strings.NewReplacer("<code>", "", "</code>", "", "&lt;", "<", "&gt;", ">", "&#xA;", "\n", "=- ", "=-", "=-\n", "=-", "east limit", "eastlimit")
	for _, id := range []string{"dri-simple", "dri-qualified"} {
		_, tables, _ := strings.Cut(readStandard(t, id+"-2015"), "Key to the Tables")
		matches := example.FindAllStringSubmatch(markup.Replace(tables), -1)
		if len(matches) < 40 {
			t.Errorf("%s: found only %d examples", id, len(matches))
		}
		for _, match := range matches {
			checkExample(t, builtIn(t, id), valueOf(match[1]+" "+strings.Join(strings.Fields(match[2]), " ")), "")
		}
	}
}

func TestIPSMSExamplesPassTheirFields(t *testing.T) {
	tag := regexp.MustCompile(`<meta name="DC\.(\w+)\.?(\w*)"(?: scheme="([^"]*)")? content="([^"]*)"`)
	matches := tag.FindAllStringSubmatch(readStandard(t, "ipsms-2001"), -1)
	if len(matches) != 18 {
		t.Errorf("found %d tags, want 18", len(matches))
	}
	for _, match := range matches {
		v := dc.Value{Term: dc.NewTerm(dc.ElementPrefix, strings.ToLower(match[1])), Scheme: match[3], Text: strings.TrimSpace(match[4])}
		if match[2] != "" {
			v.Term = dc.NewTerm(dc.TermsPrefix, match[2])
		}
		checkExample(t, builtIn(t, "ipsms"), v, "")
	}
}

func TestHelpIsInOurOwnWords(t *testing.T) {
	const run = 7 // words in a row
	word := regexp.MustCompile(`\pL+`)
	wordsOf := func(text string) []string { return word.FindAllString(strings.ToLower(text), -1) }
	printed := map[[run]string]bool{}
	for name := range strings.FieldsSeq("curatend-2013 dri-qualified-2015 dri-simple-2015 ipsms-2001 western-states-2003") {
		for words := wordsOf(readStandard(t, name)); len(words) >= run; words = words[1:] {
			printed[[run]string(words)] = true
		}
	}
	for _, p := range profile.BuiltIn() {
		for _, field := range p.Fields {
			for _, text := range append([]string{field.Help.English, field.More.English}, field.Examples...) {
				for words := wordsOf(text); len(words) >= run; words = words[1:] {
					if printed[[run]string(words)] {
						t.Errorf("%s: %s copies %q", p.ID, field.ID, words[:run])
					}
				}
			}
		}
	}
}
