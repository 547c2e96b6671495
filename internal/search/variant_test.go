package search

import "testing"

var (
	respellings = [][2]string{
		{"O Conaola, Maidhc", "Ó Conaola, Maidhc P."},
		{"Maidhc P. Ó Conaola", "Ó Conaola, Maidhc"},
		{"turf boats.", "Turf-boats"},
		{"O'Brien, Kate", "OBrien, Kate"},
		{"Kinvara, Co. Galway", "Kinvara Co Galway"},
		{"Yeats, Jack B., 1871-1957", "Jack Yeats"},
		{"Gregory, Augusta (1852–1932)", "Gregory, Augusta, 1852-"},
	}
	slips = [][2]string{
		{"Harbours", "Harbors"},
		{"Smtih, John", "John Smith"},
		{"Galwey", "Galway"},
		{"Murphy, Patrik", "Murphy, Patrick"},
		{"Достоевский", "Достаевский"},
	}
	strangers = [][2]string{
		{"Plate 1", "Plate 2"},
		{"Plate A", "Plate B"},
		{"Plate", "Plate 1"},
		{"Plate XXVIII", "Plate XXVII"},
		{"Vitamin", "Vitamin C"},
		{"16 x 21 cm", "21 x 16 cm"},
		{"1.5 m", "15 m"},
		{"Murphy, John", "Murphy, Joan"},
		{"Murphy, Francis", "Murphy, Frances"},
		{"Murphy, Daniel", "Murphy, Daniela"},
		{"Murphy, J.", "Murphy, P."},
		{"Murphy, John, 1850-1900", "Murphy, John, 1920-1990"},
		{"James, Henry", "Henry, James"},
		{"Kerry", "Derry"},
		{"Boats", "Boots"},
		{"Galwey harbor", "Galway harbour"},
		{"?", "!"},
	}
)

func TestAlike(t *testing.T) {
	for _, group := range []struct {
		pairs [][2]string
		want  bool
	}{{respellings, true}, {slips, true}, {strangers, false}} {
		for _, pair := range group.pairs {
			if Alike(pair[0], pair[1]) != group.want || Alike(pair[1], pair[0]) != group.want {
				t.Errorf("%q: want %t both ways", pair, group.want)
			}
		}
	}
}

func TestRespellingsShareAKey(t *testing.T) {
	for _, pair := range respellings {
		if a, b := VariantKey(pair[0]), VariantKey(pair[1]); a != b {
			t.Errorf("%q have the keys %q and %q", pair, a, b)
		}
	}
	if VariantKey("Plate 12") == VariantKey("Plate 21") {
		t.Error("two plates share a key")
	}
}

func FuzzAlike(f *testing.F) {
	f.Add("Ó Conaola, Maidhc P., 1900-", "Maidhc O Conoala")
	f.Fuzz(func(t *testing.T, a, b string) {
		if Alike(a, b) != Alike(b, a) {
			t.Errorf("the order matters; the keys are %q and %q", VariantKey(a), VariantKey(b))
		}
	})
}
