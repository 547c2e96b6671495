package iiif

import (
	"net/url"

	"claru/internal/asset"
	"claru/internal/engine"
	"claru/internal/oai"
	"claru/internal/route"
)

// Site describes the records and collections of one catalogue.
type Site struct {
	Address string // without a final slash
	Name    Text
	Logo    []Image
	Domain  string // in the identifiers that harvesters use
	Engine  *engine.Engine
	Files   *asset.Folder
}

// describe returns what is said of a resource that has no record.
func (s Site) describe(self Link, pagePath string) Description {
	home := s.webPage(route.PublicHome.Path(), s.Name)
	return Description{
		Link:              self,
		RequiredStatement: Entry{message("iiif.credit"), s.Name.escaped()},
		Provider:          []Agent{{Link: Link{ID: home[0].ID + "#provider", Type: "Agent", Label: s.Name}, Homepage: home, Logo: s.Logo}},
		Homepage:          s.webPage(pagePath, self.Label),
	}
}

func (s Site) webPage(path string, label Text) []Link {
	return []Link{{ID: s.Address + path, Type: "Text", Label: label, Format: "text/html"}}
}

// harvested links to a record as harvesters get it.
func (s Site) harvested(number int64) []Link {
	const envelope = "http://www.openarchives.org/OAI/2.0/"
	link := func(prefix, label string) Link {
		query := url.Values{"verb": {"GetRecord"}, "metadataPrefix": {prefix}, "identifier": {oai.Identifier(s.Domain, number)}}
		return Link{ID: s.Address + route.Harvest.With(query), Type: "Dataset", Label: plain(label), Format: "text/xml", Profile: envelope}
	}
	return []Link{link("oai_dc", "Dublin Core (OAI-PMH)"), link("mods", "MODS (OAI-PMH)")}
}
