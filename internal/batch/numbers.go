package batch

import (
	"encoding/base64"
	"encoding/binary"
	"errors"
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
