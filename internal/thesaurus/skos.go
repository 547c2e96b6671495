package thesaurus

import (
	"context"
	"regexp"
	"strings"

	"claru/internal/dc"
	"claru/internal/format/source"
	"claru/internal/thesaurus/rdf"
)

const (
	core    = "http://www.w3.org/2004/02/skos/core#"
	xl      = "http://www.w3.org/2008/05/skos-xl#"
	owl     = "http://www.w3.org/2002/07/owl#"
	getty   = "http://vocab.getty.edu/ontology#"
	mads    = "http://www.loc.gov/mads/rdf/v1#"
	isoThes = "http://purl.org/iso25964/skos-thes#"
)

// role is what a property, or a column of a table, says of a concept.
type role uint8

const (
	noRole role = iota
	asPreferred
	asOther
	asNote
	asBroader
	asNarrower
	asRelated
	asClass
	asDeprecated
	asTitle
	asWording // the text of a label or a note that is a resource of its own
)

var properties = map[string]role{
	core + "prefLabel": asPreferred, xl + "prefLabel": asPreferred,
	core + "altLabel": asOther, xl + "altLabel": asOther, core + "hiddenLabel": asOther, xl + "hiddenLabel": asOther,
	core + "scopeNote": asNote, core + "definition": asNote,
	core + "broader": asBroader, getty + "broader": asBroader,
	getty + "broaderPreferred": asBroader, getty + "broaderNonPreferred": asBroader,
	core + "narrower":  asNarrower,
	core + "related":   asRelated,
	rdf.Type:           asClass,
	owl + "deprecated": asDeprecated,
	xl + "literalForm": asWording, rdf.Namespace + "value": asWording,

	"http://purl.org/dc/terms/title":             asTitle,
	"http://purl.org/dc/elements/1.1/title":      asTitle,
	"http://www.w3.org/2000/01/rdf-schema#label": asTitle,
}

var excludedClasses = map[string]bool{
	core + "ConceptScheme": true, core + "Collection": true, core + "OrderedCollection": true,
	isoThes + "ConceptGroup": true, isoThes + "ThesaurusArray": true,
	owl + "Ontology": true, owl + "DeprecatedClass": true, mads + "DeprecatedAuthority": true,
	getty + "ObsoleteSubject": true, getty + "GuideTerm": true, getty + "Facet": true, getty + "Hierarchy": true,
}

// maxPiece is roughly how many bytes of a concept are gathered before they are given.
const maxPiece = 256 << 10

// skos turns triples into concepts. Each run of triples with one subject is a piece.
type skos struct {
	*reading
	resources resources

	piece    Concept
	size     int     // of the piece
	titles   []Label // of the piece
	isScheme bool
	titled   bool // the summary has the file's own title
}

func (s *skos) read(text *source.Text, parse func(*source.Text, func(rdf.Triple) error) error) error {
	err := parse(text, func(t rdf.Triple) error { return s.add(t, position{text.Name(), text.Line()}) })
	if err != nil {
		return err
	}
	s.note(text.TakeNotes()...)
	return s.flush()
}

func (s *skos) keyOf(node rdf.Node) string {
	if node.Kind == rdf.Blank || node.Value == "" {
		return s.localKey(node.Value)
	}
	return node.Value
}

func (s *skos) add(t rdf.Triple, at position) error {
	role := properties[t.Predicate]
	if role == noRole {
		return nil
	}
	key, isText := s.keyOf(t.Subject), t.Object.Kind == rdf.Literal
	switch {
	case len(key) > maxAddress:
		return at.message("thesaurus.long-address", key)
	case !isText && len(t.Object.Value) > maxAddress:
		return at.message("thesaurus.long-address", t.Object.Value)
	case !isText && role <= asNote:
		return s.resources.add(s.keyOf(t.Object), mention{Concept: key, Role: role, File: at.file, Line: at.line})
	case isText && role == asWording:
		return s.resources.add(key, mention{Wording: Label{t.Object.Value, t.Object.Lang}})
	}
	if key != s.piece.Key || s.size > maxPiece {
		if err := s.flush(); err != nil {
			return err
		}
		s.piece.Key = key
	}
	const overhead = 64
	s.size += overhead + len(t.Object.Value)
	if isText {
		return s.addText(role, t.Object, at)
	}
	s.addLink(role, s.keyOf(t.Object))
	return nil
}

func (s *skos) addText(role role, text rdf.Node, at position) error {
	switch role {
	case asDeprecated:
		value := strings.TrimSpace(text.Value)
		s.piece.Excluded = s.piece.Excluded || strings.EqualFold(value, "true") || value == "1"
	case asTitle:
		s.titles = addLabel(s.titles, text.Value, text.Lang)
	default:
		s.piece.addText(role, text.Value, text.Lang)
		if len(text.Value) > maxLabelLength {
			return at.check(s.piece)
		}
	}
	return nil
}

func (s *skos) addLink(role role, key string) {
	if role == asClass {
		s.piece.Excluded = s.piece.Excluded || excludedClasses[key]
		s.isScheme = s.isScheme || key == core+"ConceptScheme"
	}
	s.piece.addLink(role, key)
}

func (s *skos) flush() error {
	c := s.piece
	if s.isScheme && !s.titled {
		if title := inEnglish(append(s.titles, c.Preferred...)); title != "" {
			s.summary.Title, s.titled = dc.Excerpt(title, maxLabelLength), true
		}
	}
	s.piece, s.size, s.titles, s.isScheme = Concept{}, 0, nil, false
	if c.isEmpty() {
		return nil
	}
	c.URI = uriOf(c.Key)
	return s.give(c)
}

// finish gives the labels and notes that are resources of their own.
func (s *skos) finish(ctx context.Context) error {
	var unworded tally
	err := s.resources.join(ctx, func(use mention, wordings []Label) error {
		at, c := position{use.File, use.Line}, Concept{Key: use.Concept, URI: uriOf(use.Concept)}
		for _, wording := range wordings {
			c.addText(use.Role, wording.Text, wording.Lang)
		}
		if c.isEmpty() {
			unworded.add("thesaurus.unworded", at, use.Concept)
			return nil
		}
		if err := at.check(c); err != nil {
			return err
		}
		return s.give(c)
	})
	s.note(unworded.notes()...)
	return err
}

var publicAddress = regexp.MustCompile(`^(?i:https?://|urn:|ark:|info:|doi:)`)

// uriOf returns a name if it means something outside its file, and otherwise "".
func uriOf(name string) string {
	const longestScheme = len("https://")
	if !publicAddress.MatchString(name[:min(len(name), longestScheme)]) {
		return ""
	}
	return strings.ReplaceAll(dc.OneLine(name), " ", "%20")
}

// inEnglish returns the first of the labels that is in English, or else the first.
func inEnglish(labels []Label) string {
	for _, label := range labels {
		if language, _, _ := strings.Cut(label.Lang, "-"); language == "en" {
			return label.Text
		}
	}
	if len(labels) == 0 {
		return ""
	}
	return labels[0].Text
}

func (c *Concept) addText(role role, text, lang string) {
	switch role {
	case asPreferred:
		c.Preferred = addLabel(c.Preferred, text, lang)
	case asOther:
		c.Others = addLabel(c.Others, text, lang)
	case asNote:
		c.Notes = addLabel(c.Notes, text, lang)
	}
}

func (c *Concept) addLink(role role, key string) {
	switch role {
	case asBroader:
		c.Broader = append(c.Broader, key)
	case asNarrower:
		c.Narrower = append(c.Narrower, key)
	case asRelated:
		c.Related = append(c.Related, key)
	}
}

func (c *Concept) isEmpty() bool {
	return !c.Excluded && len(c.Preferred)+len(c.Others)+len(c.Notes)+len(c.Broader)+len(c.Narrower)+len(c.Related) == 0
}
