package catalog

import (
	"io"

	"claru/internal/format"
)

// AddTo adds the record, ready or not, to a file of many in the same format.
func (x Export) AddTo(file *format.File) error { return file.Add(x.Crosswalk.Record, x.options) }

// WriteElement writes the record's XML without its declaration, to go inside another document.
func (x Export) WriteElement(w io.Writer) error {
	return x.Format.WriteElement(w, x.Crosswalk.Record, x.options)
}
