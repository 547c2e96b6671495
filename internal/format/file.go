package format

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"claru/internal/dc"
)

// frame is the text before, between and after the records of a file.
type frame struct {
	start, between, end string
	member              func(dc.Record, Options) []Line
}

func xmlFrame(root, header string, body func(dc.Record) []Line, member string) frame {
	return frame{
		start: xmlDeclaration + "\n<" + root + " " + header + ">\n",
		end:   "</" + root + ">\n",
		member: func(record dc.Record, _ Options) []Line {
			return indented(xmlRoot(member, "", body(record)))
		},
	}
}

// File streams records into one file.
type File struct {
	format Format
	out    *bufio.Writer // keeps its first error
	count  int
}

// Many starts a file. Unless the format has ManyRecords, it takes only one record.
func (f Format) Many(w io.Writer) *File {
	if f.frame.member == nil {
		f.frame.member = f.lines
	}
	file := &File{format: f, out: bufio.NewWriter(w)}
	_, _ = file.out.WriteString(f.frame.start)
	return file
}

// Add writes the next record.
func (f *File) Add(record dc.Record, options Options) error {
	if f.format.Packing != Unpacked {
		return errPacked
	}
	if f.count > 0 && !f.format.ManyRecords {
		return fmt.Errorf("format: a file of %s holds one record", f.format.Name)
	}
	f.count++
	if f.count > 1 {
		_, _ = f.out.WriteString(f.format.frame.between + "\n")
	}
	// The last line is left open, since what ends it depends on whether another record follows.
	_, err := f.out.WriteString(strings.TrimSuffix(joinLines(f.format.frame.member(record, options)), "\n"))
	return err
}

// Close ends the file, which is not complete without it. It does not close the writer.
func (f *File) Close() error {
	if f.count > 0 {
		_ = f.out.WriteByte('\n')
	}
	_, _ = f.out.WriteString(f.format.frame.end)
	return f.out.Flush()
}
