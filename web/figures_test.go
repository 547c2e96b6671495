package web_test

import (
	"net/http"
	"strings"
	"testing"

	"github.com/PuerkitoBio/goquery"
	"github.com/google/go-cmp/cmp"

	"claru/internal/testkit/scan"
)

func TestFiguresCountEachPersonsRecordsInAPeriod(t *testing.T) {
	d := newDesk(t)
	liam, colm := d.volunteer("Liam"), d.colleague("Colm")
	liam.describe("The quay")
	liam.editForm(liam.describe("The pier")).attach("p1.png", scan.PNG(20, 20)).save().enter("title", "The old pier").save()
	colm.approve(1)
	colm.editForm(2).enter("title", "The new pier").save()

	for query, want := range map[string][]string{
		"period=since+2020":        {"Colm 0 1 1", "Liam 2 1 0", "In all 2 1 1", "0", "1"},
		"period=since+2020&q=quay": {"Colm 0 0 1", "Liam 1 0 0", "In all 1 0 1", "0", "0"},
		"period=March+2001":        {"In all 0 0", "0", "0"},
		"period=2190":              {"In all 0 0", "1", "1"},
	} {
		page := d.Get("/overview/figures?" + query)
		got := page.Doc.Find("tbody tr, tfoot tr").Map(func(_ int, row *goquery.Selection) string {
			return strings.Join(row.Children().Map(func(_ int, cell *goquery.Selection) string { return cell.Text() }), " ")
		})
		for _, held := range page.Doc.Find("dd").EachIter() {
			got = append(got, strings.Fields(held.Text())[0])
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s (-want +got):\n%s", query, diff)
		}
	}
	expectAnswer(t, d.Get("/overview/figures?period=4/7/2026"), http.StatusUnprocessableEntity, "could not be read as one period")
}
