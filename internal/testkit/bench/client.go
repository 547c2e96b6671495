package main

import (
	"bytes"
	"fmt"
	"io"
	"net/http"
	"net/http/cookiejar"
	"net/url"
	"strings"
	"time"

	"github.com/PuerkitoBio/goquery"

	"claru/internal/testkit/site"
)

// request is a GET, or a POST if it has a form.
type request struct {
	path string
	form url.Values
	gzip bool // ask for compression, as a browser does
}

// client sends one request at a time, and follows no redirect. It leaves a compressed answer as it is.
type client struct {
	http    *http.Client
	address string
	body    bytes.Buffer // of the last answer
}

func newClient(address string, keepAlive bool) *client {
	jar, _ := cookiejar.New(nil)
	return &client{address: address, http: &http.Client{
		Jar:           jar,
		Transport:     &http.Transport{DisableCompression: true, DisableKeepAlives: !keepAlive},
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
	}}
}

// time measures a request up to the last byte of its answer.
func (c *client) time(r request) (time.Duration, error) {
	method, body := http.MethodGet, r.form.Encode()
	if r.form != nil {
		method = http.MethodPost
	}
	sent, err := http.NewRequest(method, c.address+r.path, strings.NewReader(body))
	if err != nil {
		return 0, err
	}
	sent.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	if r.gzip {
		sent.Header.Set("Accept-Encoding", "gzip, deflate")
	}
	c.body.Reset()
	began := time.Now()
	answer, err := c.http.Do(sent)
	if err != nil {
		return 0, err
	}
	defer answer.Body.Close()
	_, err = io.Copy(&c.body, answer.Body)
	if err == nil && answer.StatusCode >= http.StatusBadRequest {
		err = fmt.Errorf("%s: %s", r.path, answer.Status)
	}
	return time.Since(began), err
}

// form opens a record's form, and returns what it would post.
func (c *client) form(number int) (url.Values, error) {
	if _, err := c.time(request{path: fmt.Sprintf("/records/%d/edit", number)}); err != nil {
		return nil, err
	}
	page, err := goquery.NewDocumentFromReader(&c.body)
	if err != nil {
		return nil, err
	}
	return site.Response{Doc: page}.Fields("#record"), nil
}

// depositsOnceChecked returns the request for the Deposits page of every record, once the job that it starts has ended.
func (c *client) depositsOnceChecked() (request, error) {
	page, began := request{path: "/collections/1/deposits"}, time.Now()
	for {
		if _, err := c.time(page); err != nil {
			return page, err
		}
		if !bytes.Contains(c.body.Bytes(), []byte(`id="checking"`)) {
			fmt.Printf("%s had checked every record after %s\n", page.path, time.Since(began).Round(time.Second))
			return page, nil
		}
		time.Sleep(time.Second)
	}
}
