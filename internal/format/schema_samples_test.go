package format_test

import "strings"

// datafields writes fields given one a line, as in "245 10 $aTitle$bsubtitle".
func datafields(lines string) string {
	var out strings.Builder
	for line := range strings.Lines(strings.TrimSpace(lines)) {
		line = strings.TrimSpace(line)
		out.WriteString(`<datafield tag="` + line[:3] + `" ind1="` + line[4:5] + `" ind2="` + line[5:6] + `">`)
		for _, subfield := range strings.Split(line, "$")[1:] {
			out.WriteString(`<subfield code="` + subfield[:1] + `">` + subfield[1:] + "</subfield>")
		}
		out.WriteString("</datafield>\n")
	}
	return out.String()
}

func marcRecord(lines string) string {
	return `<record xmlns="http://www.loc.gov/MARC21/slim"><leader>01142cam  2200301 a 4500</leader>` + "\n" + datafields(lines) + "</record>"
}

var marcBook = strings.Replace(marcRecord(`
	020    $a0140000000 :$cIR£2
	100 1  $aWalsh, Nora M.,$d1890-1960,$eauthor,$eill.$0(DLC)n1$0http://example.org/n1
	245 14 $6880-01$aThe quay$h[text] :$ba history /$cby Nora Walsh.
	264  1 $a[Galway :$bKenny &amp; Co.],$c1931.
	264  4 $c©1930
	300    $a90 p. ;$c23 cm.
	500    $aIncludes index.
	506 1  $aAsk the donor.
	561 0  $aGiven by Mrs Lee.
	590    $aCost £5.
	650  0 $aHarbors$zIreland$xHistory.
	651  7 $aGalway.$2fast
	700 1  $aLee, J.$4http://id.loc.gov/vocabulary/relators/pht
	700 12 $aLee, J.$tBoats.
	856 42 $3Cover$uhttp://example.org/cover$xAsk Pat
	880 10 $6245-01/(N$aПристань.`),
	"</leader>", `</leader><controlfield tag="008">920219s1931    ie a          000 0 gle  </controlfield>`, 1)

const modsPhotograph = `<mods xmlns="http://www.loc.gov/mods/v3" xmlns:xlink="http://www.w3.org/1999/xlink">
<relatedItem type="host"><titleInfo><title>Lee album</title></titleInfo><identifier>A1</identifier></relatedItem>
<titleInfo><nonSort>The</nonSort><title>quay</title><subTitle>at low
      tide</subTitle></titleInfo>
<titleInfo type="translated" lang="gle"><title>An ché</title></titleInfo>
<name type="personal" authority="naf"><namePart type="given">Nora</namePart><namePart type="family">Walsh</namePart>
<namePart type="date">1890-1960</namePart><role><roleTerm type="text">Photographer</roleTerm></role></name>
<typeOfResource>still image</typeOfResource>
<originInfo><place><placeTerm>Galway</placeTerm></place>
<dateCreated point="start">1930</dateCreated><dateCreated point="end">1935</dateCreated>
<dateIssued qualifier="approximate">1940</dateIssued></originInfo>
<language><languageTerm type="text">French</languageTerm><languageTerm type="code">fre</languageTerm></language>
<subject authority="lcsh"><topic>Harbors</topic><geographic>Ireland</geographic></subject>
<note type="admin" ID="n">Ring Pat</note>
<accessCondition type="restrictionOnAccess">Ask the donor</accessCondition>
</mods>`

func omekaElement(name, text string) string {
	return `<element elementId="1"><name>` + name + `</name><description>Help</description><elementTextContainer>` +
		`<elementText elementTextId="1"><text>` + text + "</text></elementText></elementTextContainer></element>\n"
}

func omekaDublinCore(elements string) string {
	return `<elementSetContainer><elementSet elementSetId="1"><name>Dublin Core</name><description>Help</description>` +
		"<elementContainer>\n" + elements + "</elementContainer></elementSet></elementSetContainer>\n"
}

var omekaItems = `<itemContainer xmlns="http://omeka.org/schemas/omeka-xml/v5"><item itemId="12" public="0" featured="0">
<fileContainer><file fileId="3"><src>http://example.org/files/original/a%201.jpg?v=2</src>` +
	omekaDublinCore(omekaElement("Title", "Front")) + `</file></fileContainer>
<collection collectionId="1">` + omekaDublinCore(omekaElement("Title", "Lee album")) + `</collection>
<itemType itemTypeId="6"><name>Still Image</name><elementContainer>` +
	omekaElement("Physical Dimensions", "5 x 7") + omekaElement("Birth Date", "1890") + "</elementContainer></itemType>\n" +
	omekaDublinCore(omekaElement("Title", "Quay &lt;illegible&gt;")+omekaElement("Date Created", "1931")+
		omekaElement("Description", "&lt;p&gt;Turf &amp;amp; &lt;em&gt;boats&lt;/em&gt;&lt;/p&gt;")) +
	`<tagContainer><tag tagId="1"><name>boats</name></tag></tagContainer></item></itemContainer>`

const pastPerfectExport = `<?xml version="1.0" encoding="windows-1252" standalone="yes"?>
<metadata><dc-record>
<type>image</type>
<title>Quay</title>
<identifier>1985.10</identifier>
<people>Lee, Pat</people>
</dc-record></metadata>`
