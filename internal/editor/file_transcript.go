package editor

import (
	"net/url"

	"claru/internal/dc"
	"claru/internal/msg"
)

// TranscriptChoice returns what follows [ChoicePrefix] for a clash about a file's transcript.
func TranscriptChoice(file dc.FileID) string { return ":" + fileKey(file) }

// ControlID returns the name and id of the control for the text or the language of the file's transcript.
func (r *FileRow) ControlID(control Control) string { return (&Row{Key: r.Key}).ID(control) }

// decodeTranscript reads the same controls as a value's row has.
func (r *FileRow) decodeTranscript(post url.Values) {
	controls := rowReader{&Row{Key: r.Key}, post}
	if text := controls.get(TextControl); text != "" {
		r.Transcript = dc.Transcript{Text: text, Lang: controls.lang()}
	}
	r.Repaired = controls.Repaired
}

// Transcribing is what has just come of the text files that arrived.
type Transcribing struct {
	Taken int
	Notes []msg.Message
}

// Transcribe lets take fill in the transcripts of the form's files.
func (f *Form) Transcribe(take func([]dc.File) (int, []msg.Message)) {
	files := f.keptFiles()
	f.Transcribing.Taken, f.Transcribing.Notes = take(files)
	byID := dc.FilesByID(files)
	for _, row := range f.files {
		if !row.Removed {
			row.Transcript = byID[row.File.ID()].Transcript
		}
	}
}
