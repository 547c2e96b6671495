package holding

import (
	"claru/internal/deposit"
	"claru/internal/job"
)

// Link deals with DRI itself, once an administrator has entered a token.
type Link struct {
	Account AccountFile

	holdings *Holdings
	deposits *deposit.Deposits
	jobs     *job.Jobs
	sending  chan struct{} // held by one job at a time, so that an older correction cannot arrive after a newer
}

// NewLink returns a catalogue's link to DRI.
func NewLink(account AccountFile, holdings *Holdings, deposits *deposit.Deposits, jobs *job.Jobs) *Link {
	return &Link{account, holdings, deposits, jobs, make(chan struct{}, 1)}
}

// Asker is whoever starts a job, and the token of the form by which they do.
type Asker struct{ Name, FormToken string }
