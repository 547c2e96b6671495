package deposit

import (
	"context"
	"encoding/xml"
	"fmt"
	"slices"
	"strings"

	"claru/internal/dc"
	"claru/store"
)

// Difference is how a record has changed since it was sent. Its values are as the XML has them.
type Difference struct {
	Before, After dc.Record
	FilesChanged  bool
	// MintsDOI says that DRI gives a published object a new DOI for this: its title, its creator or its files have changed.
	MintsDOI bool
}

func differenceOf(sent, next store.Sending) (d Difference, err error) {
	if d.Before, err = readSending(sent); err != nil {
		return d, err
	}
	if d.After, err = readSending(next); err != nil {
		return d, err
	}
	d.FilesChanged = fileList(sent) != fileList(next)
	d.MintsDOI = d.FilesChanged || !slices.Equal(citedIn(d.Before), citedIn(d.After))
	return d, nil
}

// citedIn returns the titles and the creators, of which DRI makes a DOI.
func citedIn(record dc.Record) (cited []dc.Value) {
	for _, v := range record.Values {
		if v.Term == dc.Title || v.Term == dc.Creator {
			cited = append(cited, dc.Value{Term: v.Term, Text: v.Text})
		}
	}
	return cited
}

// prefixes holds the namespaces of DRI's XML.
var prefixes = map[string]string{
	"http://purl.org/dc/elements/1.1/": "dc", "http://purl.org/dc/terms/": "dcterms", "http://www.loc.gov/marc.relators/": "marcrel",
}

// readSending takes each element as it is. An import would interpret them, and so could hide a difference.
func readSending(s store.Sending) (dc.Record, error) {
	var root struct {
		Elements []struct {
			XMLName xml.Name
			Lang    string `xml:"lang,attr"`
			Type    string `xml:"type,attr"`
			Text    string `xml:",chardata"`
		} `xml:",any"`
	}
	if err := xml.Unmarshal([]byte(s.XML), &root); err != nil {
		return dc.Record{}, fmt.Errorf("read the XML of record %d: %w", s.Record, err)
	}
	record := dc.Record{Number: s.Record, Files: s.Files}
	for _, e := range root.Elements {
		term := dc.Term(prefixes[e.XMLName.Space] + ":" + e.XMLName.Local)
		record.Values = append(record.Values, dc.Value{Term: term, Text: e.Text, Lang: e.Lang, Scheme: strings.TrimPrefix(e.Type, "dcterms:")})
	}
	return record, nil
}

// Correction is a changed record, as it is to be sent again.
type Correction struct {
	store.Sending
	MintsDOI, FilesChanged bool
}

// Corrections returns the changed records of a collection and of those below it, by number.
func (d *Deposits) Corrections(ctx context.Context, collection int64) ([]Correction, error) {
	survey, err := d.Survey(ctx, collection)
	if err != nil {
		return nil, err
	}
	changed, err := d.sendings(ctx, survey, Changed)
	if err != nil {
		return nil, err
	}
	return d.asCorrections(ctx, changed)
}

func (d *Deposits) asCorrections(ctx context.Context, changed []store.Sending) ([]Correction, error) {
	corrections := make([]Correction, len(changed))
	for i, next := range changed {
		sent, err := d.ledger.LastSent(ctx, next.Record)
		if err != nil {
			return nil, err
		}
		difference, err := differenceOf(sent, next)
		if err != nil {
			return nil, err
		}
		corrections[i] = Correction{next, difference.MintsDOI, difference.FilesChanged}
	}
	return corrections, nil
}

// NoteSent records that a correction's XML went to DRI outside any deposit.
// Its files did not, so a record whose files have changed is still to be corrected.
func (d *Deposits) NoteSent(ctx context.Context, correction Correction) error {
	before, err := d.ledger.LastSent(ctx, correction.Record)
	if err != nil {
		return err
	}
	sent := correction.Sending
	sent.Files = before.Files
	sent.Digest = contentDigest(sent)
	return d.ledger.AddDirect(ctx, sent)
}
