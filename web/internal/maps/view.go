package maps

import (
	"net/http"
	"strconv"

	"github.com/labstack/echo/v4"

	"claru/internal/finder"
	"claru/internal/grid"
	"claru/internal/msg"
	"claru/internal/route"
	"claru/internal/search"
	"claru/internal/ui"
	"claru/views/maps"
	"claru/web/internal/reply"
	"claru/web/internal/visit"
)

// mostTowns is more than a map has room to name.
const mostTowns = 300

func (h *Handler) showPanel(c echo.Context) error {
	return reply.Part(c, maps.Panel(h.Setup.Tiles()))
}

// ViewOf reads the area that a map has in view.
func ViewOf(c echo.Context) (grid.Area, error) {
	view, readable := grid.ParseArea(c.QueryParam("view"))
	if !readable {
		return view, reply.Refuse(http.StatusBadRequest, msg.New("map.view.unreadable", msg.Args{}))
	}
	return view, nil
}

type town struct {
	Name      string  `json:"name"`
	North     float64 `json:"north"`
	East      float64 `json:"east"`
	Gazetteer string  `json:"gazetteer"`
}

func (h *Handler) listTowns(c echo.Context, view grid.Area) error {
	terms, err := h.Vocabularies.Towns(c.Request().Context(), view.SouthWest(), view.NorthEast(), visit.Locale(c).Lang(), mostTowns)
	if err != nil {
		return err
	}
	towns := make([]town, len(terms))
	for i, term := range terms {
		towns[i] = town{Name: term.Label.Text, North: term.Place.North, East: term.Place.East, Gazetteer: term.Vocabulary.Name}
	}
	return answer(c, towns)
}

// Cluster is a circle on a map, as the script takes it.
type Cluster struct {
	Bounds grid.Area `json:"bounds"`
	Count  int       `json:"count"`
	Label  string    `json:"label"`
	URL    string    `json:"url"`
}

func (h *Handler) listClusters(c echo.Context, view grid.Area) error {
	request := search.ReadRequest(c.QueryParams())
	clusters, err := Clusters(c, h.Finder.Matching(request), view, func(cluster search.Cluster) string {
		if cluster.Count == 1 {
			return route.Record.Path(cluster.Last)
		}
		return ui.SearchPath(route.Records.Path(), request.InArea(cluster.Bounds))
	})
	if err != nil {
		return err
	}
	return answer(c, clusters)
}

// Clusters gathers the matches within a view as finely as the script has asked. Each leads to the path that pathOf gives.
func Clusters(c echo.Context, matches *finder.Matches, view grid.Area, pathOf func(search.Cluster) string) ([]Cluster, error) {
	level, _ := strconv.Atoi(c.QueryParam("level")) // without one, all are one cluster
	found, err := matches.Clusters(c.Request().Context(), view, level)
	locale, clusters := visit.Locale(c), make([]Cluster, len(found))
	for i, f := range found {
		label := locale.Format("record.number", msg.Args{Number: f.Last})
		if f.Count > 1 {
			label = locale.Format("map.cluster", msg.Args{Count: f.Count})
		}
		clusters[i] = Cluster{Bounds: f.Bounds, Count: f.Count, Label: label, URL: visit.BasePath(c) + pathOf(f)}
	}
	return clusters, err
}

func answer[T []town | []Cluster | place](c echo.Context, content T) error {
	c.Response().Header().Set(echo.HeaderCacheControl, reply.WhileCurrent)
	return c.JSON(http.StatusOK, content)
}
