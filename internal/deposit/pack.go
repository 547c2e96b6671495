package deposit

import (
	"fmt"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/exporter"
	"claru/internal/msg"
	"claru/store"
)

// The folders of a deposit, beside the batch of the collection itself.
const (
	collectionsFolder = "collections/"
	correctionsFolder = "corrections/"
)

// packing lays out a deposit's zip, and words a step for each part of it.
type packing struct {
	locale  *msg.Locale
	entries []store.DepositEntry
	steps   []string
	minting int
}

func pack(l *msg.Locale, survey *Survey, added []store.Sending, corrections []Correction) *packing {
	p := &packing{locale: l}
	descriptions, batches := map[int64]store.Sending{}, map[int64][]store.Sending{}
	for _, sending := range added {
		if slices.Contains(survey.scope.records, sending.Record) {
			descriptions[sending.Record] = sending
		} else {
			batches[sending.Collection] = append(batches[sending.Collection], sending)
		}
	}
	p.step("deposit.step.sign-in", msg.Args{})
	p.addCollections(survey, descriptions)
	for i, c := range survey.Within {
		folder := ""
		if i > 0 {
			folder = fmt.Sprintf("batch%d/", c.ID)
		}
		p.addBatch(folder, c, batches[c.ID])
	}
	for _, correction := range corrections {
		p.addCorrection(correction)
	}
	for _, sending := range added {
		p.warnOfRestriction(survey, sending)
	}
	for _, correction := range corrections {
		p.warnOfRestriction(survey, correction.Sending)
	}
	if len(added) > 0 {
		p.step("deposit.step.publish", msg.Args{})
	}
	return p
}

func (p *packing) step(id string, args msg.Args) {
	p.steps = append(p.steps, dc.OneLine(p.locale.Format(id, args)))
}

// text gives a line to each step.
func (p *packing) text() string { return strings.Join(p.steps, "\n") }

// addCollections puts each collection before those that sit in it, since DRI needs it first.
func (p *packing) addCollections(survey *Survey, descriptions map[int64]store.Sending) {
	names := map[int64]string{}
	for _, c := range survey.Within {
		names[c.ID] = c.Name
		description, isNew := descriptions[c.Record]
		if !isNew {
			if survey.lacksRecordOf(c) {
				p.step("deposit.step.undescribed", msg.Args{Name: c.Name})
			}
			continue
		}
		args := msg.Args{Name: c.Name, To: names[c.ParentID], Text: p.addXML(collectionsFolder, description)}
		if args.To == "" {
			p.step("deposit.step.collection", args)
		} else {
			p.step("deposit.step.sub-collection", args)
		}
		if len(description.Files) > 0 {
			p.step("deposit.step.cover", msg.Args{Name: c.Name, Text: p.addFilesApart(collectionsFolder, description)})
		}
	}
}

func (p *packing) addBatch(folder string, c store.Collection, sendings []store.Sending) {
	if len(sendings) == 0 {
		return
	}
	var shown, preserved bool
	for _, sending := range sendings {
		p.addXML(folder+exporter.BatchMetadata, sending)
		p.addFiles(folder, sending)
		for _, file := range sending.Files {
			shown, preserved = shown || !file.PreservationOnly, preserved || file.PreservationOnly
		}
	}
	step := p.locale.Format("deposit.step.batch", msg.Args{Name: c.Name, Count: len(sendings), Text: folder + exporter.BatchMetadata})
	if shown {
		step += " " + p.locale.Format("deposit.step.batch.data", msg.Args{Text: folder + exporter.BatchData})
	}
	if preserved {
		step += " " + p.locale.Format("deposit.step.batch.preservation", msg.Args{Text: folder + exporter.BatchPreservation})
	}
	p.steps = append(p.steps, dc.OneLine(step))
}

func (p *packing) addCorrection(c Correction) {
	args := msg.Args{Number: c.Record, Name: c.Title, Text: p.addXML(correctionsFolder, c.Sending)}
	step := p.locale.Format("deposit.step.correction", args)
	switch {
	case c.FilesChanged && len(c.Files) == 0:
		step += " " + p.locale.Text("deposit.step.correction.no-files")
	case c.FilesChanged:
		step += " " + p.locale.Format("deposit.step.correction.files", msg.Args{Text: p.addFilesApart(correctionsFolder, c.Sending)})
	}
	if c.MintsDOI {
		p.minting++
		step += " " + p.locale.Text("deposit.mints")
	}
	p.steps = append(p.steps, dc.OneLine(step))
}

func (p *packing) warnOfRestriction(survey *Survey, s store.Sending) {
	if survey.standingOf(s.Record).restricted {
		p.step("deposit.step.restricted", msg.Args{Number: s.Record, Name: s.Title})
	}
}

func (p *packing) addXML(folder string, s store.Sending) (name string) {
	name = folder + exporter.BatchName(s.Record) + ".xml"
	p.entries = append(p.entries, store.DepositEntry{Name: name, Record: s.Record, XML: s.XML})
	return name
}

func (p *packing) addFiles(folder string, s store.Sending) {
	for i, path := range exporter.BatchPaths(s.Record, s.Files) {
		p.entries = append(p.entries, store.DepositEntry{Name: folder + path, Record: s.Record, File: s.Files[i].SHA256})
	}
}

// addFilesApart gives a folder of their own to files that are attached by hand.
func (p *packing) addFilesApart(parent string, s store.Sending) (folder string) {
	folder = parent + exporter.BatchName(s.Record) + "/"
	p.addFiles(folder, s)
	return folder
}
