package deposit

import (
	"crypto/sha256"
	"fmt"
	"strings"
	"testing"
	"time"

	"claru/internal/asset"
	"claru/internal/dc"
	"claru/store"
)

// Catalogues hold these digests and promise these bytes, so neither may change with a release of Clárú or of Go.
func TestStoredDepositsKeepTheirMeaning(t *testing.T) {
	files := asset.NewFolder(t.TempDir())
	scan, err := files.Put(t.Context(), strings.NewReader("A scan"), 100)
	if err != nil {
		t.Fatal(err)
	}
	sent := store.Sending{Record: 1, XML: "<qualifieddc/>", Files: []dc.File{{Name: "Báid.TIF", SHA256: scan}}}
	if got, want := contentDigest(sent), int64(-5278175896605780651); got != want {
		t.Errorf("the digest is %d, want %d", got, want)
	}

	draft := Draft{
		Deposit: store.Deposit{Made: time.Unix(1_800_000_000, 0).In(time.FixedZone("", 3600)), Steps: "Sínigh isteach.\nFoilsigh."},
		entries: []store.DepositEntry{{Name: "metadata/record000001.xml", XML: sent.XML}, {Name: "data/record000001.tif", File: scan}},
	}
	zipped := sha256.New()
	if err := New(&store.Store{Attached: files}, nil, nil, nil).WriteDraft(t.Context(), zipped, draft); err != nil {
		t.Fatal(err)
	}
	if got, want := fmt.Sprintf("%x", zipped.Sum(nil)), "3c39461464f1747320b7b8b9c7726598362f8305633e0ff3d3a32b9b9d15f04d"; got != want {
		t.Errorf("the zip's checksum is %s, want %s", got, want)
	}
}
