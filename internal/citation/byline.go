package citation

import "strings"

// byline inverts only the first name. Of more than most names, it gives the first few and "et al."
func (w work) byline(most, few int, editorNote string) string {
	if len(w.authors) == 0 {
		return ""
	}
	names := []string{w.authors[0].inverted()}
	for _, n := range w.authors[1:] {
		names = append(names, n.direct())
	}
	last := len(names) - 1
	text := names[0]
	switch {
	case len(names) > most:
		text = strings.Join(names[:few], ", ") + ", et al."
	case last == 1 && w.authors[0].given == "":
		text += " and " + names[1]
	case last > 0:
		text = strings.Join(names[:last], ", ") + ", and " + names[last]
	}
	return text + w.ifEdited(editorNote, editorNote+"s")
}

func (w work) apaByline() string {
	const most = 20
	var names []string
	for _, n := range w.authors {
		names = append(names, n.initialled())
	}
	last := len(names) - 1
	text := strings.Join(names, "")
	switch {
	case len(names) > most:
		text = strings.Join(names[:most-1], ", ") + ", . . . " + names[last]
	case last == 1 && w.authors[0].given == "":
		text = names[0] + " & " + names[1]
	case last > 0:
		text = strings.Join(names[:last], ", ") + ", & " + names[last]
	}
	return text + w.ifEdited(" (Ed.)", " (Eds.)")
}

func (w work) ifEdited(one, several string) string {
	switch {
	case !w.edited:
		return ""
	case len(w.authors) == 1:
		return one
	}
	return several
}
