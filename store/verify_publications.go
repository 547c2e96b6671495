package store

import "context"

func (v *verifier) checkPublication(ctx context.Context, want derived) error {
	want.derivedAt = v.now
	stored, next, err := planPublication(ctx, v.tx, want)
	if err != nil {
		return err
	}
	_, shown, err := planPublic(ctx, v.tx, want)
	if err == nil && (next != stored || !shown) {
		v.reportDerived("fault.publication", want.number)
	}
	return err
}

// checkStrayPublications looks for a record that is gone although its withdrawal was never noted.
func (v *verifier) checkStrayPublications(ctx context.Context) error {
	return v.each(ctx, selectStrayPublications, func(row scanner) error {
		number, err := scanValue[int64](row)
		v.reportDerived("fault.publication", number)
		return err
	})
}
