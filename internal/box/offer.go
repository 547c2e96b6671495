package box

import "slices"

// Offer is something that is done for a whole box only if someone asks.
type Offer string

// The offers. A date or a place is not simply taken, because a scan's are those of the scanning.
const (
	Dates   Offer = "dates"
	Places  Offer = "places"
	Names   Offer = "names"   // a file's name becomes the title of a record that has none
	Repeats Offer = "repeats" // records are made even of files that the catalogue has
)

// Offers returns them all.
func Offers() []Offer { return []Offer{Repeats, Dates, Places, Names} }

// Accepts reports whether an offer has been accepted.
func (c *Choices) Accepts(offer Offer) bool { return slices.Contains(c.Accepted, offer) }

// Answer accepts or declines an offer. It ignores one that there is not.
func (c *Choices) Answer(offer Offer, accept bool) {
	c.Accepted = slices.DeleteFunc(c.Accepted, func(accepted Offer) bool { return accepted == offer })
	if accept && slices.Contains(Offers(), offer) {
		c.Accepted = append(c.Accepted, offer)
	}
}
