package web_test

import (
	"fmt"
	"net/http"
	"path"
	"strconv"
	"strings"

	"claru/internal/deposit"
)

// deposit first files a ready record, so that there is something to send, and sometimes moves an older one in beside it.
func (m *model) deposit() {
	person := m.people[0]
	collection, err := person.site.Catalog.Collections.ByID(m.t.Context(), 1)
	m.must(err)
	if number := m.someRecord(); number != 0 && !m.records[number].Binned {
		form := person.editForm(number)
		form.typed.Set("collection", collection.Name)
		form.send("/records", "save")
	}
	person.file(inCollection(collection.Name, readyRecordWith()))
	m.check()

	made := person.Submit(person.Get(depositsPath), makeDeposit, nil)
	expectAnswer(m.t, made, http.StatusOK, "What to do in DRI")
	file := person.Get(made.Path + "/file").Body
	m.deposits = append(m.deposits, madeDeposit{made.Path, file})
	for name, content := range unzipped(m.t, file) {
		digits, isXML := strings.CutSuffix(strings.TrimPrefix(path.Base(name), "record"), ".xml")
		number, _ := strconv.ParseInt(digits, 10, 64)
		if isXML {
			m.checkDeposited(number, content)
		} else if !strings.Contains(name, "data/") {
			m.expectNothingHidden(0, fmt.Sprint("the deposit's ", name), content)
		}
	}
	survey, err := person.site.Catalog.Deposits.Survey(m.t.Context(), 1)
	m.must(err)
	if left := survey.Counts[deposit.Unsent] + survey.Counts[deposit.Changed]; left > 0 {
		m.t.Errorf("%d records are still to be sent after a deposit", left)
	}
}

func (m *model) checkDeposited(number int64, xml string) {
	m.expectNothingHidden(number, "the deposited file", xml)
	if m.records[number].Binned || strings.Contains(xml, closedUntil) {
		m.t.Errorf("record %d was deposited, although it is binned or closed", number)
	}
	if download := m.people[0].driFile(number); download.Status != http.StatusOK {
		m.t.Errorf("record %d was deposited, and its own download is refused", number)
	}
}

type madeDeposit struct{ path, file string }

// strikeDeposit takes the latest that stands, on which no other can depend. It must still be the file that it was.
func (m *model) strikeDeposit() {
	if len(m.deposits) == 0 {
		return
	}
	person, last := m.people[0], m.deposits[len(m.deposits)-1]
	m.deposits = m.deposits[:len(m.deposits)-1]
	if person.Get(last.path+"/file").Body != last.file {
		m.t.Errorf("%s is not the file that it was", last.path)
	}
	expectAnswer(m.t, person.Post(last.path+"/strike", nil), http.StatusOK, "Struck out by")
}
