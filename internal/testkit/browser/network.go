package browser

import (
	"net/http"

	"github.com/chromedp/cdproto/network"
)

// SetCookie gives the profile a cookie, as if the site at the address had sent it.
func (p *Page) SetCookie(address string, cookie *http.Cookie) {
	p.t.Helper()
	send(p, network.SetCookie, network.SetCookieParams{
		URL: address, Name: cookie.Name, Value: cookie.Value, Path: cookie.Path, HTTPOnly: &cookie.HttpOnly,
	})
}

// SetOffline cuts or restores the tab's connection, and tells the page so.
func (p *Page) SetOffline(offline bool) {
	p.t.Helper()
	const unlimited = -1
	send(p, network.EmulateNetworkConditionsByRule, network.EmulateNetworkConditionsByRuleParams{
		MatchedNetworkConditions: []*network.Conditions{
			{Offline: offline, DownloadThroughput: unlimited, UploadThroughput: unlimited},
		},
	})
	send(p, network.OverrideNetworkState, network.OverrideNetworkStateParams{
		Offline: offline, DownloadThroughput: unlimited, UploadThroughput: unlimited,
	})
}

// Transferred returns the bytes received, headers included, for the current page and
// all that it has loaded. It measures a first visit only on a profile's first page.
func (p *Page) Transferred() int {
	p.t.Helper()
	var total int
	p.retry("measure the page", func() (err error) {
		total, err = p.events.transferred()
		return err
	})
	return total
}
