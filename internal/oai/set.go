package oai

import (
	"cmp"
	"context"
	"slices"
	"strconv"

	"claru/store"
)

// setSpec names a set by its collection's id, so that renaming the collection does not change it.
func setSpec(collection int64) string {
	if collection == 0 {
		return ""
	}
	return "collection-" + strconv.FormatInt(collection, 10)
}

func (x exchange) listSets(ctx context.Context) (body, error) {
	if x.arguments.Has(tokenName) { // this list is never split
		return body{}, errToken
	}
	collections, err := x.collections(ctx)
	answer := x.list()
	for _, c := range collections {
		answer.Sets = append(answer.Sets, set{Spec: setSpec(c.ID), Name: cmp.Or(c.Name, setSpec(c.ID))})
	}
	return body{List: answer}, err
}

func (x exchange) collections(ctx context.Context) ([]store.PublicCollection, error) {
	collections, err := x.Store.PublicCollections(ctx, x.now)
	if err == nil && len(collections) == 0 {
		err = errNoSets
	}
	return collections, err
}

// collectionOf returns the id of the collection that a set stands for, or 0 if no set is named.
func (x exchange) collectionOf(ctx context.Context, spec string) (int64, error) {
	if spec == "" {
		return 0, nil
	}
	collections, err := x.collections(ctx)
	if err != nil {
		return 0, err
	}
	if i := slices.IndexFunc(collections, func(c store.PublicCollection) bool { return setSpec(c.ID) == spec }); i >= 0 {
		return collections[i].ID, nil
	}
	return 0, errNoRecords
}
