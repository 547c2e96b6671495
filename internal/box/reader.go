package box

import (
	"claru/internal/asset"
	"claru/internal/intake/staging"
	"claru/internal/profile"
)

// reader reads each stored file once. A file is known by its checksum, so what it says never changes.
type reader struct {
	folder *asset.Folder
	known  map[string]profile.FileReading
}

func newReader(files *asset.Folder) reader {
	return reader{folder: files, known: map[string]profile.FileReading{}}
}

func (r reader) read(checksum string) (profile.FileReading, error) {
	if reading, known := r.known[checksum]; known && r.folder.Holds(checksum) {
		return reading, nil
	}
	reading, err := r.folder.Read(checksum)
	if err == nil {
		r.known[checksum] = reading
	}
	return reading, err
}

// reader returns one that knows what the box's earlier previews read, and a function that keeps what it adds.
// If that cannot be loaded or kept, the files are only read again.
func (b *Box) reader(files *asset.Folder) (r reader, keep func()) {
	r = newReader(files)
	if staging.Load(b.dir, readingsName, &r.known) != nil {
		r = newReader(files)
	}
	before := len(r.known)
	return r, func() {
		if len(r.known) > before {
			_ = staging.Save(b.dir, readingsName, &r.known)
		}
	}
}
