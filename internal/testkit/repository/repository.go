// Package repository stands in for DRI's repository, on loopback.
// Its replies are written from DRI's source code, and were not recorded from the live service.
package repository

import (
	"encoding/json"
	"io"
	"net/http"
	"net/http/httptest"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	"claru/internal/dri/remote"
)

// Collection is the identifier of the one collection there.
const Collection = "c0ll3ct10n"

// Fake is a running repository.
type Fake struct {
	Account remote.Account // the one that it knows

	mu       sync.Mutex
	objects  []remote.Object
	metadata map[string]string
	answers  map[string]http.HandlerFunc
}

// Start serves a collection of objects until the test ends. A request to create anything, or to send a file, fails the test.
func Start(t testing.TB, objects ...remote.Object) *Fake {
	t.Helper()
	f := &Fake{objects: objects, metadata: map[string]string{}, answers: map[string]http.HandlerFunc{}}
	routes := http.NewServeMux()
	routes.HandleFunc("GET /my_collections.json", f.signedIn(f.list))
	routes.HandleFunc("PUT /objects/{id}/metadata.text", f.signedIn(f.replace))
	routes.HandleFunc("/", func(w http.ResponseWriter, r *http.Request) {
		t.Errorf("the repository was asked to %s %s", r.Method, r.URL.Path)
		http.NotFound(w, r)
	})
	server := httptest.NewServer(routes)
	t.Cleanup(server.Close)
	f.Account = remote.Account{Address: server.URL, Email: "nora+dri@example.org", Token: "s3cret-t0ken"}
	return f
}

// Answer replaces what is said to a correction of one object, or with "" to a request for the listing.
// A nil handler brings back the usual answer.
func (f *Fake) Answer(id string, handler http.HandlerFunc) {
	f.mu.Lock()
	defer f.mu.Unlock()
	f.answers[id] = handler
}

// Metadata returns the XML that an object was last given, or "".
func (f *Fake) Metadata(id string) string {
	f.mu.Lock()
	defer f.mu.Unlock()
	return f.metadata[id]
}

func (f *Fake) signedIn(usual http.HandlerFunc) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		f.mu.Lock()
		defer f.mu.Unlock()
		email, _ := url.QueryUnescape(r.URL.Query().Get("user_email")) // for the second time
		switch special := f.answers[r.PathValue("id")]; {
		case email != f.Account.Email || r.URL.Query().Get("user_token") != f.Account.Token:
			w.WriteHeader(http.StatusUnauthorized)
		case special != nil:
			special(w, r)
		default:
			usual(w, r)
		}
	}
}

type document struct {
	ID          string   `json:"id"`
	Status      string   `json:"status_ssi"`
	DOI         string   `json:"doi_ss,omitempty"`
	Titles      []string `json:"title_tesim"`
	Identifiers []string `json:"qdc_id_tesim,omitempty"`
}

func (f *Fake) list(w http.ResponseWriter, r *http.Request) {
	const perPage = 96
	var reply struct {
		Response struct {
			Docs  []document     `json:"docs"`
			Pages map[string]int `json:"pages"`
		} `json:"response"`
	}
	query := r.URL.Query()
	var pages [][]remote.Object
	if query.Get("mode") == "objects" && query.Get("f[ancestor_id_ssim][]") == Collection {
		pages = slices.Collect(slices.Chunk(f.objects, perPage))
	}
	reply.Response.Docs, reply.Response.Pages = []document{}, map[string]int{"total_pages": len(pages)}
	if number, _ := strconv.Atoi(query.Get("page")); number >= 1 && number <= len(pages) {
		for _, o := range pages[number-1] {
			reply.Response.Docs = append(reply.Response.Docs, document{o.ID, o.Status, o.DOI, o.Titles, o.Identifiers})
		}
	}
	_ = json.NewEncoder(w).Encode(reply)
}

func (f *Fake) replace(w http.ResponseWriter, r *http.Request) {
	id := r.PathValue("id")
	if !slices.ContainsFunc(f.objects, func(o remote.Object) bool { return o.ID == id }) {
		w.WriteHeader(http.StatusNotFound)
		return
	}
	file, header, err := r.FormFile("metadata_file")
	if err != nil || !strings.HasSuffix(header.Filename, ".xml") {
		w.WriteHeader(http.StatusBadRequest)
		return
	}
	defer file.Close()
	xml, _ := io.ReadAll(file)
	if !strings.Contains(string(xml), "<dc:title") {
		_, _ = io.WriteString(w, "Invalid Object: Title can't be blank.") // with the status 200
		return
	}
	f.metadata[id] = string(xml)
	_, _ = io.WriteString(w, "Metadata has been successfully updated.")
}
