package format

import (
	"cmp"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/internal/format/htmlscan"
	"claru/internal/format/source"
	"claru/internal/msg"
)

// pageReader reads a page's Dublin Core, in either style, as one record.
type pageReader struct {
	collector
	prefixes   map[string]string // the prefix of the terms for each of the page's own, in lower case
	newerStyle bool
	line       int // of the first Dublin Core tag
	guessNoted bool
	others     msg.Args // the meta tags that are not Dublin Core
}

func readHTML(text *source.Text, emit func(Entry) bool) error {
	start := text.Line()
	page, err := htmlscan.Read(text)
	if err != nil {
		return err
	}
	r := newPageReader(text, page)
	for _, tag := range page.Tags {
		if err := r.readTag(tag); err != nil {
			return err
		}
	}
	if r.line == 0 && !r.stamp.found && !r.newerStyle {
		return text.Fail("read-error.html-no-dublin-core", msg.Args{Line: start})
	}
	if r.others.Count > 0 {
		text.Note("read-note.other-tags", r.others)
	}
	entry := Entry{Record: r.record(), Format: ipsmsName, Line: cmp.Or(r.line, start)}
	if !r.stamp.found && (r.newerStyle || slices.ContainsFunc(r.values, func(v dc.Value) bool { return !ipsmsHolds(v.Term) })) {
		entry.Format = htmlName
	}
	emit(entry)
	return nil
}

func newPageReader(text *source.Text, page *htmlscan.Page) *pageReader {
	r := &pageReader{collector: collector{text: text}, prefixes: map[string]string{
		"dc": dc.ElementPrefix, "dcterms": dc.TermsPrefix, "dct": dc.TermsPrefix, "marcrel": dc.RelatorPrefix,
	}}
	for _, comment := range page.Comments {
		if !r.stamp.found {
			r.stamp = readStamp(text, comment.Text, comment.Line)
		}
	}
	for _, tag := range page.Tags {
		own, declares := strings.CutPrefix(strings.ToLower(strings.TrimSpace(tag.Get("rel"))), "schema.")
		if prefix := prefixOf(tag.Get("href")); declares && prefix != "" {
			r.prefixes[own], r.newerStyle = prefix, true
		}
	}
	return r
}

func (r *pageReader) readTag(tag htmlscan.Tag) error {
	if tag.IsLink() {
		return r.readLink(tag)
	}
	name := strings.TrimSpace(tag.Get("name", "property"))
	term := r.termOf(name, tag.Line)
	if term == "" {
		if name != "" {
			r.others = msg.Args{Text: cmp.Or(r.others.Text, name), Line: cmp.Or(r.others.Line, tag.Line), Count: r.others.Count + 1}
		}
		return nil
	}
	v := dc.Value{
		Term: term, Text: tag.Get("content", "value"), Lang: tag.Get("lang", "xml:lang"),
		Scheme: tag.Get("scheme"), URI: tag.Get("data-uri"),
	}
	if prefix, scheme := r.cutPrefix(v.Scheme); prefix != "" && !r.stamp.found {
		v.Scheme = scheme
	}
	return r.add(v, name, tag.Line)
}

// add also shows the first value that depends on a guess at the page's encoding.
func (r *pageReader) add(v dc.Value, name string, line int) error {
	if text := v.Text + " " + v.URI; !r.guessNoted && r.text.Guessed(text) {
		r.guessNoted = true
		r.text.Note("read-note.legacy", msg.Args{Text: text, Line: line})
	}
	return r.collector.add(v, name, line)
}

func (r *pageReader) readLink(tag htmlscan.Tag) error {
	for name := range strings.FieldsSeq(tag.Get("rel")) {
		v, _ := dc.Value{Term: r.termOf(name, tag.Line), Text: tag.Get("title"), URI: tag.Get("href")}.Clean()
		if v.Term == "" {
			continue
		}
		if n := len(r.values) - 1; n >= 0 && r.values[n].Term == v.Term && r.values[n].Text == v.Text && r.values[n].URI == "" {
			// The link gives the URI of the value before it.
			v.Lang, v.Scheme, r.values = r.values[n].Lang, r.values[n].Scheme, r.values[:n]
		} else {
			v.Lang = tag.Get("lang", "xml:lang")
			if v.Text == "" {
				v.Text, v.URI = v.URI, ""
			}
		}
		if lang := tag.Get("hreflang"); lang != "" {
			r.text.Note("read-note.attribute", msg.Args{Field: name, Text: `hreflang="` + lang + `"`, Line: tag.Line})
		}
		if err := r.add(v, name, tag.Line); err != nil {
			return err
		}
	}
	return nil
}

// cutPrefix returns the prefix of the terms that a name such as DC.Title belongs to, or "", and the rest of the name.
func (r *pageReader) cutPrefix(name string) (prefix, rest string) {
	i := strings.IndexAny(name, ".:")
	if i < 0 || i == len(name)-1 {
		return "", name
	}
	return r.prefixes[strings.ToLower(name[:i])], name[i+1:]
}

// termOf returns "" for a name that is not Dublin Core.
func (r *pageReader) termOf(name string, line int) dc.Term {
	prefix, rest := r.cutPrefix(name)
	if prefix == "" {
		return ""
	}
	r.line, r.newerStyle = cmp.Or(r.line, line), r.newerStyle || prefix != dc.ElementPrefix
	if prefix == dc.RelatorPrefix {
		return dc.NewTerm(prefix, strings.ToLower(rest))
	}
	term := qualifiedTerm(rest)
	if _, qualifier, _ := strings.Cut(term.Name(), "."); qualifier == "personalname" || qualifier == "corporatename" {
		// These early qualifiers would keep a creator out of the form's own field.
		term = cmp.Or(term.Element(), term)
		r.text.Note("read-note.renamed", msg.Args{From: name, To: string(term), Line: line})
	}
	return term
}
