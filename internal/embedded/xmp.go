package embedded

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"claru/internal/dc"
)

const (
	rdfSpace       = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
	dcSpace        = "http://purl.org/dc/elements/1.1/"
	xmpSpace       = "http://ns.adobe.com/xap/1.0/"
	exifSpace      = "http://ns.adobe.com/exif/1.0/"
	photoshopSpace = "http://ns.adobe.com/photoshop/1.0/"
	noteSpace      = "http://ns.adobe.com/xmp/note/"
	pdfSpace       = "http://ns.adobe.com/pdf/1.3/"
)

// isSidecar tells XMP from other XML that merely holds some, such as SVG.
func isSidecar(head []byte) bool {
	for decoder := xmlDecoder(head); ; {
		token, err := decoder.Token()
		if err != nil {
			return false
		}
		if instruction, is := token.(xml.ProcInst); is && instruction.Target == "xpacket" {
			return true
		}
		if root, is := token.(xml.StartElement); is {
			return root.Name.Space == "adobe:ns:meta/" || root.Name == xml.Name{Space: rdfSpace, Local: "RDF"}
		}
	}
}

// xmlDecoder goes by the bytes and not by the declaration, which in XMP is usually missing.
func xmlDecoder(packet []byte) *xml.Decoder {
	var text string
	switch string(part(packet, 0, 2)) {
	case "\xFE\xFF", "\x00<":
		text = decode(utf16Big, packet)
	case "\xFF\xFE", "<\x00":
		text = decode(utf16Little, packet)
	default:
		text = unmarked(bytes.TrimLeft(packet, "\x00"))
	}
	decoder := xml.NewDecoder(strings.NewReader(text))
	decoder.Strict = false
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	return decoder
}

func (f *findings) readXMP(packet []byte) {
	if len(packet) == 0 {
		return
	}
	p, b := propertiesOf(packet), &f.xmp
	b.Titles = slices.Concat(b.Titles, p.all(dcSpace, "title"))
	b.Creators = slices.Concat(b.Creators, p.all(dcSpace, "creator"))
	b.Descriptions = slices.Concat(b.Descriptions, p.all(dcSpace, "description"))
	b.Rights = slices.Concat(b.Rights, p.all(dcSpace, "rights"))
	b.Keywords = slices.Concat(b.Keywords, p.all(dcSpace, "subject"))
	if len(b.Keywords) == 0 {
		b.Keywords = keywordsIn(p.first(pdfSpace, "Keywords"))
	}
	b.Date = firstDate(b.Date, p.first(photoshopSpace, "DateCreated"), p.first(exifSpace, "DateTimeOriginal"))
	b.fileDate = firstDate(b.fileDate, p.first(xmpSpace, "CreateDate"), p.first(dcSpace, "date"), p.first(exifSpace, "DateTimeDigitized"))
	b.Position = cmp.Or(b.Position, positionAt(xmpDegrees(p.first(exifSpace, "GPSLatitude")), xmpDegrees(p.first(exifSpace, "GPSLongitude"))))
}

// xmpDegrees reads "53,16.2N", "53,16,12N" or "-9.05". Anything else is not a number.
func xmpDegrees(text string) (degrees float64) {
	number := strings.TrimRight(text, "NSEW")
	for i, digits := range strings.SplitN(number, ",", 3) {
		n, err := strconv.ParseFloat(strings.TrimSpace(digits), 64)
		if err != nil {
			return math.NaN()
		}
		degrees += n / math.Pow(60, float64(i))
	}
	return signed(degrees, text[len(number):])
}

// properties holds what a packet says of the file itself, and not what it says of the file's ingredients or history.
type properties map[xml.Name][]Text

func (p properties) all(space, name string) []Text { return p[xml.Name{Space: space, Local: name}] }

func (p properties) first(space, name string) string {
	for _, t := range p.all(space, name) {
		return strings.TrimSpace(t.Text)
	}
	return ""
}

// add puts the default before its alternatives.
func (p properties) add(name xml.Name, text, lang string) {
	switch lang = dc.OneLine(lang); {
	case len(p[name]) > 2*maxTexts || strings.TrimSpace(text) == "":
	case strings.EqualFold(lang, "x-default"):
		p[name] = slices.Insert(p[name], 0, Text{Text: text})
	case strings.HasPrefix(strings.ToLower(lang), "x-"):
		p[name] = append(p[name], Text{Text: text})
	default:
		p[name] = append(p[name], Text{text, lang})
	}
}

// The depths of elements, counted from rdf:RDF. A list such as rdf:Alt lies between a property and its items.
const (
	descriptionDepth = 2
	propertyDepth    = 3
	itemDepth        = 5
	maxXMLDepth      = 100
)

// propertiesOf returns the properties that come before any fault in the XML.
func propertiesOf(packet []byte) properties {
	p, decoder := properties{}, xmlDecoder(packet)
	var open []xml.StartElement // from rdf:RDF down
	var text []byte
	for len(open) < maxXMLDepth {
		token, err := decoder.Token()
		if err != nil {
			break
		}
		switch token := token.(type) {
		case xml.StartElement:
			if len(open) > 0 || token.Name == (xml.Name{Space: rdfSpace, Local: "RDF"}) {
				open, text = append(open, token), nil
			}
			if len(open) == descriptionDepth {
				for _, attribute := range token.Attr {
					p.add(attribute.Name, attribute.Value, "")
				}
			}
		case xml.CharData:
			text = append(text, token...)
		case xml.EndElement:
			if len(open) == propertyDepth || len(open) == itemDepth && token.Name.Local == "li" {
				p.add(open[propertyDepth-1].Name, string(text), languageOf(open))
			}
			open, text = open[:max(0, len(open)-1)], nil
		}
	}
	return p
}

// languageOf returns the innermost xml:lang.
func languageOf(open []xml.StartElement) (lang string) {
	for _, element := range open[propertyDepth-1:] {
		for _, attribute := range element.Attr {
			if attribute.Name.Local == "lang" {
				lang = attribute.Value
			}
		}
	}
	return lang
}
