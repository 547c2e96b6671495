package thesaurus

import (
	"bufio"
	"context"
	"encoding/gob"
	"errors"
	"hash/crc32"
	"io"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"

	"claru/internal/msg"
)

const (
	heapCount   = 64
	maxWordings = 100      // of one resource, which should have one
	maxHeap     = 32 << 20 // bytes of wordings in memory at once
)

// mention is either a concept's use of a resource, or that resource's wording.
type mention struct {
	Resource string
	Wording  Label

	Concept string
	Role    role
	File    string
	Line    int
}

// resources pairs concepts with their SKOS-XL labels, and with notes that are written the same way.
// The two halves can be anywhere in the graph, so they wait on disk, in heaps small enough to pair in memory.
type resources struct {
	folder string
	heaps  [heapCount]*heap
}

type heap struct {
	file    *os.File
	buffer  *bufio.Writer
	encoder *gob.Encoder
	size    int // of its wordings
}

func (r *resources) isEmpty() bool { return r.folder == "" }

func (r *resources) add(resource string, m mention) error {
	h, err := r.heapOf(resource)
	if err != nil {
		return noRoom(err)
	}
	if m.Role == noRole {
		const overhead = 64
		h.size += overhead + len(resource) + len(m.Wording.Text) + len(m.Wording.Lang)
	}
	if h.size > maxHeap {
		return msg.New("thesaurus.many-resources", msg.Args{})
	}
	m.Resource = resource
	return noRoom(h.encoder.Encode(m))
}

func (r *resources) heapOf(resource string) (*heap, error) {
	if r.isEmpty() {
		folder, err := os.MkdirTemp("", "claru-thesaurus-")
		if err != nil {
			return nil, err
		}
		r.folder = folder
	}
	i := int(crc32.ChecksumIEEE([]byte(resource)) % heapCount)
	if r.heaps[i] == nil {
		file, err := os.Create(filepath.Join(r.folder, strconv.Itoa(i)))
		if err != nil {
			return nil, err
		}
		buffer := bufio.NewWriter(file)
		r.heaps[i] = &heap{file: file, buffer: buffer, encoder: gob.NewEncoder(buffer)}
	}
	return r.heaps[i], nil
}

// join gives take each use of a resource, with that resource's wordings.
func (r *resources) join(ctx context.Context, take func(use mention, wordings []Label) error) error {
	for _, h := range r.heaps {
		if h == nil {
			continue
		}
		wordings := map[string][]Label{}
		err := h.each(ctx, func(m mention) error {
			known := wordings[m.Resource]
			if m.Role != noRole || slices.Contains(known, m.Wording) {
				return nil
			}
			if len(known) == maxWordings {
				return msg.New("thesaurus.many-resources", msg.Args{})
			}
			wordings[m.Resource] = append(known, m.Wording)
			return nil
		})
		if err != nil {
			return err
		}
		err = h.each(ctx, func(m mention) error {
			if m.Role == noRole {
				return nil
			}
			return take(m, wordings[m.Resource])
		})
		if err != nil {
			return err
		}
	}
	return nil
}

func (h *heap) each(ctx context.Context, take func(mention) error) error {
	if err := h.buffer.Flush(); err != nil {
		return noRoom(err)
	}
	decoder := gob.NewDecoder(io.NewSectionReader(h.file, 0, math.MaxInt64))
	for ctx.Err() == nil {
		var m mention
		err := decoder.Decode(&m)
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err != nil {
			return noRoom(err)
		}
		if err := take(m); err != nil {
			return err
		}
	}
	return ctx.Err()
}

func (r *resources) close() {
	for _, h := range r.heaps {
		if h != nil {
			_ = h.file.Close() // nothing in it is wanted now
		}
	}
	if !r.isEmpty() {
		_ = os.RemoveAll(r.folder)
	}
}

func noRoom(err error) error {
	if err == nil {
		return nil
	}
	return msg.New("thesaurus.no-room", msg.Args{Detail: err.Error()})
}
