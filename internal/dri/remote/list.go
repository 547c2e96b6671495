package remote

import (
	"context"
	"encoding/json"
	"net/http"
	"net/url"
	"strconv"

	"claru/internal/msg"
)

const (
	perPage    = 96 // the most that DRI offers
	maxObjects = 500_000
)

type listing struct {
	Response struct {
		Docs  []document `json:"docs"`
		Pages struct {
			Total int `json:"total_pages"`
		} `json:"pages"`
	} `json:"response"`
}

type document struct {
	ID          string   `json:"id"`
	Status      string   `json:"status_ssi"`
	DOI         string   `json:"doi_ss"`
	Titles      []string `json:"title_tesim"`
	Identifiers []string `json:"qdc_id_tesim"`
}

// List returns all the objects in and below one of DRI's collections, drafts included.
// It never returns part of them, in which a title might pass for the only one of its kind.
func (c Client) List(ctx context.Context, collection string) ([]Object, error) {
	var objects []Object
	seen := map[string]bool{}
	for number := 1; len(objects) <= maxObjects; number++ {
		page, err := c.page(ctx, collection, number)
		if err != nil {
			return nil, err
		}
		for _, doc := range page.Response.Docs {
			switch {
			case doc.ID == "" || ReadID(doc.ID) != doc.ID:
				return nil, errUnreadable
			case seen[doc.ID]: // the pages have shifted, so another object may have been missed
				return nil, msg.New("holding.error.shifted", msg.Args{})
			}
			seen[doc.ID] = true
			objects = append(objects, Object{doc.ID, ReadDOI(doc.DOI), ReadStatus(doc.Status), doc.Titles, doc.Identifiers})
		}
		if len(page.Response.Docs) == 0 || number == page.Response.Pages.Total {
			return objects, nil
		}
	}
	return nil, errUnreadable
}

func (c Client) page(ctx context.Context, collection string, number int) (page listing, err error) {
	body, err := c.send(ctx, request{method: http.MethodGet, path: "/my_collections.json", query: url.Values{
		"mode": {"objects"}, "f[ancestor_id_ssim][]": {collection}, "per_page": {strconv.Itoa(perPage)}, "page": {strconv.Itoa(number)},
	}})
	if err != nil {
		return page, err
	}
	if json.Unmarshal(body, &page) != nil || page.Response.Docs == nil {
		return page, errUnreadable
	}
	return page, nil
}
