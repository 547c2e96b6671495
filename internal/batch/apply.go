package batch

import (
	"claru/internal/asset"
	"claru/internal/dc"
	"claru/internal/msg"
	"claru/internal/profile"
)

// Rules is what a change needs to know of the catalogue.
type Rules struct {
	Profiles profile.Set
	Check    func(dc.Record) []dc.Problem
	// CheckPublishable returns a message that says why a record cannot be in public, or nil.
	CheckPublishable func(dc.Record) error
	Match            Matcher
	Files            *asset.Folder
}

// Apply changes a record in place, or leaves it if it is already so. An error is a [msg.Message] that says why
// the change cannot be made, or else the matcher's, and the record is then of no use. Numbering and moving to the bin
// are left to the caller.
func (c Change) Apply(rules Rules, record *dc.Record) error {
	e := edit{Change: c, rules: rules, profile: rules.Profiles.Of(record.Profile), record: record}
	e.actingCreators = e.profile.ActingCreators(*record)
	switch c.Action {
	case Add:
		return e.add()
	case Replace, Merge:
		return e.replace()
	case Remove:
		e.remove()
	case Language:
		return e.setLanguage()
	case Fix:
		return e.fix()
	case Match:
		return e.match()
	case Move:
		record.Collection = c.Collection
	case Publish:
		record.Published = true
		c.Files.ApplyReading(rules.Files, record)
		return rules.CheckPublishable(*record)
	case Withdraw:
		record.Published = false
	case Number, Bin:
	}
	return nil
}

// edit applies a change to one record.
type edit struct {
	Change
	rules   Rules
	profile *profile.Profile
	record  *dc.Record

	actingCreators []dc.Term // as the record was before the change
}

func (e edit) cannot(id string) error { return msg.New(id, msg.Args{Field: string(e.Field)}) }
