package main

import (
	"context"
	"errors"
	"io"
	"strings"
	"testing"
)

func TestCommandLine(t *testing.T) {
	runCases(t, []commandCase{
		{name: "help", line: "--help", out: []string{"Usage: claru"}},
		{name: "an unknown command", line: "chekc", status: exitFailure, messages: []string{`did you mean "check"`}},
		{name: "an unknown flag", line: "--port 80", status: exitFailure, messages: []string{"--port", "“claru --help”"}},
		{name: "the version as a flag", line: "--version", out: []string{"claru "}},
		{name: "a new catalogue is announced", line: "user add Pat --role admin", out: []string{"/welcome/"}, messages: []string{"new catalogue in data."}},
		{name: "profiles", line: "profiles", out: []string{"dri-qualified\t", "\ndri-simple\t"}},
		{name: "version", line: "version", out: []string{"claru "}},
		{
			name: "the data folder before or after", before: []string{"--data data/other import boats.xml"},
			line: "export --to json --data data/other", out: []string{"Turf boats"},
		},
	})
}

// idleTerminal stands for someone who types nothing and then presses Ctrl+C.
type idleTerminal struct {
	interrupt context.CancelFunc
	closed    <-chan struct{}
}

func (r idleTerminal) Read([]byte) (int, error) {
	r.interrupt()
	<-r.closed
	return 0, io.EOF
}

func TestInterruptEndsWaitingForInput(t *testing.T) {
	enterWorkspace(t)
	for _, line := range []string{"check -", "convert - --to json", "import -", "date", "restore -"} {
		ctx, cancel := context.WithCancel(t.Context())
		got := invoke(ctx, idleTerminal{cancel, t.Context().Done()}, strings.Fields(line)...)
		if got != (printed{messages: "claru: interrupted.\n", status: exitFailure}) {
			t.Errorf("claru %s gives %+v", line, got)
		}
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errors.New("no space left") }

func TestLostResultsFailTheCommand(t *testing.T) {
	for _, line := range []string{"profiles", "check testdata/boats.xml", "convert testdata/boats.xml --to json"} {
		var messages strings.Builder
		if status := run(&console{ctx: t.Context(), out: fullDisk{}, messages: &messages}, strings.Fields(line)); status != exitFailure {
			t.Errorf("claru %s: exit %d", line, status)
		}
		wantPassages(t, messages.String(), "no space left")
	}
}
