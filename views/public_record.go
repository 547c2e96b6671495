package views

import (
	"github.com/a-h/templ"

	"claru/internal/asset"
	"claru/internal/dc"
	"claru/internal/profile"
	"claru/internal/publicity"
	"claru/internal/route"
	"claru/internal/ui"
	"claru/views/public"
)

// PublicRecordPage is the first release's form of a [public.RecordPage]. It holds nothing that a stranger may not see.
type PublicRecordPage struct {
	Record     dc.Record
	Profile    *profile.Profile
	Catalogue  string // its name
	Site       string // its address
	Address    string // of this page
	DublinCore string // meta and link tags, as the html format writes them
}

// PublicRecordShow is a record's page for strangers, as it is while the public catalogue is off.
func PublicRecordShow(r PublicRecordPage) templ.Component {
	onePage := func(string) asset.Outlook { return asset.Outlook{Pages: 1} }
	page := public.RecordPage{
		Site: r.site(), Record: r.Record, Profile: r.Profile, Address: r.Address, DublinCore: r.DublinCore,
		Leaves: public.LeavesOf(r.Record.Files, onePage),
	}
	if r.Record.Collection != "" {
		page.Trail = []public.TrailStep{{Name: publicity.CollectionName{Label: r.Record.Collection}}}
	}
	return public.Record(page)
}

// PublicWithdrawal stands at the address of a record that has left the public.
func PublicWithdrawal(r PublicRecordPage) templ.Component {
	return public.Withdrawal(r.site())
}

func (r PublicRecordPage) site() public.Site {
	return public.Site{Name: r.Catalogue, Address: r.Site, SignIn: ui.SignInPath(route.Record.Path(r.Record.Number))}
}
