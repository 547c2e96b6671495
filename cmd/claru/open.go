package main

import (
	"errors"
	"net"
	"net/http"
	"os"
	"os/exec"
	"strings"
	"time"

	"github.com/PuerkitoBio/goquery"
	"github.com/cli/browser"

	"claru/internal/msg"
	"claru/store"
)

// openCommand is what a double click runs.
type openCommand struct{ serveCommand }

func (cmd *openCommand) Run(c *console) error {
	entrance, err := cmd.openEntrance(c)
	if errors.Is(err, portInUse(cmd.address())) {
		return cmd.openRunningSite(c)
	}
	if err != nil {
		return err
	}
	cmd.onDesktop = entrance.listener.Addr().(*net.TCPAddr).IP.IsLoopback() && entrance.base.Host == ""
	return cmd.serve(c, entrance, func(address string) {
		c.say("open.keep-window", msg.Args{})
		// The command that starts a browser may last as long as the browser does.
		go c.browse(address)
	})
}

// openRunningSite leaves the catalogue alone: a newer program would upgrade it under the one that is running.
func (cmd *openCommand) openRunningSite(c *console) error {
	address, err := net.ResolveTCPAddr("tcp", cmd.address())
	if err != nil {
		return err
	}
	site := localURL(*address)
	if !isClaru(site.String()) {
		return msg.New("open.port-in-use", msg.Args{Text: cmd.address()})
	}
	// Someone with no catalogue of their own wants whichever is running, such as the service's.
	if dir, err := c.chooseDataDir(); err == nil && (c.dataFlag != "" || store.Exists(dir)) && !store.InUse(dir) {
		return msg.New("open.other-catalogue", msg.Args{Name: dir, Text: site.String()})
	}
	c.result(c.translate("open.already-running", msg.Args{Text: site.String()}))
	if !c.browse(site.String()) {
		c.waitBeforeClosing()
	}
	return nil
}

func isClaru(site string) bool {
	client := http.Client{
		Timeout:       5 * time.Second,
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
	}
	answer, err := client.Get(site + "/signin")
	if err != nil {
		return false
	}
	defer answer.Body.Close()
	page, err := goquery.NewDocumentFromReader(http.MaxBytesReader(nil, answer.Body, 1<<20))
	return err == nil && strings.Contains(page.Find("title").Text(), "Clárú")
}

// browse shows a page in the program that BROWSER names, or else in the system's browser.
func (c *console) browse(address string) (opened bool) {
	opened = os.Getenv("BROWSER") != "" && exec.Command(os.Getenv("BROWSER"), address).Run() == nil
	if !opened {
		browser.Stdout, browser.Stderr = nil, nil // a browser's own messages would bury ours
		opened = browser.OpenURL(address) == nil
	}
	if !opened && c.ctx.Err() == nil {
		c.say("open.no-browser", msg.Args{Text: address})
	}
	return opened
}
