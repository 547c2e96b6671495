// Package htmlscan finds the meta and link tags of a web page, or of a piece of one.
package htmlscan

import (
	"errors"
	"io"
	"strconv"
	"strings"

	"github.com/PuerkitoBio/goquery"
	"golang.org/x/net/html"

	"claru/internal/format/source"
	"claru/internal/msg"
)

const (
	maxTags  = 200_000  // start and end tags in a page
	maxBytes = 32 << 20 // in one token, such as an embedded picture, and in all that is kept

	lineAttribute = "data-source-line"
)

// Tag is a meta or link tag.
type Tag struct {
	*goquery.Selection
	Line int
}

// Get returns the first of the named attributes that is not blank.
func (t Tag) Get(names ...string) string {
	for _, name := range names {
		if value := t.AttrOr(name, ""); strings.TrimSpace(value) != "" {
			return value
		}
	}
	return ""
}

// IsLink reports whether the tag is a link, and not a meta tag.
func (t Tag) IsLink() bool { return goquery.NodeName(t.Selection) == "link" }

// Comment is the text of a comment.
type Comment struct {
	Text string
	Line int
}

// Page is what a page says about itself.
type Page struct {
	Tags     []Tag
	Comments []Comment

	// skeleton is the page without its text and other attributes. Only it is made into a tree,
	// so that memory is bounded, and it carries the line numbers that a tree would lose.
	skeleton strings.Builder
	kept     int // bytes of comments
}

// Read reads a page to its end.
func Read(text *source.Text) (*Page, error) {
	page, start := &Page{}, text.Line()
	if err := page.strip(text); err != nil {
		return nil, err
	}
	document, err := goquery.NewDocumentFromReader(strings.NewReader(page.skeleton.String()))
	if err != nil { // the parser refuses nothing but nesting far past our own limit
		return nil, text.TooDeep(start)
	}
	if text.CheckDepth(depth(document.Get(0))) != nil {
		return nil, text.TooDeep(start)
	}
	for _, tag := range document.Find("meta, link").EachIter() {
		line, _ := strconv.Atoi(tag.AttrOr(lineAttribute, ""))
		page.Tags = append(page.Tags, Tag{tag, line})
	}
	return page, nil
}

func (p *Page) strip(text *source.Text) error {
	line := text.Line()
	tokenizer := html.NewTokenizer(unlimitedReader{text})
	tokenizer.SetMaxBuf(maxBytes)
	for tags := 0; tags <= maxTags && p.skeleton.Len()+p.kept <= maxBytes; {
		kind := tokenizer.Next()
		raw := string(tokenizer.Raw())
		switch err := tokenizer.Err(); {
		case kind == html.TextToken:
		case kind != html.ErrorToken:
			tags++
			p.keep(tokenizer, line)
		case !errors.Is(err, io.EOF):
			return text.Fail("read-error.html-too-large", msg.Args{})
		case dcTag.MatchString(raw):
			return text.Fail("read-error.ends-early", msg.Args{Line: line})
		default:
			return nil
		}
		line += strings.Count(raw, "\n") + strings.Count(raw, "\r") - strings.Count(raw, "\r\n")
	}
	return text.Fail("read-error.html-too-large", msg.Args{})
}

func (p *Page) keep(tokenizer *html.Tokenizer, line int) {
	switch token := tokenizer.Token(); {
	case token.Type == html.CommentToken:
		p.Comments = append(p.Comments, Comment{token.Data, line})
		p.kept += len(token.Data)
	case token.Type == html.DoctypeToken || token.Data == "frameset": // after which the parser would drop meta tags
	case token.Type != html.EndTagToken && (token.Data == "meta" || token.Data == "link"):
		token.Attr = append([]html.Attribute{{Key: lineAttribute, Val: strconv.Itoa(line)}}, token.Attr...)
		p.skeleton.WriteString(token.String())
	case token.Type == html.SelfClosingTagToken:
		tokenizer.NextIsNotRawText() // XHTML's <script/> does not swallow what follows
	default:
		token.Attr = nil
		p.skeleton.WriteString(token.String())
	}
}

// depth returns how many levels of elements lie below a node.
func depth(node *html.Node) int {
	deepest := 0
	for child := range node.ChildNodes() {
		deepest = max(deepest, 1+depth(child))
	}
	return deepest
}

// unlimitedReader turns off the limit on a passage, because a page's scripts and pictures may be longer.
type unlimitedReader struct{ text *source.Text }

func (u unlimitedReader) Read(p []byte) (int, error) {
	u.text.StartPassage()
	return u.text.Read(p)
}
