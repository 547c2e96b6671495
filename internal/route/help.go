package route

import (
	"net/http"
	"strings"
)

// The manual, which is the same in every catalogue and so is open to anyone. Its pages link to each other and to their
// pictures by relative addresses, so these paths mirror the folder docs.
var (
	Help      = Fixed{get("/help", Anyone)}
	HelpPage  = ByName{get("/help/:page", Anyone)}
	HelpImage = ByName{download("/help/images/:name", Anyone, AsStored)}
)

// PutAwayChecklist ends the checklist of a new catalogue.
var PutAwayChecklist = Fixed{post("/checklist/put-away", Admins, ShortForm)}

// Topic is a place in the manual: a page, named as its file is without ".md", and perhaps the anchor of a heading.
type Topic struct{ Page, Section string }

// Contents is the page that lists the others.
var Contents = Topic{Page: "contents"}

// Path returns the topic's address.
func (t Topic) Path() string {
	if t.Section == "" {
		return HelpPage.Path(t.Page)
	}
	return HelpPage.Path(t.Page) + "#" + t.Section
}

// topics says where Help leads from each screen. A GET route also speaks for the paths beneath it.
var topics = []struct {
	Topic
	routes []Declared
}{
	{Topic{"search", ""}, []Declared{Records, Overview, Browse, Jobs}},
	{Topic{"search", "change-many-records"}, []Declared{Batch}},
	{Topic{"cataloguing", ""}, []Declared{NewRecord, Record, PostRecord, Draft, ResumeWalk}},
	{Topic{"cataloguing", "history-and-the-bin"}, []Declared{History, RestoreRevision, Bin}},
	{Topic{"files", ""}, []Declared{ChooseFirstFiles, DraftFiles}},
	{Topic{"collections", ""}, []Declared{Collections}},
	{Topic{"profiles", ""}, []Declared{Profiles}},
	{Topic{"review", ""}, []Declared{ReviewQueue}},
	{Topic{"import", ""}, []Declared{Import}},
	{Topic{"add-files", ""}, []Declared{NewBox, BeginBox, Box}},
	{Topic{"export", ""}, []Declared{ExportChoice, ExportRecord}},
	{Topic{"deposits", ""}, []Declared{Deposits, Deposit}},
	{Topic{"dri-link", ""}, []Declared{Holding, Holdings}},
	{Topic{"dri-link", "the-token"}, []Declared{DRIAccount}},
	{Topic{"publishing", ""}, []Declared{Publishing, Publish, Withdraw}},
	{Topic{"own-profiles", "settings"}, []Declared{Settings}},
	{Topic{"own-profiles", ""}, []Declared{OwnProfiles, StartProfile}},
	{Topic{"authorities", ""}, []Declared{LocalLists, Authorities}},
	{Topic{"vocabularies", ""}, []Declared{Vocabularies}},
	{Topic{"backups", ""}, []Declared{Backups}},
	{Topic{"running", "accounts"}, []Declared{SignInPage, Welcome, Account, People}},
}

// Topic returns what the manual says of a route's screen: its own topic, or that of the nearest path above it, or the contents.
func (r *Route) Topic() Topic {
	nearest, longest := Contents, 0
	for _, entry := range topics {
		for _, listed := range entry.routes {
			other := listed.Declaration()
			if other == r {
				return entry.Topic
			}
			if len(other.Pattern) > longest && other.covers(r) {
				nearest, longest = entry.Topic, len(other.Pattern)
			}
		}
	}
	return nearest
}

func (r *Route) covers(other *Route) bool {
	rest, found := strings.CutPrefix(other.Pattern, r.Pattern)
	return found && r.Method == http.MethodGet && (rest == "" || rest[0] == '/')
}
