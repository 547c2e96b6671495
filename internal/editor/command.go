package editor

import (
	"net/url"
	"strconv"
	"strings"

	"claru/internal/citation"
	"claru/internal/dc"
)

// Command is what a button asks for: one of the types below, or a bare [Verb] if it has no target.
type Command interface {
	// Action encodes the command for a button.
	Action() Action
}

// The commands that [Form.Do] carries out. Field is a field's id, and Row and File are keys.
type (
	// AddRow gives a field another row, as plain text unless a builder's id is given.
	AddRow struct{ Field, Builder string }
	// MarkNotKnown gives a field its wording for a value that nobody knows.
	MarkNotKnown struct{ Field string }
	// AddCitation gives a field a citation of the record.
	AddCitation struct {
		Field string
		Style citation.Style
	}
	// ChangeRow does something that needs only the row, such as [MoveUp] or [Remove].
	ChangeRow struct {
		Verb Verb
		Row  string
	}
	// FixRow applies one of the fixes of the row's problem with the given code.
	FixRow struct {
		Row, Code string
		Index     int
	}
	// ChooseOffer puts an offer into a row. The offer's label and hint are not sent.
	ChooseOffer struct {
		Row   string
		Offer Offer
	}
	// AddPlace adds what comes with a place whose name the script has put into a row.
	AddPlace struct {
		Row   string
		Offer Offer
	}
	// RestoreLink gives a row back the address that typing over its text took off.
	RestoreLink struct{ Row, Scheme, URI string }
	// ChangeFile moves, removes, restores or shows an attached file.
	ChangeFile struct {
		Verb Verb
		File string
	}
	// TakeFromFile adds the date or the position, with this text, that an attached file offers.
	TakeFromFile struct{ Text string }
)

// The commands that the server carries out.
type (
	// OpenRecord saves, and then opens another record's form.
	OpenRecord struct{ Number int64 }
	// AddInverse saves, and then points the record that the row names back at this one.
	AddInverse struct{ Row string }
	// OverwriteRecord saves over the record that this form has already created.
	OverwriteRecord struct{ Number int64 }
	// DownloadAs saves, and then downloads the record in the named format.
	DownloadAs struct{ Format string }
	// ChangeProfile moves the record to a profile. Confirmed says that the cataloguer has seen the effects.
	ChangeProfile struct {
		ID        string
		Confirmed bool
	}
	// ChangeCollection moves the record to the named collection, or with no name out of any.
	ChangeCollection struct{ Name string }
	// CopyField gives a field the values that it has in the previous record.
	CopyField struct{ Field string }
	// LookUpRow asks the row's sources for offers.
	LookUpRow struct {
		Row string
		Browsing
	}
	// DropDraft discards the draft of the form that has the token.
	DropDraft struct{ Token string }
)

// Browsing says where in the loaded vocabularies to look: round one term, or in only one of them. Both are ids, or zero.
type Browsing struct{ Term, Only int64 }

// Action implements [Command].
func (v Verb) Action() Action { return Action{Verb: v} }

// Action implements [Command].
func (c AddRow) Action() Action { return Action{Add, c.Field, c.Builder} }

// Action implements [Command].
func (c MarkNotKnown) Action() Action { return Action{Verb: NotKnown, Target: c.Field} }

// Action implements [Command].
func (c AddCitation) Action() Action { return Action{Cite, c.Field, string(c.Style)} }

// Action implements [Command].
func (c ChangeRow) Action() Action { return Action{Verb: c.Verb, Target: c.Row} }

// Action implements [Command].
func (c FixRow) Action() Action { return Action{ApplyFix, c.Row, c.Code + ":" + strconv.Itoa(c.Index)} }

// Action implements [Command].
func (c ChooseOffer) Action() Action { return Action{Choose, c.Row, encodeOffer(c.Offer)} }

// Action implements [Command].
func (c AddPlace) Action() Action { return Action{FinishPlace, c.Row, encodeOffer(c.Offer)} }

// Action implements [Command].
func (c RestoreLink) Action() Action {
	return Action{Relink, c.Row, encodeOffer(Offer{Scheme: c.Scheme, URI: c.URI})}
}

// Action implements [Command].
func (c ChangeFile) Action() Action { return Action{Verb: c.Verb, Target: c.File} }

// Action implements [Command].
func (c TakeFromFile) Action() Action { return Action{Verb: TakeOffered, Target: c.Text} }

// Action implements [Command].
func (c OpenRecord) Action() Action {
	return Action{Verb: SaveAndOpen, Target: strconv.FormatInt(c.Number, 10)}
}

// Action implements [Command].
func (c AddInverse) Action() Action { return Action{Verb: SaveAndRelate, Target: c.Row} }

// Action implements [Command].
func (c OverwriteRecord) Action() Action {
	return Action{Verb: SaveOver, Target: strconv.FormatInt(c.Number, 10)}
}

// Action implements [Command].
func (c DownloadAs) Action() Action { return Action{Verb: Download, Target: c.Format} }

// Action implements [Command].
func (c ChangeProfile) Action() Action {
	if c.Confirmed {
		return Action{SwitchProfile, c.ID, Confirmed}
	}
	return Action{Verb: SwitchProfile, Target: c.ID}
}

// Action implements [Command]. The name is escaped because it may hold a colon.
func (c ChangeCollection) Action() Action {
	return Action{Verb: SwitchCollection, Target: url.QueryEscape(c.Name)}
}

// Action implements [Command].
func (c CopyField) Action() Action { return Action{Verb: Copy, Target: c.Field} }

// Action implements [Command].
func (c LookUpRow) Action() Action {
	if c.Browsing == (Browsing{}) {
		return Action{Verb: LookUp, Target: c.Row}
	}
	return Action{LookUp, c.Row, strconv.FormatInt(c.Term, 10) + ":" + strconv.FormatInt(c.Only, 10)}
}

// Action implements [Command].
func (c DropDraft) Action() Action { return Action{Verb: DiscardDraft, Target: c.Token} }

// ParseCommand reads a button's value. A post that names no button is a save.
func ParseCommand(text string) Command { return ParseAction(text).command() }

func (a Action) command() Command {
	switch a.Verb {
	case "":
		return Save
	case Add:
		return AddRow{Field: a.Target, Builder: a.Detail}
	case NotKnown:
		return MarkNotKnown{Field: a.Target}
	case Cite:
		return AddCitation{Field: a.Target, Style: citation.Style(a.Detail)}
	case MoveUp, MoveDown, Remove, Undo, Expand, ResetDate, Reshape, AddPoint, MakePrivate:
		return ChangeRow{Verb: a.Verb, Row: a.Target}
	case ApplyFix:
		return decodeFix(a.Target, a.Detail)
	case Choose:
		return ChooseOffer{Row: a.Target, Offer: decodeOffer(a.Detail)}
	case FinishPlace:
		return AddPlace{Row: a.Target, Offer: decodeOffer(a.Detail)}
	case Relink:
		link := decodeOffer(a.Detail)
		return RestoreLink{Row: a.Target, Scheme: link.Scheme, URI: link.URI}
	case MoveFileUp, MoveFileDown, RemoveFile, UndoFile, ShowFile:
		return ChangeFile{Verb: a.Verb, File: a.Target}
	case TakeOffered:
		return TakeFromFile{Text: a.Target}
	case SaveAndOpen:
		return OpenRecord{Number: decodeNumber(a.Target)}
	case SaveAndRelate:
		return AddInverse{Row: a.Target}
	case SaveOver:
		return OverwriteRecord{Number: decodeNumber(a.Target)}
	case Download:
		return DownloadAs{Format: a.Target}
	case SwitchProfile:
		return ChangeProfile{ID: a.Target, Confirmed: a.Detail == Confirmed}
	case SwitchCollection:
		return ChangeCollection{Name: decodeName(a.Target)}
	case Copy:
		return CopyField{Field: a.Target}
	case LookUp:
		term, only, _ := strings.Cut(a.Detail, ":")
		return LookUpRow{a.Target, Browsing{Term: decodeNumber(term), Only: decodeNumber(only)}}
	case DiscardDraft:
		return DropDraft{Token: a.Target}
	default:
		return a.Verb
	}
}

// decodeNumber returns zero, which no record has, for anything but a number.
func decodeNumber(text string) int64 {
	number, err := strconv.ParseInt(text, 10, 64)
	if err != nil {
		return 0
	}
	return number
}

// decodeName keeps a badly escaped name as it came. An empty one would take the record out of its collection.
func decodeName(escaped string) string {
	name, err := url.QueryUnescape(escaped)
	if err != nil {
		return escaped
	}
	return name
}

// decodeFix gives an unreadable index as -1, which no fix has.
func decodeFix(row, detail string) FixRow {
	code, digits, _ := strings.Cut(detail, ":")
	index, err := strconv.Atoi(digits)
	if err != nil {
		index = -1
	}
	return FixRow{Row: row, Code: code, Index: index}
}

func encodeOffer(offer Offer) string {
	values := url.Values{}
	for control, text := range offer.byControl() {
		if *text != "" {
			values.Set(string(control), *text)
		}
	}
	if offer.Private {
		values.Set(string(PrivateControl), "1")
	}
	return values.Encode()
}

func decodeOffer(encoded string) (offer Offer) {
	values, _ := url.ParseQuery(encoded) // the parts that can be read are returned in any case
	offer.Place = &Place{}
	for control, text := range offer.byControl() {
		*text, _ = dc.Clean(values.Get(string(control)))
	}
	if *offer.Place == (Place{}) {
		offer.Place = nil
	}
	offer.Private = values.Has(string(PrivateControl))
	return offer
}

func (o *Offer) byControl() map[Control]*string {
	texts := map[Control]*string{TextControl: &o.Text, SchemeControl: &o.Scheme, URIControl: &o.URI, LangControl: &o.Lang, PointControl: &o.Point}
	if p := o.Place; p != nil {
		texts["place-name"], texts["place-lang"], texts["place-point"] = &p.OtherName, &p.OtherLang, &p.Point
	}
	return texts
}
