package publicity

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"
	"time"

	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/profile"
)

// State is a record under some settings. A change is a pair of states.
type State struct {
	Engine *engine.Engine
	Record dc.Record
	Binned bool
	// Earlier holds the record's past revisions that bear on the change, the oldest first.
	// What was hidden when it was last among them counts as hidden still.
	Earlier []dc.Record
}

// Item is one thing that a change would show: a value, a file, or with neither, the record itself.
type Item struct {
	Value dc.Value
	File  dc.File
	// Like is the hidden value that Value may be a rewording of, if it is not itself hidden now.
	Like dc.Value
	// Returning says that nobody chose to hide it. It only comes back to a record that is in public.
	Returning bool
	// Replaces is the file's present transcript, if only an earlier transcript would be shown, and not the file.
	Replaces *dc.Transcript
	// Original says that strangers may have a viewing copy of the file now, and would get its own bytes.
	Original bool
}

// IsRecord reports whether the item is the record itself.
func (i Item) IsRecord() bool { return i.Value.Blank() && i.File.SHA256 == "" }

// Key names the item in a question, and is the same whenever it is asked about.
func (i Item) Key() string {
	name := wording(i.Value) + "\x00" + i.File.SHA256
	if i.Original {
		name += "\x00original"
	}
	return fmt.Sprintf("%.8x", sha256.Sum256([]byte(name)))
}

// HideIn keeps the item hidden in the record that would show it.
func (i Item) HideIn(record *dc.Record) {
	if i.IsRecord() {
		record.Published = false
	}
	for position, v := range record.Values {
		record.Values[position].Private = v.Private || !i.Value.Blank() && wording(v) == wording(i.Value)
	}
	for position, file := range record.Files {
		switch {
		case file.SHA256 != i.File.SHA256:
		case i.Original:
			record.Files[position].ViewingOnly = file.Public
		case i.Replaces == nil:
			record.Files[position] = file.Marked(false, file.PreservationOnly)
		case file.ID() == i.File.ID():
			record.Files[position].Transcript = *i.Replaces
		}
	}
}

// wording is what makes two values the same secret, whatever their terms.
func wording(v dc.Value) string { return cmp.Or(v.Text, v.URI) }

// Disclosed returns what a change would show that is hidden now: in public, or in the files that go to other institutions.
func Disclosed(before, after State, now time.Time) (items []Item) {
	was, will := before.openness(), after.openness()
	if will.open && (!was.open || was.from.After(now) && will.from.Before(was.from)) {
		items = append(items, Item{})
	}
	hidden, unplaced := before.hiddenWordings(), map[string]bool{}
	if will.open && was.open && before.profile() != after.profile() {
		unplaced = newlyOnPage(before, after)
	}
	if len(hidden)+len(unplaced) > 0 {
		for position, withheld := range after.Engine.Profiles.Withheld(after.Record) {
			v := after.Record.Values[position]
			if !withheld && (hidden[wording(v)] || unplaced[wording(v)]) {
				items = appendNew(items, Item{Value: v})
			}
		}
	}
	for _, item := range reworded(before, after, hidden) {
		items = appendNew(items, item)
	}
	hiddenFiles, hiddenOriginals := before.hiddenFiles()
	original := dc.OpenOriginals(after.Record.Files)
	for _, file := range after.Record.Files {
		switch {
		case !file.Public:
		case hiddenFiles[file.SHA256]:
			items = appendNew(items, Item{File: file})
		case hiddenOriginals[file.SHA256] && original[file.SHA256]:
			items = appendNew(items, Item{File: file, Original: true})
		}
	}
	return items
}

// DisclosedByReturn is [Disclosed] for going back to an old revision. If the record is in public, it also lists
// whatever has been taken out since, which may have been taken out for a reason.
func DisclosedByReturn(before, after State, now time.Time) []Item {
	items := Disclosed(before, after, now)
	if !after.openness().open {
		return items
	}
	present := wordingsOf(before.Record)
	present[dc.Null] = true
	for position, hidden := range Hidden(after.Engine, after.Record) {
		if v := after.Record.Values[position]; !hidden && !present[wording(v)] {
			items = appendNew(items, Item{Value: v, Returning: true})
		}
	}
	presentFiles := dc.FilesByID(before.Record.Files)
	for _, file := range after.Record.Files {
		switch was, present := presentFiles[file.ID()]; {
		case !file.Public:
		case !present:
			items = appendNew(items, Item{File: file, Returning: true})
		case !strings.Contains(was.Transcript.Text, file.Transcript.Text):
			items = appendNew(items, Item{File: file, Replaces: &was.Transcript})
		}
	}
	return items
}

// Withdrawn reports whether a change would take a record out of public.
func Withdrawn(before, after State, now time.Time) bool {
	return before.inPublic(now) && !after.inPublic(now)
}

func (s State) inPublic(now time.Time) bool {
	return s.Record.Published && StandingOf(s.Engine, s.Record, s.Binned).InPublic(now)
}

func appendNew(items []Item, item Item) []Item {
	isSame := func(other Item) bool {
		return wording(other.Value) == wording(item.Value) && other.File.SHA256 == item.File.SHA256 && (!other.Original || item.Replaces == nil)
	}
	if slices.ContainsFunc(items, isSame) {
		return items
	}
	return append(items, item)
}

func (s State) profile() *profile.Profile { return s.Engine.ProfileOf(s.Record) }

// openness says whether anyone's decision keeps a record from strangers. A lapse in its readiness is nobody's decision.
type openness struct {
	open bool
	from time.Time
}

func (s State) openness() openness {
	if !s.Record.Published || s.Binned {
		return openness{}
	}
	standing := StandingWith(s.Engine, s.Record, nil)
	return openness{standing.Due(), standing.Opens}
}

// hiddenWordings returns the wordings that were withheld when the record last had them, unless it also shared them then.
func (s State) hiddenWordings() map[string]bool {
	hidden := map[string]bool{}
	for i, record := range append(slices.Clip(s.Earlier), s.Record) {
		withheld := s.Engine.Profiles.Withheld(record)
		for position, v := range record.Values {
			// A change of profile asks only about the values that records have at the time.
			withheld[position] = withheld[position] || i < len(s.Earlier) && slices.Contains(s.Engine.OnceManaged, v.Term.Plain())
			if withheld[position] {
				hidden[wording(v)] = true
			}
		}
		for position, v := range record.Values {
			if !withheld[position] {
				delete(hidden, wording(v))
			}
		}
	}
	return hidden
}

// hiddenFiles returns the checksums of which strangers got nothing, and of which they did not get the original,
// when the record last had them.
func (s State) hiddenFiles() (hidden, originals map[string]bool) {
	hidden, originals = map[string]bool{}, map[string]bool{}
	for _, record := range append(slices.Clip(s.Earlier), s.Record) {
		open := dc.OpenOriginals(record.Files)
		for _, file := range record.Files {
			hidden[file.SHA256], originals[file.SHA256] = true, !open[file.SHA256]
		}
		for _, file := range record.Files {
			hidden[file.SHA256] = hidden[file.SHA256] && !file.Public
		}
	}
	return hidden, originals
}

// newlyOnPage returns the wordings for which the public page had no place, and has one in the new profile.
func newlyOnPage(before, after State) map[string]bool {
	unplaced, shown := map[string]bool{}, map[string]bool{}
	for position, hidden := range hiddenOnPage(before.Engine, before.Record) {
		text := wording(before.Record.Values[position])
		unplaced[text], shown[text] = unplaced[text] || hidden, shown[text] || !hidden
	}
	placed := map[string]bool{}
	for position, hidden := range hiddenOnPage(after.Engine, after.Record) {
		if text := wording(after.Record.Values[position]); !hidden && unplaced[text] && !shown[text] {
			placed[text] = true
		}
	}
	return placed
}
