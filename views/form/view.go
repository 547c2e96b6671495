// Package form renders the cataloguing form from a profile.
package form

import (
	"maps"
	"net/url"
	"strconv"
	"time"

	"claru/internal/dc"
	"claru/internal/editor"
	"claru/internal/format"
	"claru/internal/profile"
	"claru/internal/publicity"
	"claru/internal/route"
	"claru/internal/ui"
)

// View is all that the form's page shows.
type View struct {
	Form     *editor.Form
	Advice   []profile.Advice // about Form.Record()
	Remarks  []Remark
	Preview  []format.Line
	LeftOut  []profile.LeftOut // of the previewed file
	Supplied []dc.Value        // what the system adds to the previewed file

	Positioned []dc.File // the originals that are marked public and hold a GPS position

	Downloads []format.Format
	Profiles  profile.Set
	Walk      Walk
	WalkQuery url.Values // keeps the walk in the address of the draft
	Drafts    []ui.Draft // the person's other unsaved work on this record

	Sources        func(*profile.Field) []Source // if nil, nothing is suggested
	Found          Found
	Collections    []string
	NextIdentifier string // what saving would give a new record

	MaxFormBytes int // past this the server would refuse the form, so its script does not send it
	MaxFileBytes int64
	Stencils     *Stencils // without them, all markup is made afresh

	Posted bool // the page answers a press of one of the form's buttons

	Keeping
	Obstacle Obstacle
	Move     ui.Crosswalk // a change of profile that waits for an answer
}

// Keeping says whether what is typed in the form is safe on the server.
type Keeping struct {
	UpToDate bool      // the catalogue holds all that the form does
	KeptAt   time.Time // when the form's draft was kept
	NotKept  bool      // the draft could not be written
}

// Obstacle says why the form came back unsaved. The zero value says that it did not.
type Obstacle struct {
	Reason   string
	ResentAs int64 // the record that this form has already created
	Clash    Clash
	// RemovedCollection names the form's collection, if that has been removed since the form was opened.
	RemovedCollection string
	Disclosure        []publicity.Item // what saving would show that is hidden now

	// The answers so far: a choice for each question, and whether each item may be shown.
	Choices  map[string]string
	Shown    map[string]bool
	Repeated bool // the questions are shown again after some other button, which keeps the focus
}

func (o Obstacle) asks() bool {
	return o.Clash.exists() || o.RemovedCollection != "" || len(o.Disclosure) > 0
}

// Clash holds the values of someone else who changed the same fields.
type Clash struct {
	Author      string
	Revision    int64
	Fields      map[*profile.Field][]dc.Value
	Transcripts []TranscriptClash
	// The name of the collection and the id of the profile that they moved the record to, where the form has another.
	Collection, Profile *string
}

// TranscriptClash holds two people's transcripts of a file. One is empty if they deleted it, or removed the file.
type TranscriptClash struct {
	File         dc.FileID
	Mine, Theirs dc.Transcript
}

func (c Clash) exists() bool {
	return len(c.Fields)+len(c.Transcripts) > 0 || c.Collection != nil || c.Profile != nil
}

// DraftOfParameter names the record in a draft's address, so that the address still works after the draft is saved.
const DraftOfParameter = "of"

func (p *page) draftPath() string {
	query := url.Values{}
	maps.Copy(query, p.WalkQuery)
	if number := p.Form.Number(); number != 0 {
		query.Set(DraftOfParameter, strconv.FormatInt(number, 10))
	}
	if first := p.Form.Earlier.First; first != "" {
		query.Set(ui.FirstFormParameter, first)
	}
	return p.Form.WithPins(route.WithQuery(route.Draft.Path(p.Form.Token), query))
}
