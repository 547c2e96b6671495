package editor

import "strings"

// Verb says what a button does. [Command] has a type for each verb that acts on something.
type Verb string

// The verbs that change rows.
const (
	Add         Verb = "add"
	NotKnown    Verb = "not-known"
	Cite        Verb = "cite"
	MoveUp      Verb = "up"
	MoveDown    Verb = "down"
	Remove      Verb = "remove"
	Undo        Verb = "undo"
	Expand      Verb = "expand"
	ResetDate   Verb = "reset-date"
	ApplyFix    Verb = "fix"
	Reshape     Verb = "reshape" // asks for a row again if what was pasted belongs in other boxes
	Choose      Verb = "choose"
	Relink      Verb = "relink"
	AddPoint    Verb = "add-point"
	MakePrivate Verb = "private"
	FinishPlace Verb = "add-place"
)

// The verbs that concern files.
const (
	ChooseFiles  Verb = "file-choose" // without script, leads to the upload page
	MoveFileUp   Verb = "file-up"
	MoveFileDown Verb = "file-down"
	RemoveFile   Verb = "file-remove"
	UndoFile     Verb = "file-undo"
	ShowFile     Verb = "file-show"

	TakeOffered      Verb = "file-take"
	RemoveLeftBehind Verb = "file-forget" // removes what the removed files said of the object
)

// The verbs that concern the whole form, which the server carries out.
const (
	Save             Verb = "save"
	SaveAndAdd       Verb = "save-and-add"
	SaveAndNext      Verb = "save-and-next"
	SaveAndCopy      Verb = "save-and-copy"
	SaveAndOpen      Verb = "save-and-open"
	SaveAndRelate    Verb = "save-and-relate"
	SaveAsNew        Verb = "save-as-new"
	SaveOver         Verb = "save-over"
	Download         Verb = "download"
	SwitchProfile    Verb = "profile"
	SwitchCollection Verb = "collection"
	Copy             Verb = "copy"
	UseCompact       Verb = "compact"
	UseGuided        Verb = "guided"
	LookUp           Verb = "look-up"
	Stay             Verb = "stay" // in the present profile
	DiscardDraft     Verb = "discard"
)

// Confirmed is the detail of a change of profile whose effects the cataloguer has seen.
const Confirmed = "confirmed"

// Action is a [Command] as a submit button carries it: "verb:target:detail".
// Only command.go reads or writes the target and the detail.
type Action struct {
	Verb   Verb
	Target string
	Detail string
}

// ParseAction reads what [Action.String] wrote.
func ParseAction(text string) Action {
	verb, rest, _ := strings.Cut(text, ":")
	target, detail, _ := strings.Cut(rest, ":")
	return Action{Verb(verb), target, detail}
}

func (a Action) String() string {
	return strings.TrimRight(string(a.Verb)+":"+a.Target+":"+a.Detail, ":")
}
