package exporter

import (
	"encoding/xml"
	"fmt"
	"net/url"
	"strings"

	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/format"
)

// mets is a METS 1.12 document for one record.
type mets struct {
	XMLName     xml.Name        `xml:"http://www.loc.gov/METS/ mets"`
	XLink       string          `xml:"xmlns:xlink,attr"`
	Identifier  string          `xml:"OBJID,attr,omitempty"`
	Label       string          `xml:"LABEL,attr,omitempty"`
	Description metsDescription `xml:"dmdSec"`
	Group       *metsGroup      `xml:"fileSec>fileGrp"`
	Object      metsObject      `xml:"structMap>div"`
}

type metsDescription struct {
	ID   string   `xml:"ID,attr"`
	Wrap metsWrap `xml:"mdWrap"`
}

type metsWrap struct {
	Type string `xml:"MDTYPE,attr"`
	Data struct {
		XML string `xml:",innerxml"`
	} `xml:"xmlData"`
}

type metsGroup struct {
	Use   string     `xml:"USE,attr"`
	Files []metsFile `xml:"file"`
}

type metsFile struct {
	ID           string       `xml:"ID,attr"`
	MediaType    string       `xml:"MIMETYPE,attr,omitempty"`
	Size         int64        `xml:"SIZE,attr"`
	Checksum     string       `xml:"CHECKSUM,attr"`
	ChecksumType string       `xml:"CHECKSUMTYPE,attr"`
	Location     metsLocation `xml:"FLocat"`
}

type metsLocation struct {
	Type    string `xml:"LOCTYPE,attr"`
	Address string `xml:"xlink:href,attr"`
}

type metsObject struct {
	Description string     `xml:"DMDID,attr"`
	Parts       []metsPart `xml:"div"`
}

type metsPart struct {
	Order   int         `xml:"ORDER,attr"`
	Label   string      `xml:"LABEL,attr"`
	Pointer metsPointer `xml:"fptr"`
}

type metsPointer struct {
	File string `xml:"FILEID,attr"`
}

// metsOf describes a record as harvesters get it, and gives the order of its files, which lie at the paths.
func metsOf(e *engine.Engine, record dc.Record, files []dc.File, paths []string) (string, error) {
	const descriptionID = "description"
	simple, _ := format.Lookup("oai_dc")
	export := e.Export(record, simple)
	var dublinCore strings.Builder
	if err := export.WriteElement(&dublinCore); err != nil {
		return "", err
	}
	title, _ := export.Crosswalk.Record.First(dc.Title)
	document := mets{
		XLink: "http://www.w3.org/1999/xlink", Identifier: engine.FirstIdentifier(export.Crosswalk.Record), Label: dc.OneLine(title.Text),
		Description: metsDescription{descriptionID, metsWrap{Type: "DC"}}, Object: metsObject{Description: descriptionID},
	}
	document.Description.Wrap.Data.XML = "\n" + dublinCore.String()
	if len(files) > 0 {
		document.Group = &metsGroup{Use: "original"}
	}
	for i, file := range files {
		id, address := fmt.Sprintf("file-%d", i+1), url.URL{Path: paths[i]}
		// The brackets that a path may keep are not allowed in a URI.
		location := metsLocation{"URL", strings.NewReplacer("[", "%5B", "]", "%5D").Replace(address.EscapedPath())}
		document.Group.Files = append(document.Group.Files, metsFile{id, file.MediaType, file.Size, file.SHA256, "SHA-256", location})
		document.Object.Parts = append(document.Object.Parts, metsPart{i + 1, file.Name, metsPointer{id}})
	}
	text, err := xml.MarshalIndent(document, "", "  ")
	return xml.Header + string(text) + "\n", err
}
