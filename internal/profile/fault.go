package profile

import (
	"bytes"
	"regexp"
	"strconv"

	"claru/internal/dc"
	"claru/internal/msg"
)

// fault refuses a profile file. Its message names the line, and quotes the text and then the detail.
func fault(line int, code string, quotes ...string) error {
	args := msg.Args{Line: max(line, 1)}
	quotes = append(quotes, "", "")
	args.Text, args.Detail = dc.Excerpt(quotes[0], 80), dc.Excerpt(quotes[1], 400)
	return msg.New("profile-fault."+code, args)
}

// tooMany refuses a list that is past its limit.
func tooMany(line int, what string, limit int) error {
	return msg.New("profile-fault.too-many", msg.Args{Line: max(line, 1), Text: what, Count: limit})
}

func tooLong(line int, what string, limit int) error {
	return msg.New("profile-fault.too-long", msg.Args{Line: max(line, 1), Text: what, Count: limit})
}

var (
	yamlLine      = regexp.MustCompile(`line (\d+):`)
	unknownAnchor = regexp.MustCompile(`unknown anchor '(.*)' referenced`)
)

// syntaxFault rewords the parser's error, whose terms mean nothing to someone who does not know YAML.
func syntaxFault(data []byte, cause error) error {
	if match := unknownAnchor.FindStringSubmatch(cause.Error()); match != nil {
		before, _, _ := bytes.Cut(data, []byte("*"+match[1]))
		return fault(1+bytes.Count(before, []byte("\n")), "anchor", match[1])
	}
	line := 1
	if match := yamlLine.FindStringSubmatch(cause.Error()); match != nil {
		line, _ = strconv.Atoi(match[1])
	}
	return fault(line, "syntax")
}
