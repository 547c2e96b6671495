package recheck_test

import (
	"slices"
	"testing"

	"claru/internal/catalog"
	"claru/internal/dc"
	"claru/internal/engine"
	"claru/internal/summary"
	"claru/internal/testkit/wait"
	"claru/store"
)

func open(t *testing.T, dir string) *catalog.Catalog {
	t.Helper()
	c, err := catalog.Open(t.Context(), dir)
	must(t, err)
	t.Cleanup(func() { _ = c.Close() })
	return c
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func fill(t *testing.T, c *catalog.Catalog, profile string, count int) {
	t.Helper()
	record := dc.Record{Profile: profile, Values: []dc.Value{{Term: dc.Date, Text: "ca 1935"}}}
	change := store.Change{Record: record, Summary: summary.Of(c.Setup.Engine(), record), Action: store.Imported}
	_, err := c.Store.Save(t.Context(), slices.Repeat([]store.Change{change}, count)...)
	must(t, err)
}

func countFaults(t *testing.T, c *catalog.Catalog) int {
	t.Helper()
	faults, err := c.Rechecker.Verify(t.Context())
	must(t, err)
	return len(faults)
}

func TestARecheckCarriesOnAtTheNextStart(t *testing.T) {
	dir := t.TempDir()
	c := open(t, dir)
	fill(t, c, "dri-qualified", 250)

	c.Jobs.Close() // as a server that is stopping, so the job is cut short before its first record
	started, err := c.Setup.ChangeSettings(t.Context(), "Nóra", func(s *engine.Settings) { s.WidenYears = 20 })
	must(t, err)
	<-started.Ended
	if countFaults(t, c) == 0 || c.Rechecker.Unfinished(t.Context()) != started.ID {
		t.Fatal("no summary is out of date, so the recheck was not cut short")
	}
	must(t, c.Close())

	c = open(t, dir)
	must(t, c.Jobs.ResumeInterrupted(t.Context()))
	wait.Until(t, "the recheck to finish", func() bool {
		job, err := c.Jobs.Job(t.Context(), started.ID)
		must(t, err)
		return job.State == store.Finished && job.Done == 250
	})
	if faults := countFaults(t, c); faults > 0 {
		t.Errorf("verifying finds %d faults", faults)
	}
}

func TestAProfileRechecksOnlyItsOwnRecords(t *testing.T) {
	c := open(t, t.TempDir())
	fill(t, c, "dri-qualified", 5)
	fill(t, c, "parish", 2)
	p, err := engine.ReadProfileFile([]byte("id: parish\nname: Parish\nextends: dri-simple\n"))
	must(t, err)

	_, started, err := c.Setup.AddProfile(t.Context(), "Nóra", p)
	must(t, err)
	<-started.Ended
	job, err := c.Jobs.Job(t.Context(), started.ID)
	if err != nil || job.Total != 2 || countFaults(t, c) > 0 {
		t.Errorf("the job is %+v, %v, and verifying finds %d faults", job, err, countFaults(t, c))
	}
}
