package msg

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/nicksnyder/go-i18n/v2/i18n/template"
)

// quickParser fills in messages that use nothing but {{.Name}} and the like, and leaves any other to text/template.
// A form has hundreds of messages, so this saves about a tenth of its CPU time and a seventh of its allocations.
type quickParser struct{ template.TextParser }

var placeholder = regexp.MustCompile(`\{\{\.(\w+)\}\}`)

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
	quick := quickTemplate{texts: placeholder.Split(source, -1)}
	for _, match := range placeholder.FindAllStringSubmatch(source, -1) {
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
