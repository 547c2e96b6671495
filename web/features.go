package web

import (
	"claru/internal/authority"
	"claru/internal/catalog"
	"claru/internal/oai"
	"claru/web/internal/access"
	"claru/web/internal/backups"
	"claru/web/internal/batches"
	"claru/web/internal/boxes"
	"claru/web/internal/collections"
	"claru/web/internal/deposits"
	"claru/web/internal/exports"
	"claru/web/internal/files"
	"claru/web/internal/form"
	"claru/web/internal/help"
	"claru/web/internal/holdings"
	"claru/web/internal/home"
	"claru/web/internal/imports"
	"claru/web/internal/jobs"
	"claru/web/internal/maps"
	"claru/web/internal/overview"
	"claru/web/internal/people"
	"claru/web/internal/profiles"
	"claru/web/internal/public"
	"claru/web/internal/publishing"
	"claru/web/internal/records"
	"claru/web/internal/reviews"
	"claru/web/internal/router"
	"claru/web/internal/settings"
	"claru/web/internal/vocabularies"
	"claru/web/internal/walk"
)

// feature is a handler that binds its own routes.
type feature interface{ Register(*router.Router) }

// features gives each feature's handler the parts of the catalogue that it uses, and tells the gate of the public pages.
func features(c *catalog.Catalog, gate *access.Gate, authorities *authority.Client, config Config) []feature {
	walks := &walk.Walks{Records: c.Records, Finder: c.Finder, Jobs: c.Jobs, Habits: c.Habits}
	sender := &files.Sender{Files: c.Files}
	receiver := &files.Receiver{Files: c.Files, MaxBytes: config.MaxFileBytes}
	harvest := &oai.Provider{Store: c.Store, Setup: c.Setup, Publisher: c.Publisher, BaseURL: config.BaseURL.String()}
	publicPages := &public.Handler{Setup: c.Setup, Publisher: c.Publisher, Catalogue: c.Public, Comparer: c.Comparer, Holdings: c.Holdings, Sender: sender, Harvest: harvest}
	gate.PublicPage = publicPages.PageFor
	forms := form.New(form.Services{
		Setup: c.Setup, Records: c.Records, Writer: c.Writer, Drafts: c.Drafts, Collections: c.Collections, Finder: c.Finder,
		Habits: c.Habits, Comparer: c.Comparer, Publisher: c.Publisher, Files: c.Files, Authorities: authorities, Vocabularies: c.Vocabularies, Walks: walks, Receiver: receiver, MaxFileBytes: config.MaxFileBytes,
	})
	boxPages := &boxes.Handler{Boxes: c.Boxes, Collections: c.Collections, MaxFileBytes: config.MaxFileBytes}
	return []feature{
		sender, receiver, publicPages, forms, walks, boxPages,
		&public.Rehearser{Pages: publicPages, Records: c.Records},
		help.Handler{},
		&home.Handler{Ping: c.Store.Ping},
		&records.Handler{Setup: c.Setup, Records: c.Records, Writer: c.Writer, Drafts: c.Drafts, Finder: c.Finder, Publisher: c.Publisher, Walks: walks, Collections: c.Collections, Comparer: c.Comparer, Holdings: c.Holdings, Checklist: c.Checklist},
		&collections.Handler{Setup: c.Setup, Collections: c.Collections, Finder: c.Finder, Records: c.Records, Comparer: c.Comparer},
		&reviews.Handler{Setup: c.Setup, Records: c.Records, Writer: c.Writer, Publisher: c.Publisher},
		&imports.Handler{Setup: c.Setup, Collections: c.Collections, Importer: c.Importer, OpenInForm: forms.OpenUnsaved, OpenAsBox: boxPages.BeginWith, WaitingBoxes: boxPages.Waiting},
		&exports.Handler{Setup: c.Setup, Records: c.Records, Finder: c.Finder, Exporter: c.Exporter, Files: c.Files},
		&batches.Handler{Setup: c.Setup, Records: c.Records, Collections: c.Collections, Finder: c.Finder, Batches: c.Batches, Vocabularies: c.Vocabularies},
		&deposits.Handler{Setup: c.Setup, Collections: c.Collections, Deposits: c.Deposits, Finder: c.Finder},
		&overview.Handler{Setup: c.Setup, Finder: c.Finder},
		&maps.Handler{Setup: c.Setup, Finder: c.Finder, Vocabularies: c.Vocabularies},
		&jobs.Handler{Setup: c.Setup, Records: c.Records, Jobs: c.Jobs, Undoer: c.Undoer, Importer: c.Importer, Walks: walks},
		&holdings.Handler{Records: c.Records, Collections: c.Collections, Holdings: c.Holdings, Link: c.DRI},
		&profiles.Handler{Setup: c.Setup},
		&settings.Institution{Setup: c.Setup},
		&settings.Lists{Setup: c.Setup},
		&vocabularies.Handler{Setup: c.Setup, Library: c.Vocabularies},
		&settings.Authorities{Setup: c.Setup, Client: authorities},
		&backups.Handler{Checklist: c.Checklist, Daily: config.Backups},
		&people.Self{Accounts: gate.Accounts, Gate: gate},
		&people.Admin{Accounts: gate.Accounts},
		&publishing.Handler{Publisher: c.Publisher},
	}
}
