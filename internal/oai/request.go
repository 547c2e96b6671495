package oai

import (
	"context"
	"encoding/xml"
	"maps"
	"net/url"
	"regexp"
	"slices"

	"claru/internal/dc"
	"claru/internal/msg"
)

// The arguments.
const (
	verbName       = "verb"
	identifierName = "identifier"
	prefixName     = "metadataPrefix"
	fromName       = "from"
	untilName      = "until"
	setName        = "set"
	tokenName      = "resumptionToken"
)

type verb struct {
	required, optional []string
	answer             func(exchange, context.Context) (body, error)
}

var listOptions = []string{fromName, untilName, setName, tokenName}

var verbs = map[string]verb{
	"Identify":            {nil, nil, exchange.identify},
	"ListMetadataFormats": {nil, []string{identifierName}, exchange.listFormats},
	"ListSets":            {nil, []string{tokenName}, exchange.listSets},
	"GetRecord":           {[]string{identifierName, prefixName}, nil, exchange.getRecord},
	"ListIdentifiers":     {[]string{prefixName}, listOptions, exchange.listIdentifiers},
	"ListRecords":         {[]string{prefixName}, listOptions, exchange.listRecords},
}

const (
	word          = `[\w\-.!~*'()]+`
	uriCharacter  = `([\w\-.!~*'();?:@&=+$,]|%[[:xdigit:]]{2})`
	uriPath       = `(/|` + uriCharacter + `)*`
	longestQuoted = 80
)

// argumentPatterns holds the syntax of the arguments that have one. An answer that repeated any other would be invalid.
var argumentPatterns = map[string]*regexp.Regexp{
	prefixName:     regexp.MustCompile(`^` + word + `$`),
	setName:        regexp.MustCompile(`^` + word + `(:` + word + `)*$`),
	identifierName: regexp.MustCompile(`^([\w.-]+|[[:alpha:]][[:alnum:]+.-]*:(//[\w.-]+(:\d{1,5})?(/` + uriPath + `)?|` + uriCharacter + uriPath + `))$`),
}

// request is a verb with arguments that suit it.
type request struct {
	verb      string
	arguments url.Values
}

func readRequest(arguments url.Values) (request, error) {
	r := request{arguments.Get(verbName), arguments}
	v, known := verbs[r.verb]
	if !known || len(arguments[verbName]) > 1 {
		return r, badVerb.withMessage("oai.verb", msg.Args{})
	}
	for _, name := range slices.Sorted(maps.Keys(arguments)) {
		if err := r.checkArgument(v, name); err != nil {
			return r, err
		}
	}
	for _, name := range v.required {
		if !arguments.Has(name) && !arguments.Has(tokenName) {
			return r, badArgument.withMessage("oai.argument.missing", msg.Args{Name: r.verb, Field: name})
		}
	}
	_, _, err := readDates(arguments.Get(fromName), arguments.Get(untilName))
	return r, err
}

func (r request) checkArgument(v verb, name string) error {
	value := r.arguments.Get(name)
	args := msg.Args{Name: r.verb, Field: dc.Excerpt(name, longestQuoted), Text: dc.Excerpt(value, longestQuoted)}
	takes := func(name string) bool { return slices.Contains(v.required, name) || slices.Contains(v.optional, name) }
	switch {
	case name == verbName:
	case !takes(name):
		return badArgument.withMessage("oai.argument.illegal", args)
	case len(r.arguments[name]) > 1:
		return badArgument.withMessage("oai.argument.repeated", args)
	case name != tokenName && takes(tokenName) && r.arguments.Has(tokenName):
		return badArgument.withMessage("oai.argument.beside-token", args)
	case value == "" || argumentPatterns[name] != nil && !argumentPatterns[name].MatchString(value):
		return badArgument.withMessage("oai.argument.shape", args)
	}
	return nil
}

func (r request) attributes() (attributes []xml.Attr) {
	for _, name := range []string{verbName, identifierName, prefixName, fromName, untilName, setName, tokenName} {
		if r.arguments.Has(name) {
			attributes = append(attributes, xml.Attr{Name: xml.Name{Local: name}, Value: r.arguments.Get(name)})
		}
	}
	return attributes
}
