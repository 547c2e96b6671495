package intake_test

import (
	"slices"
	"strings"
	"testing"

	"claru/internal/intake"
)

func TestDividingFilesIntoRecords(t *testing.T) {
	paths := strings.Fields("b/letter_10.tif b/letter_2.tif b/letter_2.txt b/Letter_1.tif b/map.jpg.xmp b/map.jpg a/letter_1.tif notes.txt")
	for grouping, want := range map[intake.Grouping][]string{
		intake.EachFile:   {"a/letter_1.tif", "b/Letter_1.tif", "b/letter_2.tif b/letter_2.txt", "b/letter_10.tif", "b/map.jpg b/map.jpg.xmp", "notes.txt"},
		intake.EachStem:   {"a/letter_1.tif", "b/Letter_1.tif b/letter_2.tif b/letter_2.txt b/letter_10.tif", "b/map.jpg b/map.jpg.xmp", "notes.txt"},
		intake.EachFolder: {"a/letter_1.tif", "b/Letter_1.tif b/letter_2.tif b/letter_2.txt b/letter_10.tif b/map.jpg b/map.jpg.xmp", "notes.txt"},
		intake.OneItem:    {"a/letter_1.tif b/Letter_1.tif b/letter_2.tif b/letter_2.txt b/letter_10.tif b/map.jpg b/map.jpg.xmp notes.txt"},
	} {
		var got []string
		for _, group := range intake.Sort(paths).Divide(grouping) {
			var files []string
			for _, position := range group.Files {
				files = append(files, paths[position])
			}
			got = append(got, strings.Join(files, " "))
		}
		if !slices.Equal(got, want) {
			t.Errorf("by %s:\n got %q\nwant %q", grouping, got, want)
		}
	}
}

func TestCleaningASentPath(t *testing.T) {
	for sent, want := range map[string]string{
		"box/a.jpg": "box/a.jpg", `box\1920s\a.jpg`: "box/1920s/a.jpg", "../../a.jpg": "a.jpg", "/a.jpg": "a.jpg",
		"box/.DS_Store": "", "__MACOSX/a.jpg": "", "box/Thumbs.db": "", "": "",
	} {
		if got := intake.CleanPath(sent); got != want {
			t.Errorf("%q gives %q, want %q", sent, got, want)
		}
	}
}
