package static

import (
	"fmt"
	"path"

	"github.com/evanw/esbuild/pkg/api"
)

// The sources are small files that import each other. Each one that a page asks for is sent as one file with all that it
// imports, so there is no build step, and a page needs few requests.

// oldestBrowsers are those for which newer syntax, such as nested CSS, is rewritten.
var oldestBrowsers = []api.Engine{
	{Name: api.EngineChrome, Version: "105"}, {Name: api.EngineFirefox, Version: "121"}, {Name: api.EngineSafari, Version: "16"},
}

var loaders = map[string]api.Loader{".css": api.LoaderCSS, ".js": api.LoaderJS}

func bundle(name string) ([]byte, error) {
	result := api.Build(api.BuildOptions{
		EntryPoints: []string{name}, Plugins: []api.Plugin{{Name: "embedded", Setup: readEmbedded}}, Engines: oldestBrowsers,
		Bundle: true, Format: api.FormatESModule, Charset: api.CharsetUTF8,
		MinifyWhitespace: true, MinifySyntax: true, MinifyIdentifiers: true,
	})
	if len(result.Errors) > 0 {
		return nil, fmt.Errorf("bundle %s: %s", name, result.Errors[0].Text)
	}
	return result.OutputFiles[0].Contents, nil
}

// readEmbedded finds imports among the assets. A module that is imported only when needed stays a request of its own.
func readEmbedded(build api.PluginBuild) {
	everything := ".*"
	build.OnResolve(api.OnResolveOptions{Filter: everything}, func(args api.OnResolveArgs) (api.OnResolveResult, error) {
		if args.Kind == api.ResolveJSDynamicImport || args.Kind == api.ResolveCSSURLToken {
			return api.OnResolveResult{Path: args.Path, External: true}, nil
		}
		return api.OnResolveResult{Path: path.Join(path.Dir(args.Importer), args.Path), Namespace: "assets"}, nil
	})
	build.OnLoad(api.OnLoadOptions{Filter: everything}, func(args api.OnLoadArgs) (api.OnLoadResult, error) {
		source, err := assets.ReadFile("assets/" + args.Path)
		return api.OnLoadResult{Contents: new(string(source)), Loader: loaders[path.Ext(args.Path)]}, err
	})
}
