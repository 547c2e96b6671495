package vocab

import (
	"slices"
	"strings"
)

// Entry is one choice in a pick list.
type Entry struct {
	Text  string // what is stored
	Label string // what it means, where the text does not say
	Irish string // the label in Irish
	URI   string
}

// List is a pick list.
type List []Entry

// Languages names the list of languages, and begins the name of each other list of them.
const Languages = "languages"

// The names of the lists of types.
const (
	DCMITypes = "dcmi-types"
	DRITypes  = "dri-types"
)

var named = map[string]func() List{
	Languages:            languages,
	Languages + "-639-1": twoLetterLanguages,
	Languages + "-639-2": threeLetterLanguages,
	DCMITypes:            func() List { return dcmiTypes },
	DRITypes:             func() List { return driTypes },
	"media-types":        func() List { return mediaTypes },
	"rights":             func() List { return rights },
}

// Named returns a built-in list. The caller must not change it.
func Named(name string) (List, bool) {
	if list, known := named[name]; known {
		return list(), true
	}
	return nil, false
}

// Texts returns what each entry stores.
func (l List) Texts() []string {
	texts := make([]string, len(l))
	for i, entry := range l {
		texts[i] = entry.Text
	}
	return texts
}

// Find returns the entry whose text is exactly text.
func (l List) Find(text string) (Entry, bool) {
	for _, entry := range l {
		if entry.Text == text {
			return entry, true
		}
	}
	return Entry{}, false
}

// Resembling returns the entry whose text differs from text only in letter case and spaces.
func (l List) Resembling(text string) (Entry, bool) {
	text = strings.ReplaceAll(text, " ", "")
	for _, entry := range l {
		if strings.EqualFold(strings.ReplaceAll(entry.Text, " ", ""), text) {
			return entry, true
		}
	}
	return Entry{}, false
}

var dcmiTypes = List{
	{Text: "StillImage", Label: "Photograph, drawing, painting, map", Irish: "Grianghraf, líníocht, pictiúr, léarscáil"},
	{Text: "Text", Label: "Book, letter, manuscript, article", Irish: "Leabhar, litir, lámhscríbhinn, alt"},
	{Text: "Sound", Label: "Recording of speech or music", Irish: "Taifeadadh cainte nó ceoil"},
	{Text: "MovingImage", Label: "Film, video, animation", Irish: "Scannán, físeán, beochan"},
	{Text: "PhysicalObject", Label: "Artefact, specimen, sculpture", Irish: "Déantán, eiseamal, dealbh"},
	{Text: "Image", Label: "Any picture, still or moving", Irish: "Aon íomhá, socair nó ag gluaiseacht"},
	{Text: "Dataset", Label: "Table, list, database", Irish: "Tábla, liosta, bunachar sonraí"},
	{Text: "InteractiveResource", Label: "Website, game, virtual tour", Irish: "Suíomh gréasáin, cluiche, turas fíorúil"},
	{Text: "Software", Label: "Computer program", Irish: "Ríomhchlár"},
	{Text: "Event", Label: "Exhibition, performance, conference", Irish: "Taispeántas, léiriú, comhdháil"},
	{Text: "Service", Label: "System that does something for its users", Irish: "Córas a dhéanann rud dá úsáideoirí"},
	{Text: "Collection", Label: "Group of objects described as a whole", Irish: "Grúpa míreanna a gcuirtear síos orthu le chéile"},
}

// driTypes adds the one type in DRI's menu that DCMI lacks.
var driTypes = append(slices.Clip(dcmiTypes),
	Entry{Text: "3D", Label: "Three-dimensional model or scan", Irish: "Samhail nó scanadh tríthoiseach"})

var mediaTypes = List{
	{Text: "image/jpeg", Label: "JPEG image", Irish: "Íomhá JPEG"},
	{Text: "image/tiff", Label: "TIFF image", Irish: "Íomhá TIFF"},
	{Text: "image/png", Label: "PNG image", Irish: "Íomhá PNG"},
	{Text: "image/jp2", Label: "JPEG 2000 image", Irish: "Íomhá JPEG 2000"},
	{Text: "application/pdf", Label: "PDF document", Irish: "Doiciméad PDF"},
	{Text: "text/html", Label: "Web page", Irish: "Leathanach gréasáin"},
	{Text: "text/plain", Label: "Plain text", Irish: "Gnáth-théacs"},
	{Text: "text/csv", Label: "CSV table", Irish: "Tábla CSV"},
	{Text: "application/xml", Label: "XML document", Irish: "Doiciméad XML"},
	{Text: "audio/mpeg", Label: "MP3 sound", Irish: "Fuaim MP3"},
	{Text: "audio/wav", Label: "WAV sound", Irish: "Fuaim WAV"},
	{Text: "audio/flac", Label: "FLAC sound", Irish: "Fuaim FLAC"},
	{Text: "video/mp4", Label: "MP4 video", Irish: "Físeán MP4"},
	{Text: "video/mpeg", Label: "MPEG video", Irish: "Físeán MPEG"},
	{Text: "video/quicktime", Label: "QuickTime video", Irish: "Físeán QuickTime"},
}
