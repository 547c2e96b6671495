package oai

import (
	"encoding/xml"
	"time"
)

const namespace = "http://www.openarchives.org/OAI/2.0/"

type response struct {
	XMLName        xml.Name `xml:"OAI-PMH"`
	Namespace      string   `xml:"xmlns,attr"`
	XSI            string   `xml:"xmlns:xsi,attr"`
	SchemaLocation string   `xml:"xsi:schemaLocation,attr"`
	Date           string   `xml:"responseDate"`
	Request        struct {
		Arguments []xml.Attr `xml:",any,attr"`
		BaseURL   string     `xml:",chardata"`
	} `xml:"request"`
	body
}

func newResponse(baseURL string, now time.Time) response {
	r := response{
		Namespace: namespace, XSI: "http://www.w3.org/2001/XMLSchema-instance",
		SchemaLocation: namespace + " " + namespace + "OAI-PMH.xsd", Date: datestamp(now),
	}
	r.Request.BaseURL = baseURL
	return r
}

// body holds one of the elements below, each of which names itself.
type body struct {
	Error    *errorElement
	Identify *identification
	List     *list
}

type errorElement struct {
	XMLName xml.Name `xml:"error"`
	Code    code     `xml:"code,attr"`
	Text    string   `xml:",chardata"`
}

type identification struct {
	XMLName     xml.Name `xml:"Identify"`
	Name        string   `xml:"repositoryName"`
	BaseURL     string   `xml:"baseURL"`
	Version     string   `xml:"protocolVersion"`
	Email       string   `xml:"adminEmail"`
	Earliest    string   `xml:"earliestDatestamp"`
	Deletions   string   `xml:"deletedRecord"`
	Granularity string   `xml:"granularity"`
	Compression string   `xml:"compression"`
}

// list is the answer to every other verb, and is named after it.
type list struct {
	XMLName xml.Name
	Formats []metadataFormat `xml:"metadataFormat"`
	Sets    []set            `xml:"set"`
	Headers []header         `xml:"header"`
	Records []record         `xml:"record"`
	Token   *resumption      `xml:"resumptionToken"`
}

func (r request) list() *list { return &list{XMLName: xml.Name{Local: r.verb}} }

type metadataFormat struct {
	Prefix    string `xml:"metadataPrefix"`
	Schema    string `xml:"schema"`
	Namespace string `xml:"metadataNamespace"`
}

type set struct {
	Spec string `xml:"setSpec"`
	Name string `xml:"setName"`
}

type header struct {
	Status     string `xml:"status,attr,omitempty"`
	Identifier string `xml:"identifier"`
	Datestamp  string `xml:"datestamp"`
	Set        string `xml:"setSpec,omitempty"`
}

type record struct {
	Header   header    `xml:"header"`
	Metadata *metadata `xml:"metadata"`
}

type metadata struct {
	XML string `xml:",innerxml"`
}

type resumption struct {
	Total  int    `xml:"completeListSize,attr"`
	Cursor int    `xml:"cursor,attr"`
	Token  string `xml:",chardata"`
}
