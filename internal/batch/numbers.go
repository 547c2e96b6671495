package batch

import (
	"encoding/base64"
	"encoding/binary"
	"errors"
	"maps"
	"math"
	"slices"
)

// PackNumbers writes a set of records' numbers in little more than a character each, to go in a form.
func PackNumbers(numbers []int64) string {
	var packed []byte
	var previous int64
	for _, number := range slices.Compact(slices.Sorted(slices.Values(numbers))) {
		packed, previous = binary.AppendUvarint(packed, uint64(number-previous)), number
	}
	return base64.RawURLEncoding.EncodeToString(packed)
}

var errDamagedNumbers = errors.New("the list of records is damaged")

// UnpackNumbers reads what [PackNumbers] wrote. The numbers are above zero, and rise.
func UnpackNumbers(text string) (numbers []int64, err error) {
	packed, err := base64.RawURLEncoding.DecodeString(text)
	if err != nil {
		return nil, err
	}
	for number := int64(0); len(packed) > 0; {
		gap, size := binary.Uvarint(packed)
		if size <= 0 || gap == 0 || gap > math.MaxInt32 {
			return nil, errDamagedNumbers
		}
		number += int64(gap)
		numbers = append(numbers, number)
		packed = packed[size:]
	}
	return numbers, nil
}

// PackRevisions writes the revision of each of some records, to go in a form beside [PackNumbers] of the same records.
func PackRevisions(revisions map[int64]int64) string {
	var packed []byte
	for _, number := range slices.Sorted(maps.Keys(revisions)) {
		packed = binary.AppendUvarint(packed, uint64(revisions[number]))
	}
	return base64.RawURLEncoding.EncodeToString(packed)
}

// UnpackRevisions reads what [PackRevisions] wrote for the records with the given numbers, which rise. No text gives none.
func UnpackRevisions(text string, numbers []int64) (map[int64]int64, error) {
	revisions := map[int64]int64{}
	packed, err := base64.RawURLEncoding.DecodeString(text)
	if err != nil || text == "" {
		return revisions, err
	}
	for _, number := range numbers {
		revision, size := binary.Uvarint(packed)
		if size <= 0 || revision == 0 || revision > math.MaxInt32 {
			return nil, errDamagedNumbers
		}
		revisions[number], packed = int64(revision), packed[size:]
	}
	return revisions, nil
}
