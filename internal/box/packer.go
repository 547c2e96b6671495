package box

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"os"

	"claru/internal/asset"
	"claru/internal/intake"
	"claru/internal/msg"
)

// packer stores files, and lists what became of each.
type packer struct {
	files    *asset.Folder
	maxBytes int64
	room     int
	arrivals []Arrival
}

func (p *packer) put(ctx context.Context, name string, content io.Reader) error {
	if len(p.arrivals) >= p.room {
		return ErrFull
	}
	checksum, err := p.files.Put(ctx, content, p.maxBytes)
	switch {
	case errors.Is(err, asset.ErrEmpty):
		p.refuse(name, msg.New("upload.empty", msg.Args{Name: name}))
	case errors.Is(err, asset.ErrTooLarge):
		p.refuse(name, msg.New("box.too-large", msg.Args{Name: name}))
	case err != nil:
		return err
	default:
		p.arrivals = append(p.arrivals, Arrival{Path: name, SHA256: checksum})
	}
	return nil
}

func (p *packer) refuse(name string, reason msg.Message) {
	p.arrivals = append(p.arrivals, Arrival{Path: name, Refusal: reason})
}

// putZip keeps a zip in a folder while it is unpacked, since its list of files is at its end.
func (p *packer) putZip(ctx context.Context, name string, content io.Reader, dir string) error {
	zip, err := os.CreateTemp(dir, "zip")
	if err != nil {
		return err
	}
	defer os.Remove(zip.Name())
	_, err = io.Copy(zip, io.LimitReader(content, intake.MaxBytes+1))
	if err := errors.Join(err, zip.Close()); err != nil {
		return err
	}
	return p.putAll(ctx, intake.Input{Name: name, Path: zip.Name()})
}

func (p *packer) putInputs(ctx context.Context, inputs []intake.Input) error {
	for _, input := range inputs {
		if err := p.putAll(ctx, input); err != nil {
			return err
		}
	}
	return nil
}

func (p *packer) putAll(ctx context.Context, input intake.Input) error {
	err := intake.EachFileIn(input, func(file *intake.File) error { return p.putFile(ctx, file) })
	if reason, unreadable := errors.AsType[msg.Message](err); unreadable && !errors.Is(err, ErrFull) {
		p.refuse(input.Name, reason)
		return nil
	}
	return err
}

// putFile lets one damaged file of a zip cost only itself.
func (p *packer) putFile(ctx context.Context, file *intake.File) error {
	content, err := file.Open()
	if err == nil {
		defer content.Close()
		err = p.put(ctx, file.Name, content)
	}
	_, fromDisk := errors.AsType[*fs.PathError](err)
	if err == nil || fromDisk || errors.Is(err, ErrFull) || ctx.Err() != nil {
		return err
	}
	reason, worded := errors.AsType[msg.Message](err)
	if !worded {
		reason = msg.New("input.cannot-open", msg.Args{Name: file.Name, Detail: err.Error()})
	}
	p.refuse(file.Name, reason)
	return nil
}
