package oai

import (
	"context"
	"errors"
	"strconv"
	"strings"

	"claru/internal/dc"
	"claru/internal/format"
	"claru/internal/msg"
	"claru/internal/publicity"
	"claru/store"
)

// schemas describes each of [publicity.HarvestFormats].
var schemas = map[string]metadataFormat{
	"oai_dc": {Schema: namespace + "oai_dc.xsd", Namespace: namespace + "oai_dc/"},
	"mods":   {Schema: "http://www.loc.gov/standards/mods/v3/mods-3-7.xsd", Namespace: "http://www.loc.gov/mods/v3"},
}

// Identifier returns the name by which harvesters know a record.
func Identifier(domain string, number int64) string {
	return "oai:" + domain + ":" + strconv.FormatInt(number, 10)
}

func formatOf(prefix string) (format.Format, error) {
	for _, f := range publicity.HarvestFormats() {
		if f.Name == prefix {
			return f, nil
		}
	}
	return format.Format{}, cannotDisseminateFormat.withMessage("oai.format", msg.Args{Text: dc.Excerpt(prefix, longestQuoted)})
}

func (x exchange) listFormats(ctx context.Context) (body, error) {
	if x.arguments.Has(identifierName) {
		if _, err := x.findIdentified(ctx); err != nil {
			return body{}, err
		}
	}
	answer := x.list()
	for _, f := range publicity.HarvestFormats() {
		described := schemas[f.Name]
		described.Prefix = f.Name
		answer.Formats = append(answer.Formats, described)
	}
	return body{List: answer}, nil
}

func (x exchange) getRecord(ctx context.Context) (body, error) {
	p, err := x.findIdentified(ctx)
	if err != nil {
		return body{}, err
	}
	f, err := formatOf(x.arguments.Get(prefixName))
	if err != nil {
		return body{}, err
	}
	found, err := x.recordOf(p, f)
	answer := x.list()
	answer.Records = []record{found}
	return body{List: answer}, err
}

func (x exchange) findIdentified(ctx context.Context) (store.Publication, error) {
	identifier := x.arguments.Get(identifierName)
	number, err := strconv.ParseInt(identifier[strings.LastIndexByte(identifier, ':')+1:], 10, 64)
	if err == nil && identifier == Identifier(x.Domain, number) {
		if p, err := x.Publisher.Publication(ctx, number, x.now); !errors.Is(err, store.ErrNotFound) {
			return p, err
		}
	}
	return store.Publication{}, idDoesNotExist.withMessage("oai.identifier", msg.Args{})
}

func (x exchange) headerOf(p store.Publication) header {
	h := header{Identifier: Identifier(x.Domain, p.Number), Datestamp: datestamp(p.Stamp), Set: setSpec(p.Collection)}
	if p.Withdrawn {
		h.Status = "deleted"
	}
	return h
}

func (x exchange) recordOf(p store.Publication, f format.Format) (record, error) {
	if p.Withdrawn {
		return record{Header: x.headerOf(p)}, nil
	}
	var written strings.Builder
	err := publicity.Export(x.Setup.Engine(), p.Saved.Record, p.Saved.Created, x.site, f).WriteElement(&written)
	return record{x.headerOf(p), &metadata{"\n" + written.String()}}, err
}
