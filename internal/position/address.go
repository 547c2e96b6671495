package position

import (
	"cmp"
	"net/url"
	"regexp"
	"slices"
	"strings"

	"claru/internal/grid"
)

const address = `((?:https?://|geo:|[a-z.]+\.[a-z]{2,}/)\S+)`

var (
	googleHost = regexp.MustCompile(`^(?:maps\.)?google(?:\.[a-z]{2,3}){1,2}$`)
	shortLink  = regexp.MustCompile(`(?i)(?:^|[\s(/])(?:maps\.app\.goo\.gl|goo\.gl/maps|g\.co/kgs|g\.page|share\.google|maps\.apple(?:\.com)?/p|binged\.it)/\S`)
)

// HasShortLink reports whether a text holds a map site's short link, whose position only that site knows.
func HasShortLink(text string) bool {
	return strings.Contains(text, "/") && shortLink.MatchString(text)
}

func readAddress(groups []string, _ bool) (Reading, bool) {
	text := strings.TrimRight(groups[0], ".,;]")
	if !strings.Contains(text, "(") {
		text = strings.TrimSuffix(text, ")")
	}
	if scheme, rest, _ := strings.Cut(text, ":"); strings.EqualFold(scheme, "geo") {
		return readGeo(rest)
	}
	if !strings.Contains(text, "://") {
		text = "https://" + text
	}
	u, err := url.Parse(text)
	if err != nil {
		return Reading{}, false
	}
	host, onMaps := strings.TrimPrefix(strings.ToLower(u.Hostname()), "www."), strings.HasPrefix(u.Path, "/maps")
	switch {
	case googleHost.MatchString(host) && (onMaps || strings.HasPrefix(host, "maps.")):
		return readGoogle(u)
	case host == "openstreetmap.org" || host == "osm.org":
		return readOpenStreetMap(u)
	case host == "bing.com" && onMaps:
		return readBing(u.Query())
	case host == "maps.apple.com":
		return readApple(u.Query())
	}
	return Reading{}, false
}

// firstOf reads the first of the texts that is a latitude and a longitude. Each site's pins come before its view's centre.
func firstOf(label string, texts ...string) (Reading, bool) {
	for _, text := range texts {
		if point, ok := pairIn(text); ok {
			if _, isPair := pairIn(label); isPair {
				label = ""
			}
			return Reading{Point: point, Label: strings.Join(strings.Fields(strings.ToValidUTF8(label, "")), " ")}, true
		}
	}
	return Reading{}, false
}

var addressedPair = regexp.MustCompile(`(?i)^(?:loc: ?)?` + signed + `(?:[,~] *| )` + signed + `(?: ?\(.*\))?$`)

func pairIn(text string) (grid.Point, bool) {
	match := addressedPair.FindStringSubmatch(text)
	if match == nil {
		return grid.Point{}, false
	}
	return pointOf(match[1], match[2])
}

// lastPair joins the two groups of a pattern's last match.
func lastPair(pattern *regexp.Regexp, text string) string {
	matches := pattern.FindAllStringSubmatch(text, -1)
	if matches == nil {
		return ""
	}
	return strings.Join(matches[len(matches)-1][1:], ",")
}

const decimal = `(-?[\d.]+)`

var (
	googlePin   = regexp.MustCompile(`!3d` + decimal + `!4d` + decimal) // any before the last are earlier searches
	googleView  = regexp.MustCompile(`/@` + decimal + `,` + decimal)
	googlePlace = regexp.MustCompile(`/maps/(place|search)/([^/@][^/]*)`)
)

func readGoogle(u *url.URL) (Reading, bool) {
	var sought, label string
	if match := googlePlace.FindStringSubmatch(u.Path); match != nil {
		sought = strings.ReplaceAll(match[2], "+", " ")
		if match[1] == "place" {
			label = sought
		}
	}
	q := u.Query()
	return firstOf(label, lastPair(googlePin, u.Path+q.Get("data")), sought, q.Get("q"), q.Get("query"), q.Get("destination"), q.Get("daddr"),
		q.Get("viewpoint"), lastPair(googleView, u.Path), q.Get("ll"), q.Get("center"))
}

var openStreetMapView = regexp.MustCompile(`map=[\d.]+/` + decimal + `/` + decimal)

func readOpenStreetMap(u *url.URL) (Reading, bool) {
	if code, short := strings.CutPrefix(u.Path, "/go/"); short {
		return readQuadtile(code)
	}
	q := u.Query()
	return firstOf("", q.Get("mlat")+","+q.Get("mlon"), q.Get("marker"), q.Get("query"), q.Get("lat")+","+q.Get("lon"),
		lastPair(openStreetMapView, u.Fragment))
}

// readQuadtile reads OpenStreetMap's short link, whose bits halve the longitudes and the latitudes by turns.
func readQuadtile(code string) (Reading, bool) {
	const alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_~"
	code = strings.ReplaceAll(strings.TrimRight(code, "-="), "@", "~")
	point, share := grid.Point{North: -90, East: -180}, 1.0
	for _, character := range code {
		bits := strings.IndexRune(alphabet, character)
		if bits < 0 {
			return Reading{}, false
		}
		for _, shift := range []int{4, 2, 0} {
			share /= 2
			point.East += 360 * share * float64(bits>>(shift+1)&1)
			point.North += 180 * share * float64(bits>>shift&1)
		}
	}
	return Reading{Point: point}, code != ""
}

var bingPin = regexp.MustCompile(`^(?:point\.)?` + decimal + `_` + decimal)

func readBing(q url.Values) (Reading, bool) {
	return firstOf("", lastPair(bingPin, q.Get("sp")), lastPair(bingPin, q.Get("ppois")), q.Get("q"), q.Get("where1"), q.Get("cp"))
}

func readApple(q url.Values) (Reading, bool) {
	if pin, ok := firstOf(cmp.Or(q.Get("name"), q.Get("q")), q.Get("coordinate"), q.Get("q"), q.Get("ll")); ok {
		return pin, true
	}
	return firstOf("", q.Get("daddr"), q.Get("center"), q.Get("sll"))
}

// readGeo follows RFC 5870, and Android's geo:0,0?q=… too.
func readGeo(text string) (Reading, bool) {
	path, query, _ := strings.Cut(text, "?")
	parameters := strings.Split(strings.ToLower(path), ";")
	coordinates := strings.Split(parameters[0], ",")
	otherDatum := slices.ContainsFunc(parameters, func(p string) bool { return strings.HasPrefix(p, "crs=") && p != "crs=wgs84" })
	if otherDatum || len(coordinates) < 2 {
		return Reading{}, false
	}
	q, _ := url.ParseQuery(query) // it returns the parameters that are well formed
	reading, ok := firstOf("", q.Get("q"), coordinates[0]+","+coordinates[1])
	return reading, ok && (reading.Point != grid.Point{} || !q.Has("q"))
}
