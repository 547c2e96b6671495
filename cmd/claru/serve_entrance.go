package main

import (
	"cmp"
	"context"
	"crypto/tls"
	"log/slog"
	"net"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"sync"
	"time"

	"golang.org/x/crypto/acme"

	"claru/internal/certificate"
	"claru/internal/msg"
	"claru/web"
)

// An entrance is where the site listens, and how it is reached there.
type entrance struct {
	listener net.Listener
	local    url.URL // of the listener
	public   url.URL // what people are told to open
	base     url.URL // what the site takes for its address; if empty, the one in each request

	certificates certificate.Source // nil without HTTPS
	plain        net.Listener       // nil unless plain HTTP is sent on to HTTPS
	plainHandler http.Handler
}

// openEntrance listens, and contacts nobody.
func (cmd *serveCommand) openEntrance(c *console) (*entrance, error) {
	if err := cmd.HTTPS.check(cmd.BaseURL.URL); err != nil {
		return nil, err
	}
	if cmd.HTTPS.wanted() {
		return cmd.openSecureEntrance(c)
	}
	listener, err := listen(cmd.address())
	if err != nil {
		return nil, err
	}
	local := localURL(*listener.Addr().(*net.TCPAddr))
	return &entrance{listener: listener, local: local, public: cmp.Or(cmd.BaseURL.URL, local), base: cmd.BaseURL.URL}, nil
}

func (cmd *serveCommand) openSecureEntrance(c *console) (*entrance, error) {
	source, host, err := cmd.certificateSource(c)
	if err != nil {
		return nil, err
	}
	listener, err := listenForHTTPS(cmd.address(), "--listen")
	if err != nil {
		return nil, err
	}
	address := *listener.Addr().(*net.TCPAddr)
	e := &entrance{
		listener: tls.NewListener(listener, source.TLSConfig()), certificates: source,
		local: url.URL{Scheme: "https", Host: address.String()}, base: cmd.BaseURL.URL,
	}
	e.public = cmp.Or(e.base, secureURL(cmp.Or(host, localHost(address)), address.Port))
	e.plainHandler = redirectTo(e.public)
	if automatic, ok := source.(*certificate.Automatic); ok {
		e.base, e.plainHandler = e.public, automatic.AnswerChallenges(e.plainHandler)
	}
	if plain := cmd.HTTPS.plainAddress(); plain != "" {
		e.plain, err = listenForHTTPS(plain, "--http-listen")
	}
	if err != nil {
		e.close()
		return nil, err
	}
	return e, nil
}

// certificateSource also returns the host that the certificate is for, if it names one.
func (cmd *serveCommand) certificateSource(c *console) (source certificate.Source, host string, err error) {
	flags := cmd.HTTPS
	if flags.Domain == "" {
		files, err := certificate.OpenFiles(flags.TLSCert, flags.TLSKey, asciiHost(cmd.BaseURL.URL), time.Now())
		if err != nil {
			return nil, "", err
		}
		return files, files.Host(), nil
	}
	dir, err := c.dataDir()
	if err != nil {
		return nil, "", err
	}
	source, err = certificate.NewAutomatic(dir, certificate.Request{
		Domain: string(flags.Domain), Email: string(flags.ACMEEmail), PlainHTTP: flags.plainAddress() != "",
		Directory: cmp.Or(string(flags.ACMEDirectory), acme.LetsEncryptURL), RootPath: flags.ACMERoot,
	})
	return source, string(flags.Domain), err
}

// serve answers until the command is interrupted, and meanwhile keeps any certificate current.
func (e *entrance) serve(c *console, site http.Handler, logger *slog.Logger) error {
	var beside sync.WaitGroup
	defer beside.Wait()
	ctx, stop := context.WithCancel(c.ctx)
	defer stop()
	if e.certificates != nil {
		report := certificate.Reporter{News: func(m msg.Message) { c.say(m.ID, m.Args) }, Failure: c.sayError}
		beside.Go(func() { certificate.Keep(ctx, e.certificates, report) })
	}
	if e.plain != nil {
		beside.Go(func() {
			if err := web.Serve(ctx, e.plain, e.plainHandler, slog.New(slog.DiscardHandler)); err != nil {
				logger.Error("answering plain HTTP failed", "error", err)
			}
		})
	}
	return web.Serve(ctx, e.listener, site, logger)
}

// close ignores errors, since serving has usually closed the listeners already.
func (e *entrance) close() {
	_ = e.listener.Close()
	if e.plain != nil {
		_ = e.plain.Close()
	}
}

func secureURL(host string, port int) url.URL {
	return url.URL{Scheme: "https", Host: strings.TrimSuffix(net.JoinHostPort(host, strconv.Itoa(port)), ":443")}
}

// redirectTo sends each request to the same path on the site's host. It keeps the method, so that a posted form is not lost.
func redirectTo(site url.URL) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		target := url.URL{Scheme: site.Scheme, Host: site.Host, Path: r.URL.Path, RawPath: r.URL.RawPath, RawQuery: r.URL.RawQuery}
		http.Redirect(w, r, target.String(), http.StatusTemporaryRedirect)
	})
}
