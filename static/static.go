// Package static serves the embedded CSS, JavaScript and images.
package static

import (
	"cmp"
	"crypto/sha256"
	"embed"
	"encoding/hex"
	"io/fs"
	"mime"
	"net/http"
	"path"
	"strings"
	"sync"

	"claru/internal/precompressed"
)

//go:embed assets
var assets embed.FS

// Prefix starts the path of every asset.
const Prefix = "/static/"

// version is one hash for all assets, since a bundle depends on many.
var version = sync.OnceValue(func() string {
	hash := sha256.New()
	_ = fs.WalkDir(assets, ".", func(name string, _ fs.DirEntry, _ error) error {
		data, _ := assets.ReadFile(name) // a folder adds only its name
		hash.Write([]byte(name))
		hash.Write(data)
		return nil
	})
	return hex.EncodeToString(hash.Sum(nil)[:6])
})

// Path returns the address of an asset, such as "css/site.css". It changes when any asset does.
func Path(name string) string { return Prefix + version() + "/" + name }

// Serve answers a request for an asset. A page from before an upgrade gets today's file, uncached.
func Serve(w http.ResponseWriter, r *http.Request) {
	asked, name, _ := strings.Cut(strings.TrimPrefix(r.URL.Path, Prefix), "/")
	if info, err := fs.Stat(assets, "assets/"+name); err != nil || info.IsDir() {
		http.NotFound(w, r)
		return
	}
	file, err := prepared(name)
	if err != nil {
		http.Error(w, err.Error(), http.StatusInternalServerError)
		return
	}
	if asked == version() {
		w.Header().Set("Cache-Control", "public, max-age=31536000, immutable")
	}
	file.ServeHTTP(w, r)
}

// preparations holds a function like prepared, without the name, for each asset that has been asked for.
var preparations sync.Map

// prepared bundles and compresses an asset once.
func prepared(name string) (*precompressed.File, error) {
	once, _ := preparations.LoadOrStore(name, sync.OnceValues(func() (*precompressed.File, error) {
		content, err := contentOf(name)
		return precompressed.New(cmp.Or(mime.TypeByExtension(path.Ext(name)), "text/plain; charset=utf-8"), content), err
	}))
	return once.(func() (*precompressed.File, error))()
}

func contentOf(name string) ([]byte, error) {
	if _, isSource := loaders[path.Ext(name)]; isSource && !strings.HasPrefix(name, "vendor/") {
		return bundle(name)
	}
	return assets.ReadFile("assets/" + name)
}
