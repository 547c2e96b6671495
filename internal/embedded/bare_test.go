package embedded

import (
	"errors"
	"io"
	"strings"
	"testing"
	"testing/iotest"
)

type baring struct{ name, file, want string }

func barings() []baring {
	const secret = "Secret"
	frames, id3 := strings.Repeat(mp3Frame("sound"), 4), id3Of(3, "TIT2", "\x00"+secret)
	id3v1, lyrics := padded("TAG"+secret, 128), "LYRICSBEGIN"+secret+"000017LYRICS200"
	ape := secret + "APETAGEX" + little(2000, 4) + little(len(secret)+32, 4) + zeros(16)
	streamInfo, flacFrames := big(34, 3)+zeros(34), strings.Repeat("\xFF\xF8sound\x89\xC6", 2)
	flac := "fLaC\x00" + streamInfo + "\x84" + big(len(secret), 3) + secret + flacFrames
	format, info := riffChunk("fmt ", zeros(16)), riffChunk("LIST", "INFO"+riffChunk("INAM", secret))
	wav := riffChunk("RIFF", "WAVE"+format+riffChunk("data", "odd"))
	ds64 := riffChunk("ds64", zeros(8)+little(3, 8)+zeros(12))
	streamed := "RIFF\xFF\xFF\xFF\xFFWAVE" + format + "data\xFF\xFF\xFF\xFFodd"
	layer2 := strings.Repeat(padded("\xFF\xFD\x24\x00sound", 144), 4)
	return []baring{
		{"MP3 with every kind of tag", id3 + id3 + frames + ape + lyrics + id3v1, frames},
		{"MP3s joined", id3 + frames + id3v1 + id3 + frames, frames + frames},
		{"MP3 with an unknown trailer", frames + secret, frames},
		{"MP3 cut short", frames + frames[:50], frames},
		{"MP3 cut short and joined", frames + frames[:50] + id3 + frames, frames + frames},
		{"MP3 cut short, tagged and joined", frames + frames[:50] + id3v1 + frames, frames + frames},
		{"MP3 cut short before old lyrics", frames + frames[:50] + padded("LYRICSBEGIN"+secret, 99) + "LYRICSEND", frames},
		{"MP3 whose sound looks like a tag", strings.Repeat(mp3Frame("ID3"), 4), strings.Repeat(mp3Frame("ID3"), 4)},
		{"layer II", id3 + layer2 + id3v1, layer2},
		{"FLAC", id3 + flac + id3v1, "fLaC\x80" + streamInfo + flacFrames},
		{"WAV", riffChunk("RIFF", "WAVE"+riffChunk("bext", secret)+format+riffChunk("data", "odd")+info) + id3v1, wav},
		{"RF64", "RF64\xFF\xFF\xFF\xFFWAVE" + ds64 + format + "data\xFF\xFF\xFF\xFFodd\x00" + info, wav},
		{"streamed WAV with a list", streamed + info, wav},
		{"streamed WAV with an ID3 chunk", streamed + riffChunk("id3 ", id3), wav},
		{"streamed WAV with ID3v1", streamed + id3v1, wav},
		{"WAV with no padding", riffChunk("RIFF", "WAVEJUNK"+little(1, 4)+"x"+format+riffChunk("data", "odd")), wav},
		{"WAV with no sound", riffChunk("RIFF", "WAVE"+format+info), ""},
		{"FLAC with an unknown trailer", flac + secret, ""},
		{"FLAC with an unknown trailer before a tag", flac + secret + id3v1, ""},
		{"FLACs joined", flac + flac, ""},
		{"FLAC with no frames", strings.TrimSuffix(flac, flacFrames), ""},
		{"a tag before something else", id3 + secret, ""},
		{"nothing", "", ""},
	}
}

func TestBareKeepsTheSoundAndNothingElse(t *testing.T) {
	for _, c := range barings() {
		bare, err := Bare(strings.NewReader(c.file), int64(len(c.file)))
		if errors.Is(err, errInseparable) != (c.want == "") {
			t.Errorf("%s: %v", c.name, err)
		} else if err == nil {
			if err := iotest.TestReader(bare, []byte(c.want)); err != nil {
				t.Errorf("%s: %v", c.name, err)
			}
		}
	}
}

func FuzzBare(f *testing.F) {
	for _, c := range barings() {
		f.Add(c.file)
	}
	f.Fuzz(func(t *testing.T, file string) {
		bare, err := Bare(strings.NewReader(file), int64(len(file)))
		if err != nil {
			return
		}
		data, err := io.ReadAll(bare)
		if err != nil || int64(len(data)) != bare.Size() || len(data) > len(file)+64 {
			t.Fatalf("%d bytes gave %d, and promised %d: %v", len(file), len(data), bare.Size(), err)
		}
	})
}
