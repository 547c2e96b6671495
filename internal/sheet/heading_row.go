package sheet

import (
	"slices"

	"claru/internal/dc"
	"claru/internal/table"
)

// evidence is how much a row looks like headings.
type evidence struct {
	count      int  // of the headings recognised
	convincing bool // a row of data would not say as much
}

// anchors are the elements whose headings nearly every list has, and hardly any cell says.
var anchors = []dc.Term{dc.Title, dc.Identifier, dc.Description, dc.Date}

// weigh counts words such as Photographer, Collection and Title 1, which cells say too, only beside an anchor.
func (n headingNames) weigh(row table.Row) evidence {
	mapping := n.guess(row.Cells)
	telling, anchored := 0, mapping.Own
	for _, c := range mapping.Columns {
		role := c.Term.Prefix() == dc.RelatorPrefix && !prefixed.MatchString(c.Heading)
		if c.Use == Unknown || role || c.Term == dc.AccessRights || known().AlsoValues.has(c.Heading) || ordinal.MatchString(c.Heading) {
			continue
		}
		telling++
		anchored = anchored || slices.Contains(anchors, c.Term.Element())
	}
	if anchored {
		return evidence{mapping.recognised(), true}
	}
	return evidence{telling, 2*telling > len(row.Cells)}
}

// findHeadings returns the index of the first row that is about as wide as the others, unless another has a better claim.
// A row below it needs a strong one, because records would be left out if it were wrong.
func (n headingNames) findHeadings(rows []table.Row) int {
	widest := 0
	for _, row := range rows {
		widest = max(widest, len(row.Cells))
	}
	at := max(0, slices.IndexFunc(rows, func(row table.Row) bool { return 2*len(row.Cells) > widest }))
	best := n.weigh(rows[at])
	for i, row := range rows {
		if i > at && (2*best.count > len(rows[at].Cells) && best.count > 1 || n.guess(rows[at].Cells).Own) {
			break
		}
		this := n.weigh(row)
		above := i < at && this.count > 0 && this.count >= best.count && (this.count > 1 || best.count == 0)
		below := i > at && this.convincing && this.count > max(best.count, 1)
		if above || below {
			at, best = i, this
		}
	}
	return at
}
