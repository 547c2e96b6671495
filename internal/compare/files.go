package compare

import (
	"slices"

	"claru/internal/dc"
	"claru/internal/profile"
)

// Past this many files, only what the record itself holds of each is used.
const mostFilesRead = 50

// FindLeftovers finds the values that describe a file which has been removed, and none that the record still has.
func (c *Comparer) FindLeftovers(record dc.Record, removed []dc.File) (findings []Finding) {
	if len(removed) == 0 {
		return nil
	}
	ofRemoved, ofKept := c.TracesOf(removed), c.TracesOf(record.Files)
	for position, v := range record.Values {
		if ofRemoved.Describes(v) && !ofKept.Describes(v) {
			findings = append(findings, Finding{Code: LeftoverCode, Position: position})
		}
	}
	return findings
}

// WithoutFiles returns a record without its files, and without what was read from any file. The rest may be true of another object.
func (c *Comparer) WithoutFiles(record dc.Record) dc.Record {
	traces := c.TracesOf(record.Files)
	record.Files = nil
	record.Values = slices.DeleteFunc(slices.Clone(record.Values), func(v dc.Value) bool { return v.File != "" || traces.Describes(v) })
	return record
}

// TracesOf returns the traces of files, with what their bytes say.
func (c *Comparer) TracesOf(files []dc.File) profile.FileTraces {
	traces := profile.TracesOf(files)
	for _, reading := range c.ReadFiles(files) {
		traces.Add(reading.FileFacts)
	}
	return traces
}

// ReadFiles returns what the first of a record's files say. It passes over any that cannot be read.
func (c *Comparer) ReadFiles(files []dc.File) (readings []profile.FileReading) {
	for _, file := range files[:min(len(files), mostFilesRead)] {
		if reading, err := c.store.Attached.Read(file.SHA256); err == nil {
			readings = append(readings, reading)
		}
	}
	return readings
}
