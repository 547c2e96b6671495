package msg

import (
	"testing"

	"github.com/nicksnyder/go-i18n/v2/i18n/template"
)

func TestQuickParserAgreesWithTextTemplate(t *testing.T) {
	data := &templateData{locale: English(), Args: Args{
		Name: "{{.Text}}", Field: "field", Text: "<text>", Detail: "detail", From: "from", To: "to", When: "when",
		Count: 1234, Total: 2, Number: 3, Line: 4,
	}}
	fill := func(parser template.Parser, source string) string {
		parsed, err := parser.Parse(source, "", "")
		if err != nil {
			t.Fatal(err)
		}
		text, err := parsed.Execute(data)
		if err != nil {
			t.Fatal(err)
		}
		return text
	}
	sources := []string{"", "Plain {row}", "{{.Name}}{{.Text}}", "Line {{.Line}}: {{.Text}}", "{{if .Text}}{{.Text}}{{end}}", "{{ .Name }}"}
	for name := range arguments {
		sources = append(sources, "A {{."+name+"}}.")
	}
	for _, source := range sources {
		if got, want := fill(&quickParser{}, source), fill(&template.TextParser{}, source); got != want {
			t.Errorf("%q: got %q, want %q", source, got, want)
		}
	}
}
