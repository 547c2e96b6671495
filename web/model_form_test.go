package web_test

import (
	"crypto/sha256"
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"claru/internal/profile"
	"claru/internal/route"
	"claru/internal/sets"
	"claru/internal/testkit/site"
)

// The model's actions in the form.

const (
	closedUntil = "Closed until 2040"
	mostTabs    = 5
)

// open takes a page as a new tab if it is a form, and closes the oldest tab if there are too many.
func (m *model) open(person desk, page site.Response) *tab {
	form := person.tabOf(page)
	if page.Doc.Find("#record").Length() == 0 {
		m.t.Fatalf("%s (status %d) is not a form: %s", page.Path, page.Status, page.Text("main"))
	}
	m.tabs = append(m.tabs[max(0, len(m.tabs)+1-mostTabs):], form)
	return form
}

func (m *model) someTab() *tab {
	if len(m.tabs) == 0 {
		m.openNew()
	}
	form := oneOf(m, m.tabs...)
	m.note("tab %.4s on record %s", form.typed.Get("token"), form.typed.Get("number"))
	return form
}

func (f *tab) number() int64 {
	number, _ := strconv.ParseInt(f.typed.Get("number"), 10, 64)
	return number
}

// add gives a field a new row, as the page's script does, and returns the row's key.
func (f *tab) add(field, text string) string {
	key := fmt.Sprintf("added%x", sha256.Sum256(fmt.Append(nil, field, text, len(f.typed["row"]))))[:20]
	f.typed.Add("row", key)
	f.typed.Set(key+"-field", field)
	f.typed.Set(key+"-text", text)
	return key
}

func (f *tab) has(field string) bool { return f.Doc.Find("#field-"+field).Length() > 0 }

// markedRows returns the keys of the rows that hold a marker.
func (f *tab) markedRows() []string {
	return slices.DeleteFunc(slices.Clone(f.typed["row"]), func(key string) bool {
		return f.typed.Get(key+"-removed") != "" || !markerShape.MatchString(f.typed.Get(key+"-text"))
	})
}

func (m *model) acknowledge(form *tab) {
	for _, key := range form.markedRows() {
		maps.Copy(m.owed, sets.Of(markersIn(form.typed.Get(key+"-text"))))
	}
	maps.Copy(m.owed, sets.Of(markersIn(strings.Join(form.typed["file"], " "))))
}

func (m *model) pause(form *tab) {
	if reply := form.pause(); reply.Doc.Find("#live[data-kept]").Length() == 0 {
		m.t.Fatalf("the draft was not kept: status %d", reply.Status)
	}
	m.acknowledge(form)
}

// press posts the form, and shows the answer in the same tab.
func (m *model) press(form *tab, action string) {
	page := form.send("/records", action)
	if page.Status >= http.StatusInternalServerError || page.Doc.Find("#record").Length() == 0 {
		m.t.Fatalf("%s gave status %d: %s", action, page.Status, page.Text("main"))
	}
	m.acknowledge(form)
	*form = *form.desk.tabOf(page)
}

func (m *model) openNew() {
	person := oneOf(m, m.people...)
	query := url.Values{"profile": {oneOf(m, "dri-qualified", "parish", "parish")}, "collection": {oneOf(m, "", "Box 0")}}
	form := m.open(person, person.Get("/records/new?"+query.Encode()))
	m.fill(form)
	m.pause(form)
	if m.onceIn(2) {
		m.saveTab(form, "save")
	}
}

// fill makes a form ready.
func (m *model) fill(form *tab) {
	for _, entry := range [][2]string{
		{"title", m.newMarker()},
		{"creator", "Walsh, Ann"},
		{"created", oneOf(m, "ca 1935", "24 April 1916")},
		{"description", m.newMarker()},
		{"type", "StillImage"},
		{"rights", "Public domain"},
		{"loan-number", "L-0042"},
	} {
		isFilled := func(key string) bool { return form.typed.Get(key+"-text") != "" }
		if form.has(entry[0]) && !slices.ContainsFunc(form.keys(entry[0]), isFilled) {
			form.add(entry[0], entry[1])
		}
	}
}

func (m *model) openRecord() {
	if number := m.someRecord(); number != 0 {
		person := oneOf(m, m.people...)
		m.open(person, person.Get(fmt.Sprintf("/records/%d/edit", number)))
	}
}

func (m *model) duplicate() {
	if number := m.someRecord(); number != 0 {
		person := oneOf(m, m.people...)
		m.pause(m.open(person, person.Get(fmt.Sprint("/records/new?from=", number))))
	}
}

func (m *model) someDraft(person desk) (address string, found bool) {
	links := person.Get("/records").Doc.Find(`.drafts a[href^="/drafts/"]`)
	if links.Length() == 0 {
		return "", false
	}
	return links.Eq(m.random.IntN(links.Length())).AttrOr("href", ""), true
}

func (m *model) continueDraft() {
	person := oneOf(m, m.people...)
	if address, found := m.someDraft(person); found {
		m.note("%.12s", address)
		m.typeIn(m.open(person, person.Get(address)))
	}
}

func (m *model) discardDraft() {
	person := oneOf(m, m.people...)
	if address, found := m.someDraft(person); found {
		m.remove(person.Get(address).Fields("#record").Encode())
		address, _, _ = strings.Cut(address, "?")
		person.Post(address+"/discard", nil)
	}
}

func (m *model) typeValue() { m.typeIn(m.someTab()) }

func (m *model) typeIn(form *tab) {
	marker, field := m.newMarker(), oneOf(m, "description", "subject", "lender", "relation", oneOf(m, profile.HouseFields()...).ID)
	if !form.has(field) {
		field = "subject"
	}
	text := marker
	if field == "relation" {
		text = "https://ga.wikipedia.org/wiki/Éire_" + marker
	}
	key := form.add(field, text)
	if m.onceIn(4) {
		form.typed.Set(key+"-private", "1")
		m.secret[marker] = true
	}
	if strings.HasPrefix(field, "house_") {
		m.secret[marker] = true
	}
	m.note("%s %s, private: %t", field, marker, m.secret[marker])
	m.pause(form)
}

// changeRow does something to a row that holds a marker, and sometimes saves at once.
func (m *model) changeRow(change func(form *tab, key string)) {
	form := m.someTab()
	if keys := form.markedRows(); len(keys) > 0 {
		key := oneOf(m, keys...)
		m.note("%s", form.typed.Get(key+"-text"))
		change(form, key)
		m.pause(form)
	}
	if m.onceIn(2) {
		m.saveTab(form, "save")
	}
}

func (m *model) typeOver() {
	m.changeRow(func(form *tab, key string) {
		m.remove(form.typed.Get(key + "-text"))
		form.typed.Set(key+"-text", oneOf(m, "", m.newMarker()))
	})
}

func (m *model) markPrivate() {
	m.changeRow(func(form *tab, key string) { form.typed.Set(key+"-private", "1") })
}

func (m *model) restrict() {
	form := m.someTab()
	if !form.has("access-rights") {
		return
	}
	keys := form.keys("access-rights")
	for _, key := range keys {
		form.typed.Set(key+"-removed", "1")
	}
	if len(keys) == 0 {
		form.add("access-rights", closedUntil)
	}
	m.saveTab(form, "save")
}

func (m *model) attach() {
	form, name := m.someTab(), m.newMarker()+".txt"
	checksum := form.desk.PostBytes(route.UploadFile.Path(), []byte("Notes on "+name)).Body
	form.typed.Set("file-arrived", checksum+" "+name)
	m.press(form, "stay")
	if m.onceIn(2) {
		form.typed.Add("file-public", form.Doc.Find("#files li").Last().AttrOr("data-key", ""))
	}
	m.note("%s", name)
	m.pause(form)
}

// transcribe types over the text of the picture beside the form, and first attaches one if there is none.
func (m *model) transcribe() {
	form := m.someTab()
	if form.Doc.Find(".transcript:not([hidden])").Length() == 0 {
		name := m.newMarker() + ".tif"
		form.typed.Set("file-arrived", form.desk.PostBytes(route.UploadFile.Path(), photographTitled("")).Body+" "+name)
		m.press(form, "stay")
	}
	key := form.Doc.Find(".transcript:not([hidden])").AttrOr("data-file", "")
	m.remove(form.typed.Get(key + "-text"))
	form.typed.Set(key+"-text", m.newMarker())
	if m.onceIn(3) {
		form.typed.Add("file-public", key)
	}
	m.note("%s", form.typed.Get(key+"-text"))
	m.pause(form)
	if m.onceIn(2) {
		m.saveTab(form, "save")
	}
}

func (m *model) pinAndAddAnother() {
	form := m.someTab()
	form.typed["pin"] = []string{"subject", "rights", "lender", "extent", "house_shelf"}
	m.saveTab(form, "save-and-add")
	m.fill(form)
	m.pause(form)
}

func (m *model) copyField() {
	m.press(m.someTab(), "copy:"+oneOf(m, "subject", "description", "lender"))
}

func (m *model) changeLayout() { m.press(m.someTab(), oneOf(m, "compact", "guided")) }

func (m *model) moveToProfile() {
	form, id := m.someTab(), oneOf(m, "dri-qualified", "parish", "dri-simple", "curatend")
	m.note("to %s", id)
	m.press(form, "profile:"+id+":confirmed")
	if m.onceIn(2) {
		m.saveTab(form, "save")
	}
}

func (m *model) closeTab() {
	closed := m.someTab()
	m.tabs = slices.DeleteFunc(m.tabs, func(form *tab) bool { return form == closed })
}

func (m *model) save() { m.saveTab(m.someTab(), "save") }

// saveTab answers whatever is asked. Questions come together, so a few rounds must be enough.
func (m *model) saveTab(form *tab, action string) {
	const mostRounds = 4
	for range mostRounds {
		m.press(form, action)
		resent := form.Doc.Find(`button[value^="save-over"]`)
		switch {
		case form.Status != http.StatusConflict:
			m.note("%s: %d", action, form.Status)
			return
		case resent.Length() > 0:
			action = oneOf(m, resent.AttrOr("value", ""), resent.AttrOr("value", ""), "save-as-new")
		default:
			action = "save"
			m.answerClashes(form)
			maps.Copy(form.typed, m.answerDisclosure(form.Response, form.number()))
		}
	}
	m.t.Fatalf("the form is still asking: %s", form.Text(".questions, .alert"))
}

func (m *model) answerClashes(form *tab) {
	for _, clash := range form.Doc.Find(".clash").EachIter() {
		radios := clash.Find("[type=radio]")
		if radios.Filter("[checked]").Length() > 0 {
			continue
		}
		name, answer := radios.AttrOr("name", ""), radios.Eq(m.random.IntN(radios.Length())).AttrOr("value", "")
		form.typed.Set(name, answer)
		m.note("%s=%s", name, answer)
		versions := clash.Find(".versions > div")
		switch answer {
		case "mine":
			m.remove(versions.Last().Text())
		case "theirs":
			m.remove(versions.First().Text())
		}
	}
}
