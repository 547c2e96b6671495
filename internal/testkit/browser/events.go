package browser

import (
	"fmt"
	"net"
	"net/url"
	"strings"
	"sync"

	cdpbrowser "github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/log"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
)

// events is what Chromium has reported about a tab, written from chromedp's goroutines.
type events struct {
	mu       sync.Mutex
	frame    cdp.Frame // the main frame and its current document
	loads    int
	requests map[network.RequestID]request
	download download
	faults   []string
}

type request struct {
	document cdp.LoaderID
	url      string
	bytes    int
	ended    bool
}

type download struct {
	name  string
	state cdpbrowser.DownloadProgressState
}

func newEvents() *events {
	return &events{frame: cdp.Frame{URL: "about:blank"}, requests: map[network.RequestID]request{}}
}

func (e *events) record(event any) {
	e.mu.Lock()
	defer e.mu.Unlock()
	switch event := event.(type) {
	case *page.EventFrameNavigated:
		if event.Frame.ParentID == "" {
			e.frame = *event.Frame
		}
		if event.Type == page.NavigationTypeBackForwardCacheRestore {
			e.loads++ // a restored page fires no load event
		}
	case *page.EventLoadEventFired:
		e.loads++
	case *network.EventRequestWillBeSent:
		e.requests[event.RequestID] = request{document: event.LoaderID, url: event.Request.URL}
		if leavesLoopback(event.Request.URL) {
			e.faults = append(e.faults, "a request left loopback: "+event.Request.URL)
		}
	case *network.EventLoadingFinished:
		e.endRequest(event.RequestID, int(event.EncodedDataLength))
	case *network.EventLoadingFailed:
		e.endRequest(event.RequestID, 0)
	case *cdpbrowser.EventDownloadWillBegin:
		e.download = download{name: event.SuggestedFilename}
	case *cdpbrowser.EventDownloadProgress:
		e.download.state = event.State
	case *runtime.EventExceptionThrown:
		thrown := &chromedp.ExceptionError{ExceptionDetails: event.ExceptionDetails}
		e.faults = append(e.faults, fmt.Sprintf("uncaught script error on %s: %v", e.frame.URL, thrown))
	case *log.EventEntryAdded:
		if strings.Contains(event.Entry.Text, "Content Security Policy") {
			e.faults = append(e.faults, fmt.Sprintf("policy violation on %s: %s", e.frame.URL, event.Entry.Text))
		}
	}
}

func (e *events) endRequest(id network.RequestID, bytes int) {
	r := e.requests[id]
	r.bytes, r.ended = bytes, true
	e.requests[id] = r
}

func leavesLoopback(address string) bool {
	u, err := url.Parse(address)
	if err != nil || u.Scheme != "http" && u.Scheme != "https" {
		return false
	}
	return u.Hostname() != "localhost" && !net.ParseIP(u.Hostname()).IsLoopback()
}

func (e *events) address() string {
	e.mu.Lock()
	defer e.mu.Unlock()
	return e.frame.URL
}

func (e *events) loadCount() int {
	e.mu.Lock()
	defer e.mu.Unlock()
	return e.loads
}

// transferred sums the current document's requests, once they have all ended.
func (e *events) transferred() (int, error) {
	e.mu.Lock()
	defer e.mu.Unlock()
	total := 0
	for _, r := range e.requests {
		if r.document != e.frame.LoaderID {
			continue
		}
		if !r.ended {
			return 0, fmt.Errorf("%s is still loading", r.url)
		}
		total += r.bytes
	}
	return total, nil
}

func (e *events) forgetDownload() {
	e.mu.Lock()
	defer e.mu.Unlock()
	e.download = download{}
}

func (e *events) lastDownload() download {
	e.mu.Lock()
	defer e.mu.Unlock()
	return e.download
}

func (e *events) takeFaults() []string {
	e.mu.Lock()
	defer e.mu.Unlock()
	faults := e.faults
	e.faults = nil
	return faults
}
