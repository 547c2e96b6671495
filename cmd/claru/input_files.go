package main

import (
	"errors"
	"io"
	"io/fs"
	"os"

	"claru/internal/intake"
	"claru/internal/msg"
)

// inputsOf copies standard input and pipes to temporary files, because an input is read more than once.
// The caller must release them, also after an error.
func (c *console) inputsOf(names []string) (inputs []intake.Input, release func(), err error) {
	var copies []string
	release = func() {
		for _, path := range copies {
			_ = os.Remove(path)
		}
	}
	for _, name := range names {
		input := intake.Input{Name: name, Path: name}
		if name == standardStream {
			input.Name = msg.English().Text("input.standard") // it goes into results, and is stored
		} else if info, err := os.Stat(name); err != nil || info.IsDir() || info.Mode().IsRegular() {
			inputs = append(inputs, input)
			continue
		}
		copied, err := os.CreateTemp("", "claru-input-")
		if err != nil {
			return nil, release, err
		}
		copies = append(copies, copied.Name())
		if err := errors.Join(c.copyStream(copied, input), copied.Close()); err != nil {
			return nil, release, err
		}
		inputs = append(inputs, intake.Input{Name: input.Name, Path: copied.Name()})
	}
	return inputs, release, nil
}

func (c *console) copyStream(to io.Writer, input intake.Input) error {
	stream := c.in
	if input.Path != standardStream {
		pipe, err := os.Open(input.Path)
		if err != nil {
			return msg.New("input.cannot-open", msg.Args{Name: input.Name, Detail: causeOf(err)})
		}
		defer pipe.Close()
		stream = interruptible{c.ctx, pipe}
	}
	switch size, err := io.Copy(to, io.LimitReader(stream, intake.MaxBytes+1)); {
	case err != nil:
		return msg.New("input.cannot-open", msg.Args{Name: input.Name, Detail: causeOf(err)})
	case size > intake.MaxBytes:
		return msg.New("input.too-large", msg.Args{Name: input.Name, Count: intake.MaxGigabytes})
	}
	return nil
}

// causeOf leaves out the system call and the path, which may be that of a temporary file.
func causeOf(err error) string {
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		err = failure.Err
	}
	return err.Error()
}
