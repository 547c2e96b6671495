package main

import (
	"strings"
	"testing"

	"claru/internal/account"
)

func TestUserCommands(t *testing.T) {
	two := []string{"user add Órla --role admin", "user add Pat --role viewer"}
	runCases(t, []commandCase{
		{name: "invite", line: "user add Pat --role viewer --base-url https://example.org/claru/", out: []string{"https://example.org/claru/welcome/"}},
		{name: "taken", before: two, line: "user add ÓRLA --role viewer", status: exitFailure, messages: []string{"already an account"}},
		{name: "short password", line: "user add Pat --role viewer --password-stdin", in: "short\n", status: exitFailure, messages: []string{"at least 8"}},
		{name: "unknown role", line: "user add Pat --role king", status: exitFailure, messages: []string{"cataloguer"}},
		{name: "list", before: two, line: "user list", out: []string{"Órla\tadmin\tinvited\nPat\tviewer\tinvited\n"}},
		{name: "link", before: two, line: "user link pat", out: []string{"http://127.0.0.1:8080/welcome/"}, messages: []string{"Pat can choose"}},
		{name: "unknown name", before: two, line: "user disable Colm", status: exitFailure, messages: []string{"no account named Colm"}},
	})
}

func TestUserCommandsChangeAnAccount(t *testing.T) {
	enterWorkspace(t)
	succeed(t, "user add Pat --role viewer")
	for _, step := range []struct{ line, listed string }{
		{"user role pat cataloguer", "Pat\tcataloguer\tinvited\n"},
		{"user disable pat", "Pat\tcataloguer\tdisabled\n"},
		{"user enable pat", "Pat\tcataloguer\tinvited\n"},
		{"user remove pat", ""},
	} {
		commandCase{line: step.line, messages: []string{"Pat has been"}}.check(t)
		if got := succeed(t, "user list"); got != step.listed {
			t.Errorf("after %s: %q", step.line, got)
		}
	}
}

func TestPasswordComesFromStandardInput(t *testing.T) {
	enterWorkspace(t)
	for _, c := range []struct{ line, in, password string }{
		{"user add Pat --role admin --password-stdin", "no line end", "no line end"},
		{"user passwd pat --password-stdin", "\ufeff spaces stay \r\n", " spaces stay "},
	} {
		got := invoke(t.Context(), strings.NewReader(c.in), strings.Fields(c.line)...)
		attempt := account.Attempt{Name: "Pat", Password: c.password}
		if _, err := account.New(openWorkspaceCatalog(t).Store).Authenticate(t.Context(), attempt); err != nil {
			t.Errorf("after %s: %v\n%s", c.line, err, got.messages)
		}
	}
	commandCase{line: "user remove Pat", status: exitFailure, messages: []string{"only administrator"}}.check(t)
}
