package certificate

import (
	"context"
	"crypto/tls"
	"errors"
	"net/http"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"golang.org/x/crypto/acme"

	"claru/internal/msg"
)

// Request says which certificate to get, and from whom.
type Request struct {
	Domain    string // in ASCII
	Email     string // optional
	Directory string // the authority's ACME directory
	RootPath  string // a further certificate by which to trust that directory; optional
	PlainHTTP bool   // whether [Automatic.AnswerChallenges] is being served
}

// Automatic is a certificate that is got from an ACME authority, and renewed there.
// It uses the client beneath autocert, which itself drops the reason for a failed challenge and never reports a failed renewal.
type Automatic struct {
	request Request
	folder  folder
	http    *http.Client

	current atomic.Pointer[tls.Certificate]
	proof   atomic.Pointer[proof] // nil unless a challenge is under way
	settled chan struct{}         // closed once there is a certificate, or the first try has failed
	settle  func()
	started bool
	pause   pause
}

// NewAutomatic keeps its files under dataDir. It neither writes nor contacts anything until it is refreshed.
func NewAutomatic(dataDir string, request Request) (*Automatic, error) {
	client, err := clientTrusting(request.RootPath)
	if err != nil {
		return nil, err
	}
	a := &Automatic{request: request, folder: folderFor(dataDir, request), http: client, settled: make(chan struct{})}
	a.settle = sync.OnceFunc(func() { close(a.settled) })
	return a, nil
}

// TLSConfig implements [Source]. No handshake leads to a request to the authority.
func (a *Automatic) TLSConfig() *tls.Config {
	return &tls.Config{NextProtos: []string{siteProtocol, acme.ALPNProto}, GetCertificate: a.certificateFor}
}

var errNoCertificate = errors.New("there is no certificate yet")

func (a *Automatic) certificateFor(hello *tls.ClientHelloInfo) (*tls.Certificate, error) {
	if proof := a.proof.Load(); proof != nil && slices.Equal(hello.SupportedProtos, []string{acme.ALPNProto}) {
		return &proof.certificate, nil
	}
	select {
	case <-a.settled:
	case <-hello.Context().Done():
	}
	if current := a.current.Load(); current != nil {
		return current, nil
	}
	return nil, errNoCertificate
}

// AnswerChallenges answers the authority over plain HTTP, and passes all other requests on.
func (a *Automatic) AnswerChallenges(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if proof := a.proof.Load(); proof != nil && r.URL.Path == proof.path {
			_, _ = w.Write([]byte(proof.answer)) // the authority reports an answer that it did not get
			return
		}
		next.ServeHTTP(w, r)
	})
}

// Refresh gets a certificate if there is none or it is due for renewal, unless a try has failed too lately.
func (a *Automatic) Refresh(ctx context.Context, now time.Time, report Reporter) {
	defer a.settle()
	if !a.started {
		a.start(now, report)
	}
	if !a.due(now) || a.pause.holds(now) {
		return
	}
	report.News(msg.New("https.asking", msg.Args{Name: a.request.Domain, Text: a.request.Directory}))
	err := a.renew(ctx, now)
	switch {
	case err == nil:
		a.pause = pause{}
		a.folder.removePause()
		report.News(inUse(a.current.Load().Leaf))
	case ctx.Err() == nil:
		a.pause = a.pause.after(err, a.explain(err, now), now)
		// A try that never came to an order counts against no limit, so a restart may repeat it.
		held := a.folder.hasPause() && a.folder.writePause(a.pause) == nil
		a.reportPause(held, report)
	}
}

// start takes up what the last run left.
func (a *Automatic) start(now time.Time, report Reporter) {
	a.started, a.pause = true, a.folder.readPause()
	if kept := a.folder.readCertificate(); kept != nil && now.Before(kept.Leaf.NotAfter) {
		a.current.Store(kept)
		a.settle()
		report.News(inUse(kept.Leaf))
	}
	if a.due(now) && a.pause.holds(now) {
		a.reportPause(true, report)
	}
}

func (a *Automatic) due(now time.Time) bool {
	current := a.current.Load()
	return current == nil || now.After(renewalTime(current.Leaf))
}

func (a *Automatic) renew(ctx context.Context, now time.Time) error {
	ctx, cancel := context.WithTimeout(ctx, 5*time.Minute)
	defer cancel()
	client, err := a.register(ctx)
	if err != nil {
		return err
	}
	// The pause is written first, so that a server which keeps crashing and restarting does not keep ordering.
	unfinished := msg.New("https.failed.unfinished", msg.Args{Name: a.request.Domain})
	if err := a.folder.writePause(a.pause.after(nil, unfinished, now)); err != nil {
		return err
	}
	issued, err := a.order(ctx, client)
	if err != nil {
		return err
	}
	a.current.Store(issued)
	if err := a.folder.writeCertificate(issued); err != nil {
		return err
	}
	if a.due(now) {
		return errBornOld
	}
	return nil
}

func (a *Automatic) reportPause(held bool, report Reporter) {
	report.Failure(a.pause.Reason)
	switch {
	case !a.due(a.pause.Until): // the certificate came, and only keeping it failed
	case held:
		report.News(msg.New("https.retry.held", msg.Args{When: moment(a.pause.Until), Name: a.folder.pausePath()}))
	default:
		report.News(msg.New("https.retry.soon", msg.Args{When: moment(a.pause.Until)}))
	}
}
