package web_test

import (
	"testing"

	"claru/internal/testkit/authorities"
	"claru/internal/testkit/browser"
	"claru/internal/testkit/site"
	"claru/store"
	"claru/web"
)

func TestCollectionAndVocabularyPagesInBrowser(t *testing.T) {
	t.Parallel()
	s := site.StartWith(t, web.Config{AuthorityOrigin: authorities.Start(t).URL})
	page := browser.Open(t, browser.Options{Width: 360, NoScript: true})
	s.SignInBrowser(page, "Nóra", store.Admin)
	see := func(passage string) {
		t.Helper()
		page.WaitText("main", passage)
		page.CheckAccessibility()
		if browser.Eval[bool](page, "document.documentElement.scrollWidth > innerWidth") {
			t.Errorf("%s scrolls sideways", page.URL())
		}
	}
	press := func(name string) { page.Navigating(func() { page.ClickText(name) }) }

	page.Visit(s.URL + "/collections/new")
	page.Fill("#name", "Harbour photographs")
	page.Fill("#d2-text", "Irish")
	page.Fill("#pattern", "PH-{0000}")
	page.Select("#further-field", "dc:subject")
	press("Add a box")
	see("The next record will be PH-0001.")
	page.Type("Boats")
	page.Navigating(func() { page.Press("Enter") })
	see("next identifier PH-0001")
	if record, _ := s.Catalog.NewRecordIn(t.Context(), "Harbour photographs"); len(record.Values) != 2 {
		t.Errorf("the defaults are %v", record.Values)
	}

	page.Visit(s.URL + "/settings/lists/terms?term=dc:subject")
	page.Fill("#terms", "Boats, wooden")
	see("List for Subject")
	press("Save the list")
	see("now has 1 term")

	press("Authorities")
	page.Click("#logainm-on")
	page.Fill("#logainm-password", "key")
	page.Navigating(func() { page.Press("Enter") })
	page.Navigating(func() { page.Click("[name=service]") })
	see("Logainm is working")
}
