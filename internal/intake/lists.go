package intake

import (
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/sheet"
)

const maxLists = 200

// List is a field whose values look like packed lists.
type List struct {
	Term    dc.Term
	Count   int // the values that splitting would change
	Example string
	Items   []string // what would become of the example
}

// Lists are the fields for which splitting is worth offering.
type Lists []*List

// Look counts the values that hold the separator, unless it belongs to them as it does in a Period.
func (l *Lists) Look(values []dc.Value, separator string) {
	for _, v := range values {
		if v.URI != "" || !strings.Contains(v.Text, separator) {
			continue
		}
		items := sheet.Split(v.Text, separator)
		if len(items) == 0 || items[0] == v.Text {
			continue
		}
		i := slices.IndexFunc(*l, func(list *List) bool { return list.Term == v.Term.Plain() })
		if i < 0 && len(*l) == maxLists {
			continue
		}
		if i < 0 {
			i = len(*l)
			*l = append(*l, &List{Term: v.Term.Plain()})
		}
		list := (*l)[i]
		list.Count++
		if len(list.Items) < 2 && len(items) > len(list.Items) {
			list.Example, list.Items = v.Text, items
		}
	}
}
