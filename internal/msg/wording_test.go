package msg

import "testing"

func TestFillingAgreesWithTextTemplateForEveryMessage(t *testing.T) {
	args := Args{Name: "{{.Text}}", Field: "f", Text: "<t>", Detail: "d", From: "a", To: "b", When: "w", Count: 1234, Total: 5, Number: 6, Line: 7}
	for _, lang := range Languages() {
		b := blanks{args, In(lang)}
		for id, w := range b.locale.messages {
			for _, source := range []string{w.One, w.Two, w.Few, w.Many, w.Other} {
				if got, want := b.fill(source), b.execute(source); got != want || source != "" && got == "" {
					t.Errorf("%s in %s: %q, want %q", id, lang, got, want)
				}
			}
		}
	}
}
