package site

import (
	"bytes"
	"io"
	"mime/multipart"
	"net/http"
	"net/http/cookiejar"
	"net/url"
	"strings"
	"testing"

	"github.com/PuerkitoBio/goquery"
)

// Client is one browser without JavaScript. It keeps cookies and follows redirects.
type Client struct {
	t      *testing.T
	url    string
	http   http.Client
	header http.Header
}

// Response is the last answer to a request.
type Response struct {
	Status int
	Path   string // with its query, after any redirects
	Header http.Header
	Body   string
	Doc    *goquery.Document
}

// Text returns the text of all that match the selector, with each run of white space as one space.
func (r Response) Text(selector string) string {
	texts := r.Doc.Find(selector).Map(func(_ int, s *goquery.Selection) string { return s.Text() })
	return squeeze(strings.Join(texts, " "))
}

func squeeze(text string) string { return strings.Join(strings.Fields(text), " ") }

// Stranger returns a new client that has not signed in.
func (s *Site) Stranger() *Client {
	s.t.Helper()
	jar, err := cookiejar.New(nil)
	must(s.t, err)
	// A connection kept from before a restart would fail the next post.
	transport := &http.Transport{DisableKeepAlives: true}
	return &Client{t: s.t, url: s.URL, http: http.Client{Jar: jar, Transport: transport}, header: http.Header{}}
}

// WithHeader returns a client that shares this one's cookies and adds a header to each request.
func (c *Client) WithHeader(name, value string) *Client {
	other := *c
	other.header = c.header.Clone()
	other.header.Set(name, value)
	return &other
}

// WithoutRedirects returns a client that shares this one's cookies and stops at the first answer.
func (c *Client) WithoutRedirects() *Client {
	other := *c
	other.http.CheckRedirect = func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }
	return &other
}

// Get asks for a page.
func (c *Client) Get(path string) Response {
	c.t.Helper()
	return c.send(http.MethodGet, path, nil)
}

// Head asks for a page's headers.
func (c *Client) Head(path string) Response {
	c.t.Helper()
	return c.send(http.MethodHead, path, nil)
}

// Post sends a URL-encoded form.
func (c *Client) Post(path string, form url.Values) Response {
	c.t.Helper()
	return c.WithHeader("Content-Type", "application/x-www-form-urlencoded").
		send(http.MethodPost, path, strings.NewReader(form.Encode()))
}

// PostFile uploads one file.
func (c *Client) PostFile(path, field, filename string, data []byte) Response {
	c.t.Helper()
	return c.PostFileAfter(path, nil, field, filename, data)
}

// PostFileAfter uploads one file, after the other controls of its form.
func (c *Client) PostFileAfter(path string, controls url.Values, field, filename string, data []byte) Response {
	c.t.Helper()
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	for name, texts := range controls {
		for _, text := range texts {
			must(c.t, form.WriteField(name, text))
		}
	}
	file, err := form.CreateFormFile(field, filename)
	must(c.t, err)
	_, err = file.Write(data)
	must(c.t, err)
	must(c.t, form.Close())
	return c.WithHeader("Content-Type", form.FormDataContentType()).send(http.MethodPost, path, &body)
}

func (c *Client) send(method, path string, body io.Reader) Response {
	c.t.Helper()
	request, err := http.NewRequestWithContext(c.t.Context(), method, c.url+path, body)
	must(c.t, err)
	request.Header = c.header.Clone()
	answer, err := c.http.Do(request)
	must(c.t, err)
	defer answer.Body.Close()
	data, err := io.ReadAll(answer.Body)
	must(c.t, err)
	doc, err := goquery.NewDocumentFromReader(bytes.NewReader(data))
	must(c.t, err)
	return Response{Status: answer.StatusCode, Path: answer.Request.URL.RequestURI(), Header: answer.Header, Body: string(data), Doc: doc}
}
