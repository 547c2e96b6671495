package backup

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"sync"
	"sync/atomic"

	"claru/internal/wholefile"
)

// keptState is a value that outlasts a restart in a file of its own. It is not in the database, because it is true of
// this data folder alone: a catalogue that is restored for a trial must not write over the real one's copies.
type keptState[T any] struct {
	path    string
	writing sync.Mutex
	value   atomic.Pointer[T] // so that a page never waits for the disk
}

func (k *keptState[T]) load() error {
	data, err := os.ReadFile(k.path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	if err != nil {
		return err
	}
	var value T
	if err := json.Unmarshal(data, &value); err != nil {
		return fmt.Errorf("read %s: %w", k.path, err)
	}
	k.value.Store(&value)
	return nil
}

func (k *keptState[T]) get() (value T) {
	if held := k.value.Load(); held != nil {
		return *held
	}
	return value
}

// change takes effect even if it cannot be written down, so that a full disk does not make work be done again and again.
func (k *keptState[T]) change(edit func(*T)) error {
	k.writing.Lock()
	defer k.writing.Unlock()
	value := k.get()
	edit(&value)
	k.value.Store(&value)
	return wholefile.Write(k.path, wholefile.Options{Private: true, Overwrite: true}, func(w io.Writer) error {
		return json.NewEncoder(w).Encode(value)
	})
}
