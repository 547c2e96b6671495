package imports

import (
	"net/url"
	"strconv"

	"claru/internal/importer"
	"claru/web/internal/visit"
)

// A preview's form says what it showed, because another tab may since have changed the upload's stored choices.
const (
	shownChoicesField      = "shown-choices"
	shownEffectsField      = "shown-effects"
	shownCollectionField   = "shown-collection"
	shownCollectionIDField = "shown-collection-id"
)

func shownInputs(preview importer.Preview) url.Values {
	return url.Values{
		shownChoicesField:      {preview.Seal.Choices},
		shownEffectsField:      {preview.Seal.Effects},
		shownCollectionField:   {preview.Choices.Collection},
		shownCollectionIDField: {strconv.FormatInt(preview.Choices.CollectionID, 10)},
	}
}

// shownSeal returns the zero seal for a program's post, which follows no page.
func shownSeal(form url.Values) importer.Seal {
	return importer.Seal{Choices: form.Get(shownChoicesField), Effects: form.Get(shownEffectsField)}
}

// shownCollection returns the id of the collection that the page showed, or zero if another name has been typed.
func shownCollection(form url.Values, typed string) int64 {
	if typed == "" || typed != form.Get(shownCollectionField) {
		return 0
	}
	return visit.Number(form.Get(shownCollectionIDField))
}
