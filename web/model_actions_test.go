package web_test

import (
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"regexp"
	"strings"

	"github.com/PuerkitoBio/goquery"

	"claru/internal/testkit/site"
	"claru/internal/testkit/wait"
)

type modelAction struct {
	name   string
	weight int
	do     func(*model)
}

// modelActions is all that people do in a history. A new feature adds its actions here.
var modelActions = []modelAction{
	{"open a new form", 4, (*model).openNew},
	{"open a record", 8, (*model).openRecord},
	{"duplicate", 1, (*model).duplicate},
	{"continue a draft", 7, (*model).continueDraft},
	{"discard a draft", 1, (*model).discardDraft},
	{"type", 14, (*model).typeValue},
	{"type over", 3, (*model).typeOver},
	{"mark private", 6, (*model).markPrivate},
	{"close or open access", 2, (*model).restrict},
	{"attach", 2, (*model).attach},
	{"transcribe", 4, (*model).transcribe},
	{"copy a field", 2, (*model).copyField},
	{"change the layout", 1, (*model).changeLayout},
	{"pin", 2, (*model).pinAndAddAnother},
	{"move to a profile", 3, (*model).moveToProfile},
	{"close a tab", 2, (*model).closeTab},
	{"save", 10, (*model).save},
	{"replace the profile", 2, (*model).replaceProfile},
	{"edit the profile", 2, (*model).editProfile},
	{"rename the collection", 1, (*model).renameCollection},
	{"nest a collection", 1, (*model).nestCollection},
	{"describe the collection", 1, (*model).describeCollection},
	{"import new records", 1, (*model).importRecords},
	{"add a box of files", 1, (*model).addBox},
	{"export", 2, (*model).export},
	{"import an edited export", 2, (*model).importEdit},
	{"change many", 4, (*model).changeMany},
	{"undo", 3, (*model).undo},
	{"restore", 6, (*model).restore},
	{"bin or bring back", 2, (*model).binOrReturn},
	{"publish or withdraw", 6, (*model).publishOrWithdraw},
	{"a volunteer works", 6, (*model).volunteerWorks},
	{"review", 4, (*model).review},
	{"deposit", 3, (*model).deposit},
	{"strike out a deposit", 1, (*model).strikeDeposit},
	{"restart", 1, (*model).restart},
}

func (m *model) replaceProfile() {
	admin, text := m.people[0], parishWithLender
	if m.managed {
		text = strings.Replace(text, ", management: true", "", 1)
	}
	page := admin.PostFile("/settings/profiles", "file", "parish.yaml", []byte(text))
	if page.Status == http.StatusConflict {
		if m.onceIn(2) {
			return
		}
		m.agreeToRows(page.Doc.Find(".openings > a"), (*goquery.Selection).Next)
		page = admin.Submit(page, "Use this version", nil)
	}
	expectAnswer(m.t, page, http.StatusOK, "has been replaced")
	wait.Until(m.t, "the recheck", func() bool { return admin.site.Catalog.Rechecker.Unfinished(m.t.Context()) == 0 })
	m.managed, m.stale = !m.managed, true
	m.note("managed: %t", m.managed)
}

// editProfile does in the editor what replaceProfile does by a file, and moves and rewords a field too.
func (m *model) editProfile() {
	admin, staff := m.people[0], "on"
	if m.managed {
		staff = ""
	}
	page := admin.sendProfile(admin.Get(parishEditor), oneOf(m, "up", "down")+"=lender&field.lender.staff="+staff)
	page = admin.sendProfile(page, fmt.Sprint("action=check&field.lender.help-en=Hint ", len(m.history)))
	if m.onceIn(3) {
		return
	}
	m.agreeToRows(page.Doc.Find(".openings > a"), (*goquery.Selection).Next)
	expectAnswer(m.t, admin.Submit(page, saveProfile, nil), http.StatusOK, "has been saved")
	wait.Until(m.t, "the recheck", func() bool { return admin.site.Catalog.Rechecker.Unfinished(m.t.Context()) == 0 })
	m.managed, m.stale = !m.managed, true
	m.note("managed: %t", m.managed)
}

func (m *model) renameCollection() {
	m.people[1].renameFirstCollection(fmt.Sprint("Box ", len(m.history)))
	m.stale = true
}

// nestCollection puts the first collection into a new one, and may then remove that again.
func (m *model) nestCollection() {
	person, name := oneOf(m, m.people...), fmt.Sprint("Fonds ", len(m.history))
	person.saveCollectionAt("/collections/new", fmt.Sprintf("name=%s&level=fonds&code=F%d&d0-text=Public domain", name, len(m.history)))
	parent, err := person.site.Catalog.Collections.Named(m.t.Context(), name)
	if err != nil {
		m.t.Fatal(err)
	}
	expectAnswer(m.t, person.saveCollectionAt("/collections/1", fmt.Sprintf("parent=%d&level=series&code=1", parent.ID)), http.StatusOK, "has been saved")
	if m.onceIn(3) {
		expectAnswer(m.t, person.Post(fmt.Sprintf("/collections/%d/remove", parent.ID), nil), http.StatusOK, "has been removed")
	}
	if got, want := person.collectionByID(1).Reference(), parent.Code+"/1"; got != want {
		m.t.Fatalf("the reference code is %q, want %q", got, want)
	}
}

// describeCollection opens the first collection's own record, which is new unless another form has made it.
func (m *model) describeCollection() {
	person := oneOf(m, m.people...)
	form := m.open(person, person.Get("/records/new?describes=1"))
	m.fill(form)
	m.pause(form)
	if m.onceIn(2) {
		m.saveTab(form, "save")
	}
}

func (m *model) runImport(name, content string, choices url.Values) {
	person := oneOf(m, m.people...)
	preview := person.PostFile("/import", "file", name, []byte(content))
	if len(choices) > 0 {
		preview = person.Submit(preview, "Update the preview", choices)
	}
	if preview.Doc.Find(`[formaction$="/start"], form[action$="/start"]`).Length() > 0 {
		m.noteJob(person.jobResult(person.Submit(preview, "Import", nil)))
	}
}

func (m *model) noteJob(page site.Response) {
	m.note("%s: %s", page.Path, page.Text(".tallies li"))
	if strings.HasPrefix(page.Path, "/jobs/") {
		m.jobs = append(m.jobs, page.Path)
	}
}

func (m *model) importRecords() {
	first, second := m.newMarker(), m.newMarker()
	const rest = ",Walsh,1935,Boats,StillImage,Public domain\n"
	choices := oneOf(m, nil, url.Values{"collection": {"Box 0"}, "defaults": {"on"}, "number": {"on"}})
	list := "Title,Creator,Date,Description,Type,Rights\n" + first + rest + second + rest
	if m.onceIn(2) {
		list = "Title,Subject\nTitle,Creator,Date,Description,Type,Rights,Crate\n" + first + rest + "Spare" + rest +
			second + ",Walsh,4/7/1916,Boats,StillImage,Public domain,S4\n"
		reading := url.Values{
			"heading-row:0": {"2"}, "omit:0": {"4"}, "encoding:0": {"windows-1252"}, "order:0": {oneOf(m, "day-first", "month-first")},
			"language:description": {"ga"}, "keep-unmatched": {"on"}, "column:title": {"dc:title"},
		}
		maps.Copy(reading, choices)
		choices = reading
	}
	m.runImport("list.csv", list, choices)
	m.owed[first], m.owed[second] = true, true
}

// addBox sends a picture whose caption is owed, and whose name is a secret like that of any file that is not public.
func (m *model) addBox() {
	person, caption := oneOf(m, m.people...), m.newMarker()
	name := m.newMarker()
	preview := person.beginBox(name+".tif", photographTitled(caption))
	m.noteJob(person.jobResult(person.Submit(person.Submit(preview, "Use the dates", nil), addTheRecords, nil)))
	m.owed[caption] = true
}

func (m *model) export() {
	if number := m.someRecord(); number != 0 {
		m.exports = append(m.exports, m.people[0].Get(fmt.Sprintf("/records/%d/export/json", number)).Body)
	}
}

var privateMark = regexp.MustCompile(`"private": ?true`)

// importEdit adds a value to an old export, which some other program may have stripped of its private marks.
func (m *model) importEdit() {
	if len(m.exports) == 0 {
		return
	}
	marker, export := m.newMarker(), oneOf(m, m.exports...)
	m.remove(m.corrections[export]) // correcting the same export again replaces the earlier correction
	m.corrections[export] = marker
	added := fmt.Sprintf(`[{"term": "dc:publisher", "text": %q},`, marker)
	file := regexp.MustCompile(`("values": ?)\[`).ReplaceAllString(export, "${1}"+added)
	if m.onceIn(2) {
		file = privateMark.ReplaceAllString(file, `"private": false`)
	}
	m.runImport("edited.json", file, nil)
}

func rowOf(link *goquery.Selection) *goquery.Selection { return link.Closest("tr").Find("td") }

func (m *model) changeMany() {
	person := oneOf(m, m.people...)
	change := oneOf(m, "do=add&field=dc:subject&text="+m.newMarker(), "do=remove&reach=every&field=dc:subject",
		"do=remove&reach=every&field=dcterms:accessRights", "do=publish", "do=withdraw", "do=bin&n=1", "do=move", "do=number", "do=match")
	m.note("%s", change)
	if change == "do=match" {
		m.loadMarkers()
	}
	preview := person.Get("/batch/preview?" + change)
	if preview.Doc.Find("main form .primary").Length() == 0 {
		return
	}
	answers := url.Values{}
	if preview.Doc.Find("[name=disclose]").Length() > 0 && m.onceIn(2) {
		answers.Set("disclose", "1")
		m.agreeToRows(preview.Doc.Find(".skips").First().Find("a"), rowOf)
	}
	m.mayTakeAway = strings.HasPrefix(change, "do=remove")
	m.noteJob(person.jobResult(person.Submit(preview, preview.Text("main form .primary"), answers)))
	if change == "do=publish" {
		for number, before := range m.records {
			m.mayBeOpen[number] = m.mayBeOpen[number] || !before.Record.Published
		}
	}
}

// loadMarkers loads a vocabulary of the markers so far, or a new edition of it, so that a match has values to find.
func (m *model) loadMarkers() {
	admin, path := m.people[0], vocabulariesPath
	if loaded, found := admin.Get(path).Doc.Find("#loaded a").Attr("href"); found {
		path = loaded + "/edition"
	}
	terms := []string{"Term,URI"}
	for n := 1; n <= m.markers; n++ {
		terms = append(terms, fmt.Sprintf("mk%dz,http://example.org/terms/%d", n, n))
	}
	typed := url.Values{"scheme": {"MK"}, "field": {"dc:subject"}}
	admin.jobResult(admin.sendVocabulary(path, typed, "markers.csv", strings.Join(terms, "\n")))
}

func (m *model) undo() {
	if len(m.jobs) == 0 {
		return
	}
	person, job := oneOf(m, m.people...), oneOf(m, m.jobs...)
	m.mayTakeAway = true
	undone := person.jobResult(person.Post(job+"/undo", nil))
	m.note("%s: %s", job, undone.Text(".tallies li"))
	if undone.Doc.Find("[name=disclose]").Length() > 0 && m.onceIn(2) {
		m.agreeToRows(undone.Doc.Find(".skips a"), rowOf)
		person.jobResult(person.Submit(undone, "disclose", nil))
	}
}

// postAndAnswer posts a change to a record, and answers the page that asks what may be shown, if one comes.
func (m *model) postAndAnswer(number int64, action string, form url.Values) {
	person := oneOf(m, m.people...)
	page := person.Post(fmt.Sprintf("/records/%d/%s", number, action), form)
	if page.Status == http.StatusConflict {
		page = person.Submit(page, page.Text("main .primary"), m.answerDisclosure(page, number))
	}
	m.note("%s %v", action, form)
	if page.Status != http.StatusOK {
		m.t.Fatalf("%s gave status %d: %s", action, page.Status, page.Text("main"))
	}
}

func (m *model) restore() {
	if number := m.someRecord(); number != 0 {
		m.mayTakeAway = true
		m.postAndAnswer(number, "restore", url.Values{"revision": {fmt.Sprint(m.random.Int64N(m.records[number].Revision) + 1)}})
	}
}

func (m *model) binOrReturn() {
	switch number := m.someRecord(); {
	case m.records[number].Binned:
		m.postAndAnswer(number, "undelete", nil)
	case number != 0:
		m.postAndAnswer(number, "delete", nil)
	}
}

func (m *model) publishOrWithdraw() {
	switch number := m.someRecord(); {
	case number == 0:
	case !m.records[number].Record.Published:
		choice := oneOf(m, "", "none", "viewing", "originals")
		if choice == "viewing" || choice == "originals" {
			m.agree(number, fmt.Sprint(m.records[number].Record.Files))
			m.stale = true // what stays hidden is noted again, also if publishing is refused
		}
		m.postAndAnswer(number, "publish", url.Values{"files": {choice}})
		m.mayBeOpen[number] = m.people[0].stored(number).Record.Published
	case m.onceIn(3):
		m.postAndAnswer(number, "withdraw", nil)
	}
}

func (m *model) restart() {
	m.people[0].site.Restart()
	m.stale = true
}
