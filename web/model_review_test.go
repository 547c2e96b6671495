package web_test

import (
	"fmt"
	"net/http"
	"net/url"
	"slices"
)

// volunteerWorks makes a record, or adds to one of the volunteer's own, and saves it.
func (m *model) volunteerWorks() {
	form := m.volunteer.newForm()
	if len(m.volunteered) > 0 && !m.onceIn(4) {
		form = m.volunteer.editForm(oneOf(m, m.volunteered...))
	}
	before, number := m.markers, form.number()
	if number == 0 {
		m.fill(form)
	} else {
		marker := m.newMarker()
		form.add("subject", marker)
	}
	m.saveTab(form, "save")
	if number == 0 {
		number = form.number()
		m.volunteered, m.unapproved[number] = append(m.volunteered, number), map[string]bool{}
	}
	for i := before + 1; i <= m.markers; i++ {
		m.unapproved[number][fmt.Sprintf("mk%dz", i)] = true
	}
	m.note("record %d", number)
}

// review approves or returns a volunteer's record, and often publishes one that it has approved.
func (m *model) review() {
	waiting := slices.DeleteFunc(slices.Clone(m.volunteered), func(number int64) bool {
		return !m.records[number].Review.Pending() || m.records[number].Binned
	})
	if len(waiting) == 0 {
		return
	}
	person, number := oneOf(m, m.people...), oneOf(m, waiting...)
	page := person.Get(fmt.Sprint("/review/", number))
	m.note("record %d", number)
	if m.onceIn(4) {
		expectAnswer(m.t, person.Submit(page, "Return and next", url.Values{"note": {"Check this"}}), http.StatusOK, "has been returned")
		return
	}
	m.agree(number, page.Text(".review-columns .warning"))
	expectAnswer(m.t, person.Submit(page, "Approve and next", nil), http.StatusOK, "has been approved")
	clear(m.unapproved[number])
	if !m.records[number].Record.Published {
		m.postAndAnswer(number, "publish", nil)
		m.mayBeOpen[number] = person.stored(number).Record.Published
	}
}
