package asset

import (
	"image"
	"io"

	"claru/internal/asset/tiff"
)

// pageHeader is what a file's header says of one page.
type pageHeader struct {
	size  image.Point // upright
	fault error
}

// Size returns a page's upright size, or why it cannot be shown. It decodes no pixels.
func (p Page) Size() (image.Point, error) {
	key, headers, err := p.folder.headersOf(p.checksum)
	if err != nil {
		return image.Point{}, err
	}
	if p.number < 1 || p.number > len(headers) || p.folder.damaged.Contains(storedPage{key, p.number}) {
		return image.Point{}, ErrUndecodable
	}
	return headers[p.number-1].size, headers[p.number-1].fault
}

// SizedPage is a page's number, from 1, and its upright size.
type SizedPage struct {
	Number int
	Size   image.Point
}

// Pages lists those pages of an image that can be shown, as far as is known without decoding them.
func (f *Folder) Pages(checksum string) (pages []SizedPage) {
	key, headers, _ := f.headersOf(checksum) // a file that cannot be read has none
	for i, header := range headers {
		if header.fault == nil && !f.damaged.Contains(storedPage{key, i + 1}) {
			pages = append(pages, SizedPage{i + 1, header.size})
		}
	}
	return pages
}

func (f *Folder) headersOf(checksum string) (storedCopy, []pageHeader, error) {
	file, err := f.Open(checksum)
	if err != nil {
		return storedCopy{}, nil, err
	}
	defer file.Close()
	info, err := file.Stat()
	if err != nil {
		return storedCopy{}, nil, err
	}
	key := storedCopy{checksum, info.ModTime()}
	headers, known := f.headers.Get(key)
	if known {
		return key, headers, nil
	}
	headers, err = readHeaders(io.NewSectionReader(file, 0, info.Size()))
	if err == nil {
		f.headers.Add(key, headers)
	}
	return key, headers, err
}

func readHeaders(content *io.SectionReader) (headers []pageHeader, err error) {
	mediaType, err := MediaType(content)
	if err != nil {
		return nil, err
	}
	if mediaType != tiffType {
		return []pageHeader{headerOf(inspect(content, 1))}, nil
	}
	pages := tiff.Pages(content)
	for _, page := range pages {
		headers = append(headers, headerOf(inspectTIFFPage(page, len(pages))))
	}
	return headers, nil
}

func headerOf(found source, fault error) pageHeader {
	return pageHeader{found.turn().applied(found.stored), fault}
}
