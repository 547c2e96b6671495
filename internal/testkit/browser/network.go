package browser

import "github.com/chromedp/cdproto/network"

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
// all that it has loaded. Nothing is ever served from the cache.
func (p *Page) Transferred() int {
	p.t.Helper()
	var total int
	p.retry("measure the page", func() (err error) {
		total, err = p.events.transferred()
		return err
	})
	return total
}
