package web

import (
	"claru/internal/authority"
	"claru/internal/catalog"
	"claru/web/internal/access"
	"claru/web/internal/backups"
	"claru/web/internal/batches"
	"claru/web/internal/collections"
	"claru/web/internal/exports"
	"claru/web/internal/files"
	"claru/web/internal/form"
	"claru/web/internal/home"
	"claru/web/internal/imports"
	"claru/web/internal/jobs"
	"claru/web/internal/overview"
	"claru/web/internal/people"
	"claru/web/internal/profiles"
	"claru/web/internal/public"
	"claru/web/internal/publishing"
	"claru/web/internal/records"
	"claru/web/internal/router"
	"claru/web/internal/settings"
	"claru/web/internal/walk"
)

// feature is a handler that binds its own routes.
type feature interface{ Register(*router.Router) }

// features gives each feature's handler the parts of the catalogue that it uses, and tells the gate of the public pages.
func features(c *catalog.Catalog, gate *access.Gate, authorities *authority.Client, config Config) []feature {
	walks := &walk.Walks{}
	sender := &files.Sender{Files: c.Store.Attached}
	receiver := &files.Receiver{Files: c.Store.Attached, MaxBytes: config.MaxFileBytes}
	publicPages := &public.Handler{Setup: c, Publisher: c, Sender: sender, BaseURL: config.BaseURL.String()}
	gate.PublicPage = publicPages.PageFor
	forms := form.New(form.Services{
		Setup: c, Records: c, Writer: c, Drafts: c, Collections: c, Finder: c,
		Comparer: c, Files: c.Store.Attached, Authorities: authorities, Walks: walks, Receiver: receiver, MaxFileBytes: config.MaxFileBytes,
	})
	return []feature{
		sender, receiver, publicPages, forms,
		&home.Handler{Ping: c.Store.Ping},
		&records.Handler{Setup: c, Records: c, Writer: c, Drafts: c, Finder: c, Walks: walks},
		&collections.Handler{Setup: c, Collections: c, Finder: c},
		&imports.Handler{Setup: c, Collections: c, Importer: c, Jobs: c, OpenInForm: forms.OpenUnsaved},
		&exports.Handler{Setup: c, Records: c, Finder: c, Exporter: c, Files: c.Store.Attached},
		&batches.Handler{Setup: c, Records: c, Collections: c, Finder: c, Batches: c, Jobs: c},
		&overview.Handler{Setup: c, Finder: c},
		&jobs.Handler{Setup: c, Records: c, Jobs: c, Undoer: c},
		&profiles.Handler{Setup: c},
		&settings.Institution{Setup: c},
		&settings.Lists{Setup: c},
		&settings.Authorities{Setup: c, Client: authorities},
		&backups.Handler{Daily: config.Backups},
		&people.Self{Accounts: gate.Accounts, Gate: gate},
		&people.Admin{Accounts: gate.Accounts},
		&publishing.Handler{Setup: c, Publisher: c},
	}
}
