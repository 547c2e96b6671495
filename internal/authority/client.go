package authority

import (
	"context"
	"net/http"
	"slices"
	"sync/atomic"
	"time"

	lru "github.com/hashicorp/golang-lru/v2"

	"claru/internal/dc"
	"claru/internal/msg"
)

const (
	maxSuggestions = 10
	maxNamesakes   = 1000
	maxQueryLength = 200 // characters
	maxAtOnce      = 4   // requests to one service
	cacheSize      = 1000
	cacheLifetime  = time.Hour
)

// Client asks the services that are on. It is safe for concurrent use.
type Client struct {
	// Timeout bounds a search, including its wait for a free slot. Set it before the first search.
	Timeout time.Duration

	origin  string
	http    *http.Client
	choices atomic.Pointer[Choices]
	slots   map[ID]chan struct{} // one for each service, so that a slow one holds up no other
	cache   *lru.Cache[cacheKey, answer]
}

type query struct{ text, lang, credential string }

type cacheKey struct {
	id ID
	query
}

type answer struct {
	suggestions []Suggestion
	expires     time.Time
}

// NewClient returns a client that follows the choices. An origin, if given, is asked in place of every service's own.
func NewClient(origin string, choices Choices) *Client {
	c := &Client{Timeout: 4 * time.Second, origin: origin, http: &http.Client{CheckRedirect: refuseOtherHosts}, slots: map[ID]chan struct{}{}}
	c.cache, _ = lru.New[cacheKey, answer](cacheSize) // it fails only for a size below one
	for _, service := range services {
		c.slots[service.ID] = make(chan struct{}, maxAtOnce)
	}
	c.Choose(choices)
	return c
}

// Choose replaces the choices. The caller must not change them afterwards.
func (c *Client) Choose(choices Choices) { c.choices.Store(&choices) }

func (c *Client) choice(id ID) Choice { return (*c.choices.Load())[id] }

// For returns the services that are on and serve a term.
func (c *Client) For(term dc.Term) (serving []Service) {
	for _, s := range services {
		if c.choice(s.ID).On && s.serves(term) {
			serving = append(serving, s)
		}
	}
	return serving
}

// Search asks a service for headings like the text, in the given language if it has a choice.
// Every error is a [msg.Message] that is fit to show and to log.
func (c *Client) Search(ctx context.Context, id ID, text, lang string) ([]Suggestion, error) {
	return c.search(ctx, id, text, lang, true)
}

// Try is [Client.Search] that asks the service even if the answer is known.
func (c *Client) Try(ctx context.Context, id ID, text string) ([]Suggestion, error) {
	return c.search(ctx, id, text, "", false)
}

func (c *Client) search(ctx context.Context, id ID, text, lang string, cached bool) ([]Suggestion, error) {
	i, choice := slices.IndexFunc(services, func(s Service) bool { return s.ID == id }), c.choice(id)
	if i < 0 || !choice.On {
		return nil, msg.New("authority.off", msg.Args{})
	}
	key := cacheKey{id, query{text: dc.OneLine(text), lang: primaryLanguage(lang), credential: choice.Credential}}
	if key.text == "" || len([]rune(key.text)) > maxQueryLength {
		return nil, nil
	}
	if kept, found := c.cache.Get(key); cached && found && time.Now().Before(kept.expires) {
		return slices.Clone(kept.suggestions), nil
	}
	suggestions, err := c.ask(ctx, services[i], key.query)
	if err != nil && len(suggestions) > 0 {
		return suggestions, nil // half an answer is worth showing, but not keeping
	}
	if err != nil {
		return nil, explain(err, services[i])
	}
	c.cache.Add(key, answer{suggestions, time.Now().Add(cacheLifetime)})
	return slices.Clone(suggestions), nil
}

// ask returns what it has found so far with any error.
func (c *Client) ask(ctx context.Context, service Service, q query) ([]Suggestion, error) {
	ctx, cancel := context.WithTimeout(ctx, c.Timeout)
	defer cancel()
	select {
	case c.slots[service.ID] <- struct{}{}:
		defer func() { <-c.slots[service.ID] }()
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	found, err := c.headings(ctx, service, service.request(q), q.lang)
	if err != nil || service.further == nil {
		return found, err
	}
	more, err := c.headings(ctx, service, service.further(q), q.lang)
	return append(found, slices.DeleteFunc(more, func(s Suggestion) bool { return slices.ContainsFunc(found, s.sameAs) })...), err
}

func (c *Client) headings(ctx context.Context, service Service, asked request, lang string) ([]Suggestion, error) {
	reply, err := c.fetch(ctx, service, asked)
	if err != nil {
		return nil, err
	}
	suggestions, err := service.read(reply, lang)
	if err != nil {
		return nil, err
	}
	return usableSuggestions(suggestions, service)
}
