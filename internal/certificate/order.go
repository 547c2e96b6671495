package certificate

import (
	"cmp"
	"context"
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/tls"
	"crypto/x509"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"time"

	"golang.org/x/crypto/acme"
)

// A proof shows the authority that this server has the domain, on either port.
type proof struct {
	path, answer string
	certificate  tls.Certificate
}

func clientTrusting(rootPath string) (*http.Client, error) {
	transport := &http.Transport{Proxy: http.ProxyFromEnvironment, IdleConnTimeout: time.Minute}
	if rootPath != "" {
		root, err := readCertificates(rootPath)
		if err != nil {
			return nil, err
		}
		roots, err := x509.SystemCertPool()
		if err != nil {
			roots = x509.NewCertPool()
		}
		roots.AppendCertsFromPEM(root)
		transport.TLSClientConfig = &tls.Config{RootCAs: roots}
	}
	return &http.Client{Transport: transport, Timeout: 30 * time.Second}, nil
}

// register opens an account with the authority, or finds the one that the kept key has.
func (a *Automatic) register(ctx context.Context) (*acme.Client, error) {
	key, err := a.folder.accountKey()
	if err != nil {
		return nil, err
	}
	client := &acme.Client{Key: key, DirectoryURL: a.request.Directory, HTTPClient: a.http, UserAgent: "claru", RetryBackoff: retryBriefly}
	if _, err := client.Discover(ctx); err != nil {
		return nil, directoryError{err}
	}
	account := &acme.Account{}
	if a.request.Email != "" {
		account.Contact = []string{"mailto:" + a.request.Email}
	}
	_, err = client.Register(ctx, account, acme.AcceptTOS)
	if !errors.Is(err, acme.ErrAccountAlreadyExists) {
		return client, err
	}
	if a.request.Email != "" {
		_, _ = client.UpdateReg(ctx, account) // a refused change of address must not stop a renewal
	}
	return client, nil
}

// retryBriefly gets past a stale nonce or a busy moment. The library's own rule would sit out a rate limit in silence.
func retryBriefly(tries int, _ *http.Request, answer *http.Response) time.Duration {
	if tries > 3 || answer.StatusCode == http.StatusTooManyRequests {
		return 0
	}
	return time.Duration(tries) * time.Second
}

// order gets a certificate with a new key.
func (a *Automatic) order(ctx context.Context, client *acme.Client) (*tls.Certificate, error) {
	order, err := a.authorizeOnEitherPort(ctx, client)
	if err != nil {
		return nil, err
	}
	key, err := newKey()
	if err != nil {
		return nil, err
	}
	request, err := x509.CreateCertificateRequest(rand.Reader, &x509.CertificateRequest{DNSNames: []string{a.request.Domain}}, key)
	if err != nil {
		return nil, err
	}
	chain, _, err := client.CreateCertFromOrder(ctx, order, request, true)
	if err != nil {
		return nil, err
	}
	text, err := encode(key, chain)
	if err != nil {
		return nil, err
	}
	return decode(text, a.request.Domain)
}

func (a *Automatic) authorizeOnEitherPort(ctx context.Context, client *acme.Client) (*acme.Order, error) {
	var onPort80 error
	if a.request.PlainHTTP {
		order, err := a.authorize(ctx, client, "http-01")
		if !otherPortMayDo(err) {
			return order, err
		}
		onPort80 = err
	}
	order, err := a.authorize(ctx, client, "tls-alpn-01")
	if otherPortMayDo(err) {
		return nil, cmp.Or(onPort80, err)
	}
	return order, err
}

// authorize places an order, and meets one kind of challenge for it.
func (a *Automatic) authorize(ctx context.Context, client *acme.Client, kind string) (*acme.Order, error) {
	order, err := client.AuthorizeOrder(ctx, acme.DomainIDs(a.request.Domain))
	if err != nil {
		return nil, err
	}
	for _, address := range order.AuthzURLs {
		authorization, err := client.GetAuthorization(ctx, address)
		if err == nil && authorization.Status != acme.StatusValid {
			err = a.prove(ctx, client, authorization, kind)
		}
		if err != nil {
			return nil, err
		}
	}
	_, err = client.WaitOrder(ctx, order.URI)
	return order, err
}

func (a *Automatic) prove(ctx context.Context, client *acme.Client, authorization *acme.Authorization, kind string) error {
	i := slices.IndexFunc(authorization.Challenges, func(c *acme.Challenge) bool { return c.Type == kind })
	if i < 0 {
		return fmt.Errorf("%w: %s", errNotOffered, kind)
	}
	challenge := authorization.Challenges[i]
	answer, err := client.HTTP01ChallengeResponse(challenge.Token)
	if err != nil {
		return err
	}
	certificate, err := client.TLSALPN01ChallengeCert(challenge.Token, a.request.Domain)
	if err != nil {
		return err
	}
	a.proof.Store(&proof{path: client.HTTP01ChallengePath(challenge.Token), answer: answer, certificate: certificate})
	defer a.proof.Store(nil)
	if _, err := client.Accept(ctx, challenge); err != nil {
		return err
	}
	_, err = client.WaitAuthorization(ctx, authorization.URI)
	return err
}

func newKey() (*ecdsa.PrivateKey, error) { return ecdsa.GenerateKey(elliptic.P256(), rand.Reader) }
