package embedded

// boxesIn returns the first box of each name within another.
func boxesIn(s source, outer chunk) map[string]chunk {
	const toTheEnd, long = 0, 1
	boxes := map[string]chunk{}
	for offset, end := outer.offset, outer.offset+outer.size; offset < end; {
		head := s.at(offset, 16)
		size, headBytes := bigEndian(part(head, 0, 4)), int64(8)
		switch size {
		case toTheEnd:
			size = end - offset
		case long:
			size, headBytes = bigEndian(from(head, 8)), 16
		}
		if len(head) < 8 || size < headBytes || size > end-offset {
			break
		}
		if name := string(head[4:8]); boxes[name].name == "" {
			boxes[name] = chunk{name, offset + headBytes, size - headBytes}
		}
		offset += size
	}
	return boxes
}

// readMP4 reads M4A, MP4 and QuickTime.
func (f *findings) readMP4(s source) {
	movie := boxesIn(s, boxesIn(s, chunk{size: s.size})["moov"])
	if head := s.at(movie["mvhd"].offset, min(movie["mvhd"].size, 32)); len(head) == 32 && head[0] == 1 {
		f.own.Duration = runningTime(bigEndian(head[24:]), bigEndian(head[20:24]))
	} else {
		f.own.Duration = runningTime(bigEndian(part(head, 16, 4)), bigEndian(part(head, 12, 4)))
	}
	const versionBytes, typeAndLocaleBytes = 4, 8
	meta := boxesIn(s, movie["udta"])["meta"]
	items := boxesIn(s, boxesIn(s, chunk{offset: meta.offset + versionBytes, size: meta.size - versionBytes})["ilst"])
	text := func(name string) string {
		data := boxesIn(s, items[name])["data"]
		return unmarked(s.at(data.offset+typeAndLocaleBytes, data.size-typeAndLocaleBytes))
	}
	f.own.Titles, f.own.Creators, f.own.Rights = textsOf(text("\xA9nam")), namesIn(text("\xA9ART")), textsOf(text("cprt"))
	f.own.Descriptions, f.own.Keywords, f.own.Date = textsOf(text("desc"), text("\xA9cmt")), keywordsIn(text("keyw")), firstDate(text("\xA9day"))
}
