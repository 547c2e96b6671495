// Package ui holds what all pages share: the layout, the controls, and the wording of the person's language.
package ui

import (
	"context"
	"net/url"
	"strconv"
	"time"

	"github.com/a-h/templ"

	"claru/internal/asset"
	"claru/internal/msg"
	"claru/internal/profile"
	"claru/internal/route"
)

// Request is what every page knows about the request that it answers.
type Request struct {
	Locale   *msg.Locale
	BasePath string // where the site is mounted, without a final slash
	Viewer   Viewer
	Notices  []Notice
	// BackupWarnings are for an administrator, on every page until their cause is gone.
	BackupWarnings []msg.Message
	Profiles       profile.Set // those on offer, which name the values that a record's own has no field for
	// Outlook says whether an attached image can be shown. If nil, each is taken to have one sound page.
	Outlook func(checksum string) asset.Outlook
	// SwitchPath is the page's own path, if its top bar offers a choice of language.
	SwitchPath string
	HelpPath   string // where Help leads, if the top bar offers it
	// AskedLanguage is the language that the address of a public page names, if any, and Query is that address's query.
	AskedLanguage, Query string
	CatalogueOpen        bool // the staff's top bar links to the public catalogue
}

// Viewer is who is looking. A stranger has no ID.
type Viewer struct {
	ID        int64
	Name      string
	Volunteer bool
	CanEdit   bool // any record, and many at once
	CanAdmin  bool
}

// CanDescribe reports whether the viewer may make records in the form.
func (v Viewer) CanDescribe() bool { return v.CanEdit || v.Volunteer }

// Notice tells the result of the last action, once.
type Notice struct {
	Message msg.Message
	Warning bool
}

type requestKey struct{}

// WithRequest returns the context in which pages are rendered.
func WithRequest(ctx context.Context, request Request) context.Context {
	return context.WithValue(ctx, requestKey{}, &request)
}

func requestOf(ctx context.Context) *Request {
	if request, ok := ctx.Value(requestKey{}).(*Request); ok {
		return request
	}
	return &Request{Locale: msg.English()}
}

// ViewerOf returns who is looking at the page.
func ViewerOf(ctx context.Context) Viewer { return requestOf(ctx).Viewer }

// Profiles returns the profiles on offer.
func Profiles(ctx context.Context) profile.Set { return requestOf(ctx).Profiles }

// Locale returns the wording of the page's language.
func Locale(ctx context.Context) *msg.Locale { return requestOf(ctx).Locale }

// Lang returns the tag of the page's language.
func Lang(ctx context.Context) string { return Locale(ctx).Lang() }

// AskedLanguage returns the language that the address of a public page names, or "".
func AskedLanguage(ctx context.Context) string { return requestOf(ctx).AskedLanguage }

// Query returns the query in the address of a public page.
func Query(ctx context.Context) string { return requestOf(ctx).Query }

// T returns a message.
func T(ctx context.Context, id string) string { return Locale(ctx).Text(id) }

// F returns a message with its arguments filled in.
func F(ctx context.Context, id string, args msg.Args) string { return Locale(ctx).Format(id, args) }

// URL returns the address of one of the site's own paths.
func URL(ctx context.Context, path string) templ.SafeURL {
	return templ.SafeURL(requestOf(ctx).BasePath + path)
}

// CopyPath returns the path of a new form that holds a copy of a record.
func CopyPath(number int64) string {
	return route.NewRecord.With(url.Values{"from": {strconv.FormatInt(number, 10)}})
}

// SignInPath returns the path of the sign-in page that leads on to another.
func SignInPath(next string) string { return route.SignInPage.With(url.Values{"next": {next}}) }

// Day words a day, such as "24 April 1916".
func Day(ctx context.Context, day int, month time.Month, year string) string {
	return DayIn(Locale(ctx), day, month, year)
}

// DayIn is [Day] outside a page.
func DayIn(l *msg.Locale, day int, month time.Month, year string) string {
	return l.Format("time.day", msg.Args{Count: day, Name: monthName(l, month), Text: year})
}

func monthName(l *msg.Locale, month time.Month) string {
	return l.Text("month." + strconv.Itoa(int(month)))
}

// When words a moment in the server's time zone.
func When(ctx context.Context, t time.Time) string { return DayOf(ctx, t) + ", " + t.Format("15:04") }

// DayOf is [When] without the time.
func DayOf(ctx context.Context, t time.Time) string {
	return Day(ctx, t.Day(), t.Month(), strconv.Itoa(t.Year()))
}

// Author names who saved a revision.
func Author(ctx context.Context, name string) string { return AuthorIn(Locale(ctx), name) }

// AuthorIn is [Author] outside a page.
func AuthorIn(l *msg.Locale, name string) string {
	if name == "" {
		return l.Text("author.command-line")
	}
	return name
}
