package engine

import (
	"bytes"
	"io"
	"path"
	"regexp"
	"strings"

	"claru/internal/dctap"
	"claru/internal/format"
	"claru/internal/format/source"
	"claru/internal/msg"
	"claru/internal/profile"
)

// profileFileStart knows a profile file that was saved under another ending, as Notepad does.
var profileFileStart = regexp.MustCompile(`^\x{FEFF}?(?:\s*(?:#.*|---)\r?\n)*\s*(?:id|name|extends):\s`)

// ReadProfile reads a profile file or a DCTAP spreadsheet, and says what it assumed. It stores nothing.
// The name is for a spreadsheet's profile, and may be empty. Every fault of the file is a [msg.Message].
func ReadProfile(filename string, r io.Reader, name string) (*profile.Profile, []msg.Message, error) {
	const limit = profile.MaxFileMegabytes << 20
	file, err := io.ReadAll(io.LimitReader(r, limit+1))
	switch ending := strings.ToLower(path.Ext(filename)); {
	case err != nil:
		return nil, nil, err
	case len(file) > limit:
		return nil, nil, msg.New("profile-fault.large", msg.Args{Count: profile.MaxFileMegabytes})
	case ending != ".yaml" && ending != ".yml" && !profileFileStart.Match(file):
		return dctap.Read(filename, bytes.NewReader(file), name, isFormat)
	}
	file, err = io.ReadAll(source.Open(filename, bytes.NewReader(file)))
	if err != nil {
		return nil, nil, err
	}
	p, err := profile.Read(file, isFormat)
	if err != nil || name == "" || name == p.Name.English {
		return p, nil, err
	}
	return p, []msg.Message{msg.New("profile.name-unused", msg.Args{Text: name})}, nil
}

func isFormat(name string) bool {
	_, known := format.Lookup(name)
	return known
}

// ReadProfileFile reads a profile file that is already UTF-8, such as a stored one.
func ReadProfileFile(file []byte) (*profile.Profile, error) { return profile.Read(file, isFormat) }
