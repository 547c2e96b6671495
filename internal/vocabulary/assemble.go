package vocabulary

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"claru/internal/search"
	"claru/internal/thesaurus"
	"claru/store"
)

// assembly makes whole concepts of the pieces on a workbench, and counts them.
type assembly struct {
	bench *store.Workbench

	concepts, otherLabels, places int
	rows                          int // roughly how many there are to store
}

func (a *assembly) run(ctx context.Context) error {
	var whole thesaurus.Concept
	for piece, err := range a.bench.Pieces(ctx) {
		if err != nil {
			return err
		}
		if piece.Key != whole.Key {
			if err := a.add(ctx, whole); err != nil {
				return err
			}
			whole = thesaurus.Concept{Key: piece.Key}
		}
		whole = joined(whole, piece)
	}
	return a.add(ctx, whole)
}

func joined(whole, piece thesaurus.Concept) thesaurus.Concept {
	whole.URI, whole.Place = cmp.Or(whole.URI, piece.URI), cmp.Or(whole.Place, piece.Place)
	whole.Excluded = whole.Excluded || piece.Excluded
	whole.Preferred = append(whole.Preferred, piece.Preferred...)
	whole.Others = append(whole.Others, piece.Others...)
	whole.Notes = append(whole.Notes, piece.Notes...)
	whole.Broader = append(whole.Broader, piece.Broader...)
	whole.Narrower = append(whole.Narrower, piece.Narrower...)
	whole.Related = append(whole.Related, piece.Related...)
	return whole
}

func (a *assembly) add(ctx context.Context, c thesaurus.Concept) error {
	c.Preferred, c.Others = sortOut(c.Preferred, c.Others)
	if c.Excluded || len(c.Preferred) == 0 {
		return nil
	}
	c.Notes = oneNoteEach(c.Notes)
	labels := labelsOf(c)
	a.concepts++
	a.otherLabels += len(c.Others)
	if c.Place != nil {
		a.places++
	}
	a.rows += 1 + len(labels) + len(c.Broader) + len(c.Narrower) + len(c.Related)
	return a.bench.AddConcept(ctx, c, labels)
}

// sortOut keeps the first preferred label in each language, and each of the rest once, as another label.
func sortOut(stated, alternatives []thesaurus.Label) (preferred, others []thesaurus.Label) {
	for i, label := range slices.Concat(stated, alternatives) {
		switch {
		case strings.TrimSpace(label.Text) == "" || slices.Contains(preferred, label):
		case i < len(stated) && indexOfLanguage(preferred, label.Lang) < 0:
			preferred = append(preferred, label)
		default:
			others = append(others, label)
		}
	}
	return preferred, distinct(others)
}

// oneNoteEach joins the notes that are in the same language.
func oneNoteEach(notes []thesaurus.Label) (each []thesaurus.Label) {
	for _, note := range distinct(notes) {
		if i := indexOfLanguage(each, note.Lang); i >= 0 {
			each[i].Text += " " + note.Text
		} else {
			each = append(each, note)
		}
	}
	return each
}

func indexOfLanguage(labels []thesaurus.Label, lang string) int {
	return slices.IndexFunc(labels, func(label thesaurus.Label) bool { return label.Lang == lang })
}

func labelsOf(c thesaurus.Concept) []store.ConceptLabel {
	var counties []string
	var size int
	if c.Place != nil {
		size = c.Place.Size
		for _, county := range c.Place.Within {
			counties = append(counties, search.Fold(county.Text))
		}
	}
	var labels []store.ConceptLabel
	for i, label := range slices.Concat(c.Preferred, c.Others) {
		folded := search.Fold(label.Text)
		labels = append(labels, store.ConceptLabel{
			Text: label.Text, Lang: baseOf(label.Lang), Preferred: i < len(c.Preferred),
			Folded: folded, Outline: outlineOf(folded), County: strings.Join(counties, " "), Size: size,
		})
	}
	return labels
}
