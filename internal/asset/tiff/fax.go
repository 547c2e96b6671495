package tiff

import (
	"errors"
	"io"
	"sort"
)

// fax decodes the codes of ITU-T T.4 and T.6. golang.org/x/image/ccitt lacks Group 3's two-dimensional rows, and stops
// at the first fault, which a fax that came down a telephone line often has.
type fax struct {
	source      io.ByteReader
	width       int
	compression int
	mixed       bool // each Group 3 row says whether it is coded against the one above

	held, count byte // the byte being read, and how many of its bits are left
	zeros       int  // how many of the last bits were zero

	// A row is the places where its colour changes, starting from white.
	above, changes []int
}

// endOfLineZeros, and then a one, come before each Group 3 row and nowhere else.
const endOfLineZeros = 11

var errBadCode = errors.New("a fax code is wrong")

// readRow sets the bits of the black pixels.
func (f *fax) readRow(row []byte) error {
	f.above, f.changes = f.changes, f.above[:0]
	var err error
	switch f.compression {
	case faxRuns:
		f.count = 0 // each row starts a byte
		err = f.readRuns()
	case faxGroup3:
		err = f.readGroup3()
	case faxGroup4:
		err = f.readAgainstAbove()
	}
	clear(row)
	for i := 0; i < len(f.changes); i += 2 {
		for x, end := f.changes[i], f.changeAt(f.changes, i+1); x < end; x++ {
			row[x/8] |= 0x80 >> (x % 8)
		}
	}
	return err
}

// readGroup3 repeats the row above in place of a garbled one, as a fax machine does.
func (f *fax) readGroup3() error {
	for ended := false; !ended; {
		zeros := f.zeros
		bit, err := f.readBit()
		if err != nil {
			return err
		}
		ended = bit == 1 && zeros >= endOfLineZeros
	}
	read := f.readRuns
	if f.mixed {
		alone, err := f.readBit()
		if err != nil {
			return err
		}
		if alone == 0 {
			read = f.readAgainstAbove
		}
	}
	err := read()
	if errors.Is(err, errBadCode) {
		f.changes = append(f.changes[:0], f.above...)
		return nil
	}
	return err
}

func (f *fax) readRuns() (err error) {
	for x := 0; x < f.width && err == nil; {
		x, err = f.readRun(x)
	}
	return err
}

// readRun reads a run of the present colour that starts at x, and returns its end.
func (f *fax) readRun(x int) (int, error) {
	for {
		length, err := f.readCode(runCodes[len(f.changes)%2])
		if err != nil {
			return x, err
		}
		x += length
		if length < makeUpStep || x > f.width {
			return x, f.change(x)
		}
	}
}

func (f *fax) readAgainstAbove() error {
	for x := -1; x < f.width; {
		mode, err := f.readCode(modeCodes)
		if err != nil {
			return err
		}
		// The next change above to the other colour, which T.4 calls b1.
		next := sort.SearchInts(f.above, x+1)
		next += (next + len(f.changes)) % 2
		switch mode {
		case passMode:
			x = f.changeAt(f.above, next+1)
		case horizontalMode:
			x, err = f.readRun(max(x, 0))
			if err == nil {
				x, err = f.readRun(x)
			}
		default:
			to := f.changeAt(f.above, next) + mode - straightBelow
			if to < max(x, 0) {
				return errBadCode
			}
			x, err = to, f.change(to)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (f *fax) changeAt(changes []int, i int) int {
	if i < len(changes) {
		return changes[i]
	}
	return f.width
}

func (f *fax) change(x int) error {
	switch last := len(f.changes) - 1; {
	case x > f.width:
		return errBadCode
	case last >= 0 && f.changes[last] == x: // two at one place are none
		f.changes = f.changes[:last]
	default:
		f.changes = append(f.changes, x)
	}
	return nil
}

func (f *fax) readCode(table codeTable) (int, error) {
	for code := 1; code < 1<<longestCode; {
		bit, err := f.readBit()
		if err != nil {
			return 0, err
		}
		code = code<<1 | bit
		if value, found := table[code]; found {
			return value, nil
		}
		if f.zeros >= endOfLineZeros {
			break
		}
	}
	return 0, errBadCode
}

func (f *fax) readBit() (int, error) {
	if f.count == 0 {
		next, err := f.source.ReadByte()
		if err != nil {
			return 0, err
		}
		f.held, f.count = next, 8
	}
	f.count--
	if f.held>>f.count&1 == 1 {
		f.zeros = 0
		return 1, nil
	}
	f.zeros++
	return 0, nil
}
