package publicity

import (
	"errors"
	"slices"
	"strings"
	"testing"
	"time"

	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/msg"
	"claru/internal/testkit/sample"
)

func obstacleOf(e *engine.Engine, record dc.Record) string {
	obstacle, _ := errors.AsType[msg.Message](Obstacle(e, record))
	return strings.TrimPrefix(obstacle.ID, "publish.obstacle.")
}

func sampleWith(e *engine.Engine, profileID string, values ...dc.Value) dc.Record {
	record := sample.Complete(e.Profiles.Of(profileID))
	record.Values, record.Published = append(record.Values, values...), true
	return record
}

func TestWhatAStatementOfAccessMeans(t *testing.T) {
	e := engine.Default()
	for want, statements := range map[string][]string{
		"": {
			"Open to all", "Unrestricted", "No restrictions.", "There are no known restrictions on access", "Not restricted", "No embargo",
			"Open without restriction", "For private study", "Closed captions are available", "Enclosed order", "info:eu-repo/semantics/openAccess",
			"Restrictions: none", "No longer closed", "Gan srian", "Níl aon srianta", "Oscailte", "No permission is required",
			"Open. Permission is required to publish.", "Open by appointment", "Open access",
			"Open under the 30-year rule", "Open. May be reproduced with permission.",
		},
		"restricted": {
			"Restricted", "CLOSED until 2040", "Restriction AR048 (50 years from 2011-02-14)", "Staff only", "Not open to the public", "Dúnta",
			"Not to be produced", "By permission only", "Iata", "Le cead amháin", "Níl sé ar fáil", "Until 1 January 2050", "100 years", "Draft",
			"Donor's permission required", "With the written permission of the family", "Temporarily unavailable", "Not yet available", "Faoi shrian",
			"No permission to publish", "Permission is required to copy, and the file is closed", "Open in 2050", "Partially open",
			"No restrictions on the index; the letters are closed", "info:eu-repo/semantics/closedAccess", "http://purl.org/coar/access_right/c_16ec",
		},
		"embargo": {"Embargoed", "Under embargo until 2040", "info:eu-repo/semantics/embargoedAccess"},
	} {
		for _, text := range statements {
			for _, v := range []dc.Value{{Term: dc.AccessRights, Text: text, Private: true}, {Term: dc.Rights, Was: dc.AccessRights, Text: text}} {
				if got := obstacleOf(e, sampleWith(e, "", v)); got != want {
					t.Errorf("%+v: %q, want %q", v, got, want)
				}
			}
		}
	}
	for text, want := range map[string]string{"Reuse is restricted": "", "info:eu-repo/semantics/restrictedAccess": "restricted"} {
		if got := obstacleOf(e, sampleWith(e, "", dc.Value{Term: dc.Rights, Text: text})); got != want {
			t.Errorf("rights %q: %q, want %q", text, got, want)
		}
	}
}

func TestPermissionsOpenARecordOnlyToTheWorld(t *testing.T) {
	e := engine.Default()
	const permissions = "dc:permissions"
	for text, want := range map[string]string{"World": "", "Campus": "permission", "Restricted—Seminar group": "permission", "": "permission"} {
		record := sampleWith(e, "curatend")
		at := slices.IndexFunc(record.Values, func(v dc.Value) bool { return v.Term == permissions })
		if record.Values[at].Text = text; text == "" {
			record.Values, record.Unavailable = slices.Delete(record.Values, at, at+1), []dc.Term{permissions}
		}
		for _, p := range e.Profiles {
			got := obstacleOf(e, e.Profiles.Convert(record, p).Record)
			switch closed := got == "permission" || got == "restricted"; {
			case p.ID == record.Profile && got != want, text != "" && closed != (want != ""):
				t.Errorf("%q in %s: %q", text, p.ID, got)
			}
		}
	}
}

func TestDatesOfAvailability(t *testing.T) {
	e, now := engine.Default(), time.Date(2030, time.March, 10, 0, 0, 0, 0, time.UTC)
	for v, want := range map[dc.Value]bool{
		{Term: available, Text: "2030-03-10"}:                      true,
		{Term: available, Text: "2030"}:                            true,
		{Term: available, Text: "2030-03-11"}:                      false,
		{Term: available, Text: "03/04/2030"}:                      false,
		{Term: available, Text: "after the donor's death"}:         false,
		{Term: dc.Date, Was: available, Text: "2040"}:              false,
		{Term: deposited, Text: "2022-01-11T14:04:08Z"}:            true,
		{Term: deposited, Text: "2042-01-11T14:04:08Z"}:            false,
		{Term: dc.Relation, Text: embargoEndPrefix + "2031-01-01"}: false,
	} {
		if standing := StandingOf(e, sampleWith(e, "", v), false); standing.InPublic(now) != want {
			t.Errorf("%+v: %+v", v, standing)
		}
	}
}

func TestARecordWhoseProfileIsGoneStaysHome(t *testing.T) {
	e := engine.Default()
	record := sampleWith(e, "")
	record.Profile = "removed"
	if got := obstacleOf(e, record); got != "profile" {
		t.Errorf("the obstacle is %q", got)
	}
}
