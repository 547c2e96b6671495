// Package iiif describes public records and collections in the IIIF Presentation API 3, and their images in the
// Image API 3. It is given only what strangers may see.
package iiif

const presentationContext = "http://iiif.io/api/presentation/3/context.json"

// PresentationType is the media type of a manifest or a collection.
const PresentationType = `application/ld+json;profile="` + presentationContext + `"`

// Manifest is a record and its pages.
type Manifest struct {
	Context string `json:"@context"`
	Description
	Rendering []Link   `json:"rendering,omitempty"`
	Items     []Canvas `json:"items"`
}

// Collection lists manifests and other collections.
type Collection struct {
	Context string `json:"@context"`
	Description
	Items []Link `json:"items"`
}

// Description is what manifests and collections both say of themselves.
type Description struct {
	Link
	Summary           Text    `json:"summary,omitempty"`
	Metadata          []Entry `json:"metadata,omitempty"`
	Rights            string  `json:"rights,omitempty"`
	RequiredStatement Entry   `json:"requiredStatement"`
	Provider          []Agent `json:"provider"`
	Homepage          []Link  `json:"homepage"`
	SeeAlso           []Link  `json:"seeAlso,omitempty"`
	PartOf            []Link  `json:"partOf,omitempty"`
}

// Link names a resource that is found at its id.
type Link struct {
	ID        string  `json:"id"`
	Type      string  `json:"type"`
	Label     Text    `json:"label"`
	Format    string  `json:"format,omitempty"`
	Profile   string  `json:"profile,omitempty"`
	NavDate   string  `json:"navDate,omitempty"`
	Thumbnail []Image `json:"thumbnail,omitempty"`
}

// Entry is a label and its values.
type Entry struct {
	Label Text `json:"label"`
	Value Text `json:"value"`
}

// Agent is the institution.
type Agent struct {
	Link
	Homepage []Link  `json:"homepage"`
	Logo     []Image `json:"logo,omitempty"`
}

// Canvas is one page.
type Canvas struct {
	Link
	Width       int                           `json:"width"`
	Height      int                           `json:"height"`
	Rendering   []Link                        `json:"rendering,omitempty"`
	Items       []AnnotationPage[Image]       `json:"items"`
	Annotations []AnnotationPage[TextualBody] `json:"annotations,omitempty"`
}

// Body is what an annotation brings to a canvas.
type Body interface{ Image | TextualBody }

// AnnotationPage is a list of annotations.
type AnnotationPage[B Body] struct {
	ID    string          `json:"id"`
	Type  string          `json:"type"`
	Items []Annotation[B] `json:"items"`
}

// Annotation ties an image or a text to a canvas.
type Annotation[B Body] struct {
	ID         string `json:"id"`
	Type       string `json:"type"`
	Motivation string `json:"motivation"`
	Body       B      `json:"body"`
	Target     string `json:"target"`
}

// Image is a picture at an address.
type Image struct {
	ID      string    `json:"id"`
	Type    string    `json:"type"`
	Format  string    `json:"format,omitempty"`
	Width   int       `json:"width"`
	Height  int       `json:"height"`
	Service []Service `json:"service,omitempty"`
}

// TextualBody is a transcription.
type TextualBody struct {
	Type     string `json:"type"`
	Value    string `json:"value"`
	Format   string `json:"format"`
	Language string `json:"language,omitempty"`
}

func annotated[B Body](canvas, motivation string, body B) []AnnotationPage[B] {
	id := canvas + "/" + motivation
	only := Annotation[B]{ID: id + "/1", Type: "Annotation", Motivation: motivation, Body: body, Target: canvas}
	return []AnnotationPage[B]{{ID: id, Type: "AnnotationPage", Items: []Annotation[B]{only}}}
}
