package embedded

import (
	"bytes"
	"slices"
)

// pdf finds a PDF's objects through its cross-references, without reading its pages.
type pdf struct {
	source
	start    int64 // of the header, from which offsets count
	trailer  object
	key      pdfKey
	sections []section // the newest first
	depth    int       // of references being followed, which may run in a ring
}

// A section says where a run of objects is. Its entries are read only when they are needed.
type section struct {
	first, count int64
	entry        func(index int64) location
}

// A location is an offset in the file, or the number of the stream that holds the object. A free object has neither.
type location struct{ offset, stream int64 }

func openPDF(s source) *pdf {
	const tailBytes, maxUpdates = 4096, 1000
	p := &pdf{source: s, start: int64(bytes.Index(s.at(0, 1024), []byte(pdfMark))), trailer: object{keys: map[string]object{}}}
	tail := s.at(max(0, s.size-tailBytes), tailBytes)
	last := parser{data: from(tail, bytes.LastIndex(tail, []byte("startxref")))}
	last.word()
	offsets := []int64{last.object(0).number}
	for i := 0; i < len(offsets) && i < maxUpdates; i++ {
		trailer := p.readReferences(p.start + offsets[i])
		for key, value := range trailer.keys {
			if _, newer := p.trailer.keys[key]; !newer {
				p.trailer.keys[key] = value
			}
		}
		for _, key := range []string{"XRefStm", "Prev"} {
			if offset := trailer.keys[key].number; offset > 0 && !slices.Contains(offsets, offset) {
				offsets = append(offsets, offset)
			}
		}
	}
	return p
}

// readReferences adds the sections of a table or a stream, and returns its trailer.
func (p *pdf) readReferences(offset int64) object {
	const lineBytes, entryBytes = 64, 20
	line := parser{data: p.at(offset, lineBytes)}
	if line.word() != "xref" {
		stream := p.objectAt(offset)
		p.readReferenceStream(stream)
		return stream
	}
	for {
		offset += int64(line.at)
		line = parser{data: p.at(offset, lineBytes)}
		first, isNumber := line.integer()
		if !isNumber {
			return p.parseAt(offset, 1) // after the word "trailer"
		}
		count, _ := line.integer()
		if count < 0 || count > p.size/entryBytes {
			return object{}
		}
		line.skipSpace()
		entries := offset + int64(line.at)
		p.sections = append(p.sections, section{first, count, func(index int64) location {
			entry := parser{data: p.at(entries+index*entryBytes, entryBytes)}
			at, _ := entry.integer()
			if !bytes.ContainsRune(entry.data, 'n') {
				return location{}
			}
			return location{offset: at}
		}})
		offset += count * entryBytes
	}
}

func (p *pdf) readReferenceStream(stream object) {
	const inFile, inStream = 1, 2
	widths, runs := stream.keys["W"].items, stream.keys["Index"].items
	if len(widths) != 3 || slices.ContainsFunc(widths, func(w object) bool { return w.number < 0 || w.number > 8 }) {
		return
	}
	if len(runs) == 0 {
		runs = []object{{}, stream.keys["Size"]}
	}
	kindBytes, placeBytes := int(widths[0].number), int(widths[1].number)
	entryBytes, data := kindBytes+placeBytes+int(widths[2].number), p.stream(stream)
	for ; len(runs) >= 2 && len(data) > 0; runs = runs[2:] {
		entries, count := data, max(0, min(runs[1].number, int64(len(data))))
		p.sections = append(p.sections, section{runs[0].number, count, func(index int64) location {
			entry := from(entries, int(index)*entryBytes)
			switch kind, place := bigEndian(part(entry, 0, kindBytes)), bigEndian(part(entry, kindBytes, placeBytes)); {
			case kind == inFile || kindBytes == 0:
				return location{offset: place}
			case kind == inStream:
				return location{stream: place}
			}
			return location{}
		}})
		data = from(data, int(count)*entryBytes)
	}
}

// get returns a dictionary's value, following it if it is a reference.
func (p *pdf) get(dictionary object, key string) object {
	value := dictionary.keys[key]
	if value.isReference {
		return p.numbered(value.number)
	}
	return value
}

func (p *pdf) numbered(number int64) object {
	const maxDepth = 4
	if p.depth == maxDepth || !p.spend(len(p.sections)) {
		return object{}
	}
	p.depth++
	defer func() { p.depth-- }()
	for _, s := range p.sections {
		if number < s.first || number-s.first >= s.count {
			continue
		}
		switch found := s.entry(number - s.first); {
		case found.offset > 0:
			return p.objectAt(p.start + found.offset)
		case found.stream > 0:
			return p.objectIn(p.numbered(found.stream), number)
		}
	}
	return object{}
}

// objectAt reads the object that follows "12 0 obj".
func (p *pdf) objectAt(offset int64) object {
	const headBytes = 64
	found, head := p.parseAt(offset, 3), parser{data: p.at(offset, headBytes)}
	found.id.number, _ = head.integer()
	found.id.generation, _ = head.integer()
	return found
}

// parseAt reads the object that comes after some words. It reads more of the file only if the object needs it.
func (p *pdf) parseAt(offset int64, words int) object {
	for size := int64(4096); ; size *= 16 {
		in := parser{data: p.at(offset, size)}
		for range words {
			in.word()
		}
		found := in.object(0)
		if in.word() == "stream" {
			in.skip("\r")
			in.skip("\n")
			found.streamAt = offset + int64(in.at)
		}
		if !in.done() || int64(len(in.data)) < size {
			return found
		}
	}
}

// objectIn reads an object from a stream of them, which starts with each one's number and offset.
func (p *pdf) objectIn(stream object, number int64) object {
	for index := (parser{data: p.stream(stream)}); ; {
		listed, _ := index.integer()
		offset, isNumber := index.integer()
		if !isNumber {
			return object{}
		}
		if listed == number {
			in := parser{data: from(index.data, int(p.get(stream, "First").number+offset))}
			return in.object(0)
		}
	}
}

// stream returns a stream's content, if it is plain or deflated.
func (p *pdf) stream(stream object) []byte {
	const firstPNGPredictor = 10
	if stream.streamAt == 0 {
		return nil
	}
	data := p.at(stream.streamAt, p.get(stream, "Length").number)
	if !p.key.plainMetadata || stream.keys["Type"].text != "Metadata" {
		data = p.key.decrypt(stream.id, data)
	}
	switch p.get(stream, "Filter").sole().text {
	case "":
		return data
	case "FlateDecode":
		data = p.inflate(data)
		if parameters := p.get(stream, "DecodeParms").sole(); parameters.keys["Predictor"].number >= firstPNGPredictor {
			return unpredict(data, int(max(1, min(parameters.keys["Columns"].number, maxBlockBytes))))
		}
		return data
	}
	return nil
}

// unpredict undoes those of PNG's filters that cross-references are written with, and stops at any other.
func unpredict(data []byte, columns int) (plain []byte) {
	const none, left, above = 0, 1, 2
	for ; len(data) > columns && data[0] <= above; data = data[1+columns:] {
		for i, b := range data[1 : 1+columns] {
			switch {
			case data[0] == none:
			case data[0] == left && i > 0:
				b += plain[len(plain)-1]
			case data[0] == above && len(plain) >= columns:
				b += plain[len(plain)-columns]
			}
			plain = append(plain, b)
		}
	}
	return plain
}
