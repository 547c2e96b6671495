package publicity

import (
	"slices"

	"claru/internal/dc"
	"claru/internal/engine"
)

// Meanwhile returns an approved record as it may go out while later work waits. Nothing that the later work adds goes
// with it, but hiding needs no approval: what is private, restricted or withdrawn now is so in the result too.
func Meanwhile(e *engine.Engine, approved, latest dc.Record) dc.Record {
	outgoing := approved.Clone()
	outgoing.Published = latest.Published
	hidden, present := State{Engine: e, Record: latest}.hiddenWordings(), wordingsOf(latest)
	withheld := e.Profiles.Withheld(approved)
	for i, v := range outgoing.Values {
		reworded := !present[wording(v)] && slices.ContainsFunc(latest.Values, func(now dc.Value) bool {
			return now.Private && Resembles(wording(now), wording(v))
		})
		outgoing.Values[i].Private = v.Private || !withheld[i] && (hidden[wording(v)] || reworded)
		if v.File == "" && v.Term.Element() == dc.Coverage {
			outgoing.Values[i].File = sourceIn(latest, v)
		}
	}
	files := dc.FilesByID(latest.Files)
	for i, file := range outgoing.Files {
		now, kept := files[file.ID()]
		file.ViewingOnly = file.ViewingOnly || now.ViewingOnly
		outgoing.Files[i] = file.Marked(file.Public && (now.Public || !kept), file.PreservationOnly)
	}
	had := wordingsOf(approved)
	for _, v := range latest.Values {
		if had[wording(v)] {
			continue
		}
		v.Private = true
		with := outgoing
		with.Values = append(slices.Clip(outgoing.Values), v)
		if before, after := StandingWith(e, outgoing, nil), StandingWith(e, with, nil); after.isStricterThan(before) {
			outgoing = with
		}
	}
	return outgoing
}

// sourceIn returns the file to which a record has since traced a value, if any.
func sourceIn(record dc.Record, v dc.Value) (checksum string) {
	for _, now := range record.Values {
		if now.Term == v.Term && now.Text == v.Text && now.File != "" {
			return now.File
		}
	}
	return ""
}

func (s Standing) isStricterThan(other Standing) bool {
	return s.Obstacle != nil && other.Obstacle == nil || s.Opens.After(other.Opens)
}
