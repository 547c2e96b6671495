package importer

import (
	"context"
	"sync/atomic"
	"time"

	"claru/internal/intake/staging"
	"claru/internal/msg"
	"claru/store"
)

// usualPatience is the [Importer.Patience] of a new importer.
const usualPatience = 5 * time.Second

// Preview reads an upload in the background. If that outlasts the importer's patience, ask again.
func (i *Importer) Preview(ctx context.Context, upload *staging.Upload) (Reading, error) {
	r, joined := i.readings.begin(ctx, upload, false, func(ctx context.Context, records *atomic.Int64) (Reading, error) {
		preview, err := i.preview(ctx, upload.Inputs(), upload.Choices, records)
		return Reading{Preview: preview}, err
	})
	patience := i.Patience
	if joined {
		patience = min(patience, time.Second) // it is known to be long
	}
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	result, err := r.await(ctx)
	if result.Finished || err != nil {
		i.readings.forget(upload.Token, r) // the next preview must see the catalogue as it is then
	}
	return result, err
}

// Start reads an upload again, and imports it if that would do what was shown. [Importer.Preview] tells the rest,
// unless a job is returned. The zero seal is a program's, which has seen no page, and waits however long it takes.
func (i *Importer) Start(ctx context.Context, owner store.User, upload *staging.Upload, shown Seal) (job int64, err error) {
	r, _ := i.readings.begin(ctx, upload, true, func(ctx context.Context, records *atomic.Int64) (Reading, error) {
		return i.startAsShown(ctx, owner, upload, shown, records)
	})
	if shown != (Seal{}) {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, i.Patience)
		defer cancel()
	}
	result, err := r.await(ctx)
	if result.Job != 0 || err != nil {
		i.readings.forget(upload.Token, r)
	}
	return result.Job, err
}

func (i *Importer) startAsShown(ctx context.Context, owner store.User, upload *staging.Upload, shown Seal, records *atomic.Int64) (result Reading, err error) {
	// The second of two clicks must find the first one's job, and not take its records for a change to the catalogue.
	latest, err := i.Uploads().Find(owner.ID, upload.Token)
	if err != nil {
		return result, err
	}
	if latest.Job != 0 {
		return Reading{Job: latest.Job}, nil
	}
	result.Preview, err = i.As(owner.Name).preview(ctx, upload.Inputs(), upload.Choices, records)
	switch now, fromPage := result.Preview.Seal, shown != (Seal{}); {
	case err != nil:
	case fromPage && shown.Choices != now.Choices:
		result.Outdated = msg.New("import.choices-changed", msg.Args{})
	case fromPage && shown.Effects != now.Effects:
		result.Outdated = msg.New("import.catalogue-changed", msg.Args{})
	case result.Preview.CanStart():
		result.Job, err = i.startUpload(ctx, owner, upload, result.Preview.Survey)
	}
	return result, err
}

// Progress says how far an upload has been read, without waiting. One that is not being read counts as finished.
func (i *Importer) Progress(upload *staging.Upload) Reading {
	if r := i.readings.find(upload.Token); r != nil {
		return r.progress()
	}
	return Reading{Finished: true}
}

// StopReading returns once the upload is no longer being read. Its import may have started by then.
func (i *Importer) StopReading(upload *staging.Upload) {
	if r := i.readings.find(upload.Token); r != nil {
		r.cancel()
		<-r.done
		i.readings.forget(upload.Token, r)
	}
}

// Close stops all reading of uploads. It must come before the jobs are closed.
func (i *Importer) Close() { i.readings.close() }
