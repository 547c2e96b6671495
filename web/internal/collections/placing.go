package collections

import (
	"net/url"
	"slices"

	"claru/internal/collection"
	"claru/internal/msg"
	"claru/store"
	collectionview "claru/views/collections"
	"claru/web/internal/present"
	"claru/web/internal/visit"
)

// readPlacing returns the placing as it was typed, with its problems, and puts what it says into the collection.
// A post that says nothing of the placing leaves it as it is.
func readPlacing(l *msg.Locale, tree collection.Tree, posted url.Values, chosen *store.Collection) collectionview.PlacingForm {
	if !posted.Has(collectionview.ParentParameter) {
		return placingOf(tree, *chosen)
	}
	parent, typedCode := visit.Number(posted.Get(collectionview.ParentParameter)), posted.Get("code")
	parentErr := tree.CheckParent(chosen.ID, parent)
	if parentErr == nil {
		chosen.ParentID, chosen.Above = parent, tree.Lineage(parent)
	}
	var codeErr error
	chosen.Code, codeErr = tree.ReadCode(chosen.ID, chosen.ParentID, typedCode)
	chosen.Level = posted.Get("level")

	form := placingOf(tree, *chosen)
	form.Code = typedCode
	form.ParentProblem, _ = l.Explain(parentErr)
	form.CodeProblem, _ = l.Explain(codeErr)
	if collection.CheckLevel(chosen.Level) != nil {
		form.LevelProblem = l.Text("collection.level.unknown")
	}
	return form
}

func placingOf(tree collection.Tree, chosen store.Collection) collectionview.PlacingForm {
	form := collectionview.PlacingForm{Level: chosen.Level, Code: chosen.Code, Levels: collection.Levels()}
	if parent, found := tree.Find(chosen.ParentID); found {
		form.Parent = present.Collection(parent)
	}
	unfit := func(parent store.Collection) bool { return tree.CheckParent(chosen.ID, parent.ID) != nil }
	for _, parent := range slices.DeleteFunc(tree.All(), unfit) {
		form.Parents = append(form.Parents, present.Collection(parent))
	}
	return form
}
