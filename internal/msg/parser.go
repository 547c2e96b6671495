package msg

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/nicksnyder/go-i18n/v2/i18n/template"
)

// quickParser fills in a message that only quotes its arguments, as nearly all do, and a form has hundreds.
// It leaves any other to text/template, whose reflection takes ten times as long.
type quickParser struct{ template.TextParser }

var quotation = regexp.MustCompile(`\{\{\.(\w+)\}\}`)

var arguments = map[string]func(*templateData) string{
	"Name":   func(d *templateData) string { return d.Name },
	"Field":  func(d *templateData) string { return d.Field },
	"Text":   func(d *templateData) string { return d.Text },
	"Detail": func(d *templateData) string { return d.Detail },
	"From":   func(d *templateData) string { return d.From },
	"To":     func(d *templateData) string { return d.To },
	"When":   func(d *templateData) string { return d.When },
	"Count":  func(d *templateData) string { return strconv.Itoa(d.Count) },
	"Total":  func(d *templateData) string { return strconv.Itoa(d.Total) },
	"Number": func(d *templateData) string { return strconv.FormatInt(d.Number, 10) },
	"Figure": (*templateData).Figure,
}

// quickTemplate has one more text than it has arguments, which go between them.
type quickTemplate struct {
	texts     []string
	arguments []func(*templateData) string
}

func (p *quickParser) Parse(source, left, right string) (template.ParsedTemplate, error) {
	quick := quickTemplate{texts: quotation.Split(source, -1)}
	for _, match := range quotation.FindAllStringSubmatch(source, -1) {
		if argument, known := arguments[match[1]]; known {
			quick.arguments = append(quick.arguments, argument)
		}
	}
	if len(quick.arguments) != strings.Count(source, "{{") || len(quick.texts) != len(quick.arguments)+1 {
		return p.TextParser.Parse(source, left, right)
	}
	return quick, nil
}

func (t quickTemplate) Execute(data any) (string, error) {
	var out strings.Builder
	out.Grow(64)
	for i, argument := range t.arguments {
		out.WriteString(t.texts[i])
		out.WriteString(argument(data.(*templateData)))
	}
	out.WriteString(t.texts[len(t.arguments)])
	return out.String(), nil
}
