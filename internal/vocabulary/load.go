package vocabulary

import (
	"cmp"
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/job"
	"claru/internal/msg"
	"claru/internal/thesaurus"
	"claru/store"
)

// LoadTitle is the id of the title of a job that loads a vocabulary.
const LoadTitle = "library.load.title"

// Loading asks for a file to be loaded. A name or scheme that is left empty is that of the vocabulary
// that it replaces, or else what the file says of itself. A new edition may also leave out the fields.
type Loading struct {
	Name, Scheme string
	Fields       []dc.Term
	Replaces     int64 // the vocabulary of which this is a new edition, if any
	ReplacesSame bool  // it is a new edition of any with the same scheme, and the same name or file

	FileName string
	File     io.Reader

	Author string
	Token  string // the form that asks for it, if any
}

// Load starts a job that loads a vocabulary. It has done with the file when it returns.
func (l *Library) Load(ctx context.Context, asked Loading) (job.Started, error) {
	load, err := l.prepare(ctx, asked)
	if err != nil {
		return job.Started{}, err
	}
	return l.jobs.Start(ctx, load.task())
}

// Loaded is what came of loading a file.
type Loaded struct {
	Vocabulary Vocabulary
	Entries    int           // as a printed thesaurus would have them: one for each concept, and for each different other label
	Replaced   bool          // it is a new edition
	Notes      []msg.Message // what was assumed or passed over, and the terms in use that were dropped
}

// LoadNow runs the job of [Library.Load] to its end.
func (l *Library) LoadNow(ctx context.Context, asked Loading) (Loaded, error) {
	load, err := l.prepare(ctx, asked)
	if err != nil {
		return Loaded{}, err
	}
	_, err = l.jobs.Run(ctx, load.task())
	if errors.Is(err, store.ErrStopped) {
		err = msg.New("library.load.stopped", msg.Args{})
	}
	return load.result, err
}

func (l *Library) prepare(ctx context.Context, asked Loading) (*load, error) {
	asked.FileName = filepath.Base(asked.FileName)
	asked.Name, asked.Scheme = dc.OneLine(asked.Name), dc.OneLine(asked.Scheme)
	old, err := l.admit(ctx, asked)
	if err != nil {
		return nil, err
	}
	file, err := os.CreateTemp("", "claru-vocabulary-")
	if err != nil {
		return nil, err
	}
	// Where an open file can lose its name, not even a crash leaves it behind.
	_ = os.Remove(file.Name())
	ld := &load{library: l, asked: asked, title: cmp.Or(asked.Name, old.Name, asked.FileName), file: file}
	if ld.size, err = io.Copy(file, asked.File); err != nil {
		return nil, errors.Join(err, ld.close(ctx, ""))
	}
	return ld, nil
}

// admit refuses what can be refused before the file is read, and returns the vocabulary that is known to be replaced, if any.
func (l *Library) admit(ctx context.Context, asked Loading) (Vocabulary, error) {
	all, err := l.All(ctx)
	if err != nil {
		return Vocabulary{}, err
	}
	old := asked.replaced(all, thesaurus.Summary{})
	switch {
	case asked.Replaces != 0 && old.ID == 0:
		return old, store.ErrNotFound
	case asked.Replaces == 0 && len(asked.Fields) == 0:
		return old, errNoFields
	}
	// A form that is sent twice leads to its first job, which has taken the name.
	repeated, err := l.store.HasJobFor(ctx, asked.Token)
	if err != nil || repeated {
		return old, err
	}
	return old, asked.checkName(all, old)
}

// load is one file on its way in.
type load struct {
	library *Library
	asked   Loading
	title   string
	file    *os.File // a copy, since an upload is gone when its request ends
	size    int64

	edition store.Edition // once it has one
	result  Loaded
}

func (ld *load) task() job.Task {
	return job.Task{
		Title:  msg.New(LoadTitle, msg.Args{Name: ld.title}),
		Author: ld.asked.Author, Token: ld.asked.Token, Kind: job.Outside,
		Work: ld.work, Close: ld.close,
	}
}

func (ld *load) work(ctx context.Context, run *job.Run) error {
	bench, err := ld.library.store.Editions().Workbench(ctx)
	if err != nil {
		return err
	}
	defer bench.Close()
	summary, err := thesaurus.Read(ctx, ld.asked.FileName, ld.file, ld.size, func(piece thesaurus.Concept) error {
		return bench.AddPiece(ctx, piece)
	})
	if err != nil {
		return err
	}
	made := assembly{bench: bench}
	if err := made.run(ctx); err != nil {
		return err
	}
	if made.concepts == 0 {
		return msg.New("library.load.empty", msg.Args{Name: ld.asked.FileName})
	}
	references, err := bench.CountOtherLabels(ctx)
	if err != nil {
		return err
	}
	ld.result.Entries = made.concepts + references
	if err := ld.fill(ctx, run, made); err != nil {
		return err
	}
	return ld.bringIntoUse(ctx, run, made, summary)
}

// fill copies the workbench into a new edition. The job's steps are concepts, counted off in step with the rows.
// The last is left until the edition is in use, so that a job that is cut short shows whether it got that far.
func (ld *load) fill(ctx context.Context, run *job.Run, made assembly) (err error) {
	editions := ld.library.store.Editions()
	if err := ld.library.Sweep(ctx); err != nil {
		return err
	}
	if ld.edition, err = editions.Begin(ctx, run.ID()); err != nil {
		return err
	}
	if _, err := run.Save(ctx, store.Progress{Found: made.concepts}); err != nil {
		return err
	}
	var rows, counted int
	for portion, err := range made.bench.Portions(ctx, ld.edition) {
		if err != nil {
			return err
		}
		rows = min(rows+portion.Rows, made.rows)
		reached := int(int64(made.concepts-1) * int64(rows) / int64(made.rows))
		if err := run.Write(ctx, portion.Write, store.Progress{Done: reached - counted}); err != nil {
			return err
		}
		counted = reached
	}
	if err := paced(ctx, editions.CompactSome); err != nil {
		return err
	}
	_, err = run.Save(ctx, store.Progress{Done: made.concepts - 1 - counted})
	return err
}

func (ld *load) bringIntoUse(ctx context.Context, run *job.Run, made assembly, summary thesaurus.Summary) error {
	l, asked := ld.library, ld.asked
	all, err := l.All(ctx)
	if err != nil {
		return err
	}
	old := asked.replaced(all, summary)
	if err := l.checkLikeness(ctx, old, ld.edition, made.concepts); err != nil {
		return err
	}
	var dropped []store.DroppedTerm
	var inUse []DroppedTerm
	if old.ID != 0 {
		if dropped, inUse, err = l.droppedBy(ctx, old, ld.edition); err != nil {
			return err
		}
	}
	ld.result.Replaced, ld.result.Notes = old.ID != 0, summary.Notes
	for _, term := range inUse {
		ld.result.Notes = append(ld.result.Notes, msg.New("library.load.dropped", msg.Args{Text: term.Label, Count: term.Records}))
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	// From here on it is too late to stop.
	ctx = context.WithoutCancel(ctx)
	id, err := ld.put(ctx, cmp.Or(asked.Replaces, old.ID), made, summary, dropped)
	if errors.Is(err, store.ErrNotFound) {
		return msg.New("library.load.removed", msg.Args{})
	}
	if err != nil {
		return err
	}
	l.changed()
	if _, err := run.Save(ctx, store.Progress{Done: 1}); err != nil && !errors.Is(err, store.ErrStopped) {
		return err
	}
	if ld.result.Vocabulary, err = l.One(ctx, id); err != nil {
		return err
	}
	notes := make([]store.JobNote, len(ld.result.Notes))
	for i, note := range ld.result.Notes {
		notes[i] = store.JobNote{File: asked.FileName, Message: note, Count: 1}
	}
	return l.store.JobNotes().Add(ctx, run.ID(), notes)
}

// put stores the vocabulary. It reads the details afresh, since someone may have changed them during the load.
func (ld *load) put(ctx context.Context, id int64, made assembly, summary thesaurus.Summary, dropped []store.DroppedTerm) (int64, error) {
	l, asked := ld.library, ld.asked
	l.naming.Lock()
	defer l.naming.Unlock()
	all, err := l.All(ctx)
	if err != nil {
		return 0, err
	}
	old, _ := withID(all, id)
	if err := asked.checkName(all, old); err != nil {
		return 0, err
	}
	next := store.Vocabulary{
		ID: id, Edition: ld.edition, File: asked.FileName, Fields: distinct(asked.Fields),
		Name: cmp.Or(asked.Name, old.Name, defaultName(all, summary.Title, asked.FileName)), Scheme: cmp.Or(asked.Scheme, old.Scheme, summary.Scheme),
		Concepts: made.concepts, OtherLabels: made.otherLabels, Places: made.places,
	}
	if len(next.Fields) == 0 {
		next.Fields = old.Fields
	}
	return l.store.Vocabularies().Put(ctx, next, dropped)
}

// replaced returns the vocabulary of which the file is a new edition, or the zero one.
func (asked Loading) replaced(all []Vocabulary, summary thesaurus.Summary) Vocabulary {
	for _, v := range all {
		if v.ID == asked.Replaces || asked.Replaces == 0 && asked.ReplacesSame && asked.isSame(v, summary) {
			return v
		}
	}
	return Vocabulary{}
}

// isSame reports whether the file has a vocabulary's scheme, and its name or else its file's name.
func (asked Loading) isSame(v Vocabulary, summary thesaurus.Summary) bool {
	switch {
	case asked.Scheme != "" && !strings.EqualFold(asked.Scheme, v.Scheme):
		return false
	case asked.Name != "":
		return strings.EqualFold(asked.Name, v.Name)
	case asked.FileName == v.File:
		// Two unrelated lists may both be called terms.csv.
		return cmp.Or(asked.Scheme, summary.Scheme) != "" || slices.ContainsFunc(asked.Fields, v.Serves)
	}
	// The files of one gazetteer, such as its towns and its baronies, may share a title.
	return v.Places == 0 && strings.EqualFold(dc.OneLine(summary.Title), v.Name)
}

// close clears away whichever edition is now out of use.
func (ld *load) close(ctx context.Context, _ store.JobState) error {
	_ = ld.file.Close()
	_ = os.Remove(ld.file.Name())
	if ld.edition == 0 {
		return nil
	}
	// The job has done what it did whether or not this works, and the next sweep takes what this one leaves.
	_ = ld.library.store.Editions().End(ctx, ld.edition)
	_ = ld.library.Sweep(ctx)
	return nil
}
