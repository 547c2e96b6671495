package deposit

import (
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"fmt"
	"hash"
	"runtime/debug"
	"slices"
	"strings"
	"sync"
	"time"

	"claru/internal/asset"
	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/exporter"
	"claru/internal/format"
	"claru/internal/msg"
	"claru/internal/publicity"
	"claru/internal/summary"
	"claru/store"
)

// lostFileWait is how soon a file that was not found is looked for again.
const lostFileWait = time.Minute

// checker finds what DRI would get of records, at one moment and under one engine.
type checker struct {
	bundle exporter.Bundle
	files  *asset.Folder
	basis  int64
	now    time.Time
}

func (d *Deposits) newChecker(l *msg.Locale) checker {
	e := d.current.Engine()
	batch, _ := format.Lookup(format.DRIBatch)
	// Force gives the XML of a record that is not ready, which may still be just what was sent.
	bundle := exporter.Bundle{Engine: e, Locale: l, Format: batch, Force: true, Attached: d.store.Attached}
	return checker{bundle: bundle, files: d.store.Attached, basis: basisOf(e), now: d.store.Now()}
}

// build names this program, since another may write the same record differently.
var build = sync.OnceValue(func() string {
	info, _ := debug.ReadBuildInfo()
	return fmt.Sprint(summary.Version, info)
})

// basisOf digests all that a check depends on, other than its record and the time.
func basisOf(e *engine.Engine) int64 {
	h := sha256.New()
	fmt.Fprintf(h, "%s %#v", build(), e.Settings)
	for _, p := range e.Profiles {
		if p.Uploaded() {
			h.Write(p.File())
		}
	}
	return digestOf(h)
}

func digestOf(h hash.Hash) int64 {
	return int64(binary.BigEndian.Uint64(h.Sum(nil))) //nolint:gosec // any 64 bits will do
}

// outdated reports whether a record's stored check must be made again.
func (c checker) outdated(f store.DepositFacts) bool {
	return f.Check.Revision != f.Revision || f.Check.Basis != c.basis || c.expired(f.Check.Expires)
}

func (c checker) expired(expires time.Time) bool { return !expires.IsZero() && !c.now.Before(expires) }

// finding is a check, with what it was made from.
type finding struct {
	store.DepositCheck
	sending     store.Sending
	faults      []string // why it is not ready
	restriction string
}

func (c checker) check(saved store.Saved) (finding, error) {
	found := finding{DepositCheck: store.DepositCheck{Revision: saved.Revision, Basis: c.basis, Collection: saved.CollectionID}}
	approved, isApproved := saved.Approved()
	if !isApproved {
		return found, nil
	}
	// The site's address is left out, or the XML would depend on how its sender reached the site.
	verdict := c.bundle.Judge(exporter.Outgoing(c.bundle.Engine, approved, "", c.bundle.Format))
	var xml strings.Builder
	if err := verdict.Export.Write(&xml); err != nil {
		return found, fmt.Errorf("write record %d: %w", saved.Record.Number, err)
	}
	found.sending = store.Sending{
		Record: saved.Record.Number, Revision: approved.Revision, Collection: approved.CollectionID, Title: verdict.Title(), XML: xml.String(),
	}
	for _, file := range approved.Record.Files {
		found.sending.Files = append(found.sending.Files, file.WithoutTranscript())
	}
	found.sending.Digest = contentDigest(found.sending)
	for _, refusal := range verdict.Refusals {
		found.faults = append(found.faults, refusal.Place+": "+refusal.Text)
	}
	c.checkRestriction(&found, approved.Record)
	c.checkFiles(&found)
	found.Approved, found.Ready = true, len(found.faults) == 0
	found.Collection, found.Digest = approved.CollectionID, found.sending.Digest
	return found, nil
}

func (c checker) checkRestriction(found *finding, record dc.Record) {
	e, l := c.bundle.Engine, c.bundle.Locale
	if !publicity.Restricted(e, record, c.now) {
		return
	}
	standing := publicity.StandingWith(e, record, nil)
	reason, _ := errors.AsType[msg.Message](standing.Obstacle)
	opens := standing.Opens.Format(time.DateOnly)
	found.restriction = l.Format("deposit.embargo", msg.Args{When: opens})
	if standing.Obstacle != nil {
		found.restriction = l.Format(reason.ID, reason.Args)
	}
	h := sha256.New()
	fmt.Fprintf(h, "%q %q %s", reason.ID, reason.Args.Text, opens)
	found.Restriction = digestOf(h)
	if standing.Opens.After(c.now) {
		found.Expires = standing.Opens
	}
}

func (c checker) checkFiles(found *finding) {
	for _, file := range found.sending.Files {
		if !c.files.Holds(file.SHA256) {
			found.faults = append(found.faults, c.bundle.Locale.Format("deposit.file-lost", msg.Args{Name: file.Name}))
			found.Expires = c.now.Add(lostFileWait)
		}
	}
}

// contentDigest stands for exactly what DRI gets. Digests are stored, so this must never give another for the same content.
func contentDigest(s store.Sending) int64 {
	h := sha256.New()
	fmt.Fprintf(h, "%s\x00%s", s.XML, fileList(s))
	return digestOf(h)
}

// fileList is all that DRI gets of a record's files: their bytes, and their places in a batch.
func fileList(s store.Sending) string {
	var lines []string
	for i, path := range exporter.BatchPaths(s.Record, s.Files) {
		lines = append(lines, path+" "+s.Files[i].SHA256)
	}
	slices.Sort(lines)
	return strings.Join(lines, "\n")
}
