package embedded

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"fmt"
	"maps"
	"slices"
	"strings"
)

// These build files as strings of bytes.

func big(n, width int) string { return string(binary.BigEndian.AppendUint64(nil, uint64(n))[8-width:]) }

func little(n, width int) string {
	return string(binary.LittleEndian.AppendUint64(nil, uint64(n))[:width])
}

func zeros(n int) string { return strings.Repeat("\x00", n) }

func padded(text string, size int) string { return text + zeros(size-len(text)) }

func deflated(text string) string {
	var packed bytes.Buffer
	w := zlib.NewWriter(&packed)
	_, _ = w.Write([]byte(text))
	_ = w.Close()
	return packed.String()
}

func xmpOf(attributes, elements string) string {
	return fmt.Sprintf(`<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf=%q><rdf:Description xmlns:dc=%q xmlns:ps=%q xmlns:exif=%q %s>%s`+
		`</rdf:Description></rdf:RDF></x:xmpmeta>`, rdfSpace, dcSpace, photoshopSpace, exifSpace, attributes, elements)
}

func xmpTitled(title string) string {
	return xmpOf("", `<dc:title><rdf:Alt><rdf:li xml:lang="x-default">`+title+`</rdf:li></rdf:Alt></dc:title>`)
}

func jpegOf(segments ...string) string {
	return "\xFF\xD8" + strings.Join(segments, "") + "\xFF\xDA\x00\x02"
}

// extendedJPEG has the packet's second piece first, and then a piece of another packet.
func extendedJPEG(packet string) string {
	name := strings.Repeat("A", 32)
	piece := func(name string, offset int, text string) string {
		return segment("\xE1", extendedMark+name+big(len(packet), 4)+big(offset, 4)+text)
	}
	return jpegOf(segment("\xE1", xmpMark+xmpOf(fmt.Sprintf("xmlns:n=%q n:HasExtendedXMP=%q", noteSpace, name), "")),
		piece(name, 100, packet[100:]), piece(name, 0, packet[:100]), piece(strings.Repeat("B", 32), 0, xmpTitled("Stale")))
}

func segment(marker, body string) string { return "\xFF" + marker + big(len(body)+2, 2) + body }

func dataset(number int, text string) string {
	return "\x1C" + big(number, 2) + big(len(text), 2) + text
}

func resource(id int, body string) string {
	return "8BIM" + big(id, 2) + zeros(2) + big(len(body), 4) + body + zeros(len(body)%2)
}

func iptcSegment(datasets string, others ...string) string {
	return segment("\xED", photoshopMark+resource(0x404, datasets)+strings.Join(others, ""))
}

// tiffOf writes directories 1,000 bytes apart, from 1,000 on.
func tiffOf(word int, directories ...map[int]string) string {
	file, countBytes := "MM\x00*"+big(1000, 4), 2
	if word == 8 {
		file, countBytes = "MM\x00+\x00\x08\x00\x00"+big(1000, 8), 8
	}
	for i, tags := range directories {
		file = padded(file, 1000*(i+1)) + big(len(tags), countBytes)
		heapAt, heap := len(file)+len(tags)*(4+2*word)+word, ""
		for _, tag := range slices.Sorted(maps.Keys(tags)) {
			file += big(tag, 2) + big(7, 2) + big(len(tags[tag]), word)
			if len(tags[tag]) <= word {
				file += padded(tags[tag], word)
			} else {
				file, heap = file+big(heapAt+len(heap), word), heap+tags[tag]
			}
		}
		file += zeros(word) + heap
	}
	return file
}

func sexagesimal(degrees, minutes int) string {
	return big(degrees, 4) + big(1, 4) + big(minutes, 4) + big(1, 4) + zeros(8)
}

func pngChunk(kind, body string) string { return big(len(body), 4) + kind + body + zeros(4) }

func riffChunk(name, body string) string {
	return name + little(len(body), 4) + body + zeros(len(body)%2)
}

// wavOf lasts three seconds.
func wavOf(chunks ...string) string {
	return riffChunk("RIFF", "WAVE"+riffChunk("fmt ", zeros(8)+little(10, 4)+zeros(4))+riffChunk("data", zeros(30))+strings.Join(chunks, ""))
}

// id3Of takes the names and bodies of frames, which must be short.
func id3Of(version int, namesAndBodies ...string) string {
	var frames string
	for pair := range slices.Chunk(namesAndBodies, 2) {
		if version == 2 {
			frames += pair[0] + big(len(pair[1]), 3) + pair[1]
		} else {
			frames += pair[0] + big(len(pair[1]), 4) + zeros(2) + pair[1]
		}
	}
	return "ID3" + big(version, 1) + zeros(4) + big(len(frames)>>7, 1) + big(len(frames)&0x7F, 1) + frames
}

// mp3Frame lasts 24 ms.
func mp3Frame(body string) string { return padded("\xFF\xFB\x14\x00"+body, 96) }

func box(name string, bodies ...string) string {
	body := strings.Join(bodies, "")
	return big(8+len(body), 4) + name + body
}

func commentsOf(texts ...string) string {
	comments := zeros(4) + little(len(texts), 4)
	for _, text := range texts {
		comments += little(len(text), 4) + text
	}
	return comments
}

func oggPage(samples int, body string) string {
	return "OggS\x00\x00" + little(samples, 8) + zeros(12) + "\x01" + big(len(body), 1) + body
}

func pdfStream(keys, content string) string {
	return fmt.Sprintf("<<%s/Length %d>>\nstream\r\n%s\nendstream", keys, len(content), content)
}

// pdfWith adds objects, numbered from first, with a table and a trailer.
func pdfWith(file string, first int, trailer string, objects ...string) string {
	table := fmt.Sprintf("xref\n0 1\n0000000000 65535 f \n%d %d\n", first, len(objects))
	for i, object := range objects {
		table += fmt.Sprintf("%010d 00000 n \n", len(file))
		file += fmt.Sprintf("%d 0 obj\n%s\nendobj\n", first+i, object)
	}
	return fmt.Sprintf("%s%strailer\n<<%s>>\nstartxref\n%d\n%%%%EOF\n", file, table, trailer, len(file))
}

func pdfOf(trailer, info, xmp string) string {
	return pdfWith("%PDF-1.4\n", 1, "/Root 1 0 R/Info 3 0 R"+trailer, "<</Pages 2 0 R/Metadata 4 0 R>>", "<</Kids[]/Count 12>>", info, pdfStream("", xmp))
}

func updatedPDF() string {
	old := pdfOf("", "<</Title(Old)>>", "")
	return pdfWith(old, 3, fmt.Sprintf("/Root 1 0 R/Info 3 0 R/Prev %d", strings.Index(old, "xref")), "<</Title(New)>>")
}

// packedPDF keeps its objects in a stream, and its cross-references in another.
func packedPDF() string {
	file := "%PDF-2.0\n1 0 obj" + pdfStream("/First 9/Filter/FlateDecode", deflated("2 0 3 22 <</Pages<</Count 7>>>><</Title(Packed)>>"))
	rows := "\x00\x01\x09\x00" + "\x02\x01\xF8\x00" + "\x02\x00\x00\x01"
	keys := "/W[1 1 1]/Index[1 3]/Root 2 0 R/Info 3 0 R/Filter[/FlateDecode]/DecodeParms<</Predictor 12/Columns 3>>"
	return fmt.Sprintf("%s\n4 0 obj%s\nstartxref\n%d\n%%%%EOF", file, pdfStream(keys, deflated(rows)), len(file)+1)
}
