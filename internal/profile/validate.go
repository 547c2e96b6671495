package profile

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strings"

	"claru/internal/dc"
)

// safeID holds for ids that can stand as they are in an address, a file name and an HTML id.
var safeID = regexp.MustCompile(`^[a-z0-9][a-z0-9-]{0,63}$`)

// checkIDs looks at one file alone, because in a file that extends another a repeated id would pass for a change.
func (s source) checkIDs() error {
	if !safeID.MatchString(s.own.ID) {
		return fault(s.whole.of("id"), "id", s.own.ID)
	}
	if strings.TrimSpace(s.own.Name.English) == "" {
		return fault(s.whole.of("name"), "missing", "name")
	}
	for _, key := range []string{"sections", "groups", "builders", "fields"} {
		list, seen := s.whole.value(key), map[string]bool{}
		if list == nil {
			continue
		}
		for _, entry := range list.Content {
			switch id := (lines{entry}).value("id"); {
			case id == nil:
				return fault(entry.Line, "missing", "id")
			case !safeID.MatchString(id.Value):
				return fault(id.Line, "id", id.Value)
			case seen[id.Value] || id.Value == OtherID:
				return fault(id.Line, "repeated-id", id.Value)
			case key != "fields" && (lines{entry}).value("label") == nil:
				return fault(entry.Line, "missing", "label")
			default:
				seen[id.Value] = true
			}
		}
	}
	return nil
}

func (p *Profile) validate() error {
	if len(p.Fields) == 0 {
		return fault(p.lines.of("fields"), "no-fields")
	}
	for _, builder := range p.Builders {
		if err := builder.validate(); err != nil {
			return err
		}
	}
	return nil
}

func (b *Builder) validate() error {
	if len(b.Parts) == 0 && !b.IsPeriod() {
		return fault(b.line, "no-parts", b.ID)
	}
	for i, part := range b.Parts {
		keyed := func(key string) int { return slices.IndexFunc(b.Parts, func(p Part) bool { return p.Key == key }) }
		switch {
		case !safeID.MatchString(part.Key):
			return fault(b.line, "id", part.Key)
		case keyed(part.Key) != i:
			return fault(b.line, "repeated-id", part.Key)
		case part.Label.English == "":
			return fault(b.line, "missing", "label")
		case part.AtLeast != "" && keyed(part.AtLeast) < 0:
			return fault(b.line, "unknown-part", part.AtLeast)
		case part.FromFile != "" && factTexts[part.FromFile] == nil:
			return oneOf(b.line, "fromFile", part.FromFile, slices.Sorted(maps.Keys(factTexts))...)
		case part.SharedAs != "" && !part.SharedAs.IsStandard():
			return fault(b.line, "term", string(part.SharedAs))
		}
	}
	return nil
}

func (p *Profile) validateField(f *Field) error {
	at := f.lines
	switch {
	case f.Term == "":
		return fault(at.of("id"), "new-field", f.ID)
	case strings.TrimSpace(f.Label.English) == "":
		return fault(at.of("label"), "missing", "label")
	case slices.ContainsFunc(f.Refinements, func(r Refinement) bool { return r.Label.English == "" }):
		return fault(at.of("refinements"), "missing", "label")
	case slices.ContainsFunc(f.Choices, func(c ListChoice) bool { return strings.TrimSpace(c.Value) == "" }):
		return fault(at.of("choices"), "missing", "value")
	}
	var sections []string
	for _, section := range p.Sections {
		sections = append(sections, section.ID)
	}
	for _, fill := range f.FromFile {
		if err := oneOf(at.of("fromFile"), "fact", fill.Fact, slices.Sorted(maps.Keys(factTexts))...); err != nil {
			return err
		}
	}
	return cmp.Or(
		oneOf(at.of("section"), "section", f.Section, sections...),
		oneOf(at.of("obligation"), "obligation", f.Obligation, Required, IfAvailable, OneOfGroup, Recommended, Optional, System),
		oneOf(at.of("kind"), "kind", f.Kind, Line, Paragraph, Date, Era),
		oneOf(at.of("supply"), "from", cmp.Or(f.Supply.From, FromInstitution), FromInstitution, FromAddress, FromCreation, FromCreationDay),
	)
}

func oneOf[T ~string](line int, key string, given T, allowed ...T) error {
	if slices.Contains(allowed, given) {
		return nil
	}
	names := make([]string, len(allowed))
	for i, name := range allowed {
		names[i] = string(name)
	}
	return fault(line, "one-of", key+": "+string(given), strings.Join(names, ", "))
}

// maxBuilderBytes bounds what builders add to a form, which repeats each for every field that offers it.
const maxBuilderBytes = 1 << 20

// validateLinks checks what can only be judged once every field is linked.
func (p *Profile) validateLinks() error {
	size := 0
	for _, f := range p.Fields {
		for _, builder := range f.builders {
			size += builder.formBytes()
			if size > maxBuilderBytes {
				return fault(f.lines.of("builders"), "expands")
			}
		}
		for _, rule := range slices.Concat(f.Rules, p.Rules) {
			if rule.Name == "closed-list" && len(f.list) == 0 {
				return fault(f.lines.of("rules"), "no-list", f.ID)
			}
			if (rule.Name == "min-value" || rule.Name == "max-value") && f.IsDated() && !isDateBound(rule.With) {
				return fault(rule.line, "date-bound", rule.With)
			}
		}
		// A rule that asks for a field which has been removed could never be satisfied.
		f.Rules = slices.DeleteFunc(f.Rules, func(r Rule) bool { return r.Name == needsValueCode && !p.Knows(dc.Term(r.With)) })
		if err := p.validateTerms(f); err != nil {
			return err
		}
	}
	return nil
}

// formBytes estimates the bytes that a builder takes in a form.
func (b *Builder) formBytes() int {
	const ofRow, ofPart, ofChoice = 3_000, 400, 40
	formBytes := ofRow + len(b.Help.English) + len(b.Add.English) + len(b.Scheme)
	for _, part := range b.Parts {
		formBytes += ofPart + len(part.Label.English)
		for _, choice := range part.Choices {
			formBytes += ofChoice + len(choice.Value) + len(choice.Label.English)
		}
	}
	return formBytes
}
