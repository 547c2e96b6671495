package browser

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"

	cdpbrowser "github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/dom"
	"github.com/chromedp/chromedp"
)

// Upload chooses a file for a file input.
func (p *Page) Upload(selector, path string) {
	p.t.Helper()
	path, err := filepath.Abs(path)
	p.must("upload", err)
	_, err = os.Stat(path) // Chromium would accept a missing file
	p.must("upload", err)
	send(p, dom.SetFileInputFiles, dom.SetFileInputFilesParams{ObjectID: p.objectID(selector), Files: []string{path}})
}

// Download runs an action that starts a download, and returns the path of the complete
// file, which has the name that the server gave it and lasts until the test ends.
func (p *Page) Download(action func()) (path string) {
	p.t.Helper()
	folder := p.t.TempDir()
	_, err := chromedp.CallBrowser(p.tab, cdpbrowser.SetDownloadBehavior, cdpbrowser.SetDownloadBehaviorParams{
		Behavior:         cdpbrowser.SetDownloadBehaviorBehaviorAllow,
		DownloadPath:     folder,
		BrowserContextID: chromedp.FromContext(p.tab).BrowserContextID,
		EventsEnabled:    new(true),
	})
	p.must("allow downloads", err)
	p.events.forgetDownload()

	action()
	p.retry("wait for a download", func() error {
		file := p.events.lastDownload()
		if file.name == "" {
			return errors.New("none began")
		}
		if file.state != cdpbrowser.DownloadProgressStateCompleted {
			return fmt.Errorf("%s is %s", file.name, file.state)
		}
		path = filepath.Join(folder, file.name)
		_, err := os.Stat(path)
		return err
	})
	return path
}
