package catalog

import (
	"context"
	"crypto/rand"
	"encoding/json"
	"strings"
)

// Publishing holds what harvesters are told of the catalogue.
type Publishing struct {
	Name   string `json:"name,omitempty"`  // if not the institution's
	Email  string `json:"email,omitempty"` // of whoever answers for it
	Domain string `json:"domain"`          // in every record's identifier
}

const (
	publishingName    = "publishing"
	publicAddressName = "publishing-address"
)

// Publishing returns the settings of publishing. The first call makes up a domain that is this catalogue's alone,
// and owes nothing to the site's address.
func (c *Catalog) Publishing(ctx context.Context) (Publishing, error) {
	c.configuring.Lock()
	defer c.configuring.Unlock()
	var settings Publishing
	if err := c.readSetting(ctx, publishingName, &settings); err != nil || settings.Domain != "" {
		return settings, err
	}
	settings.Domain = "claru-" + strings.ToLower(rand.Text()[:8]) + ".invalid"
	return settings, c.writeSetting(ctx, publishingName, settings)
}

// SetPublishing stores the settings of publishing. A new domain changes every identifier, and so every datestamp.
func (c *Catalog) SetPublishing(ctx context.Context, settings Publishing) error {
	c.configuring.Lock()
	defer c.configuring.Unlock()
	var before Publishing
	if err := c.readSetting(ctx, publishingName, &before); err != nil {
		return err
	}
	if settings.Domain == before.Domain {
		return c.writeSetting(ctx, publishingName, settings)
	}
	data, err := json.Marshal(settings)
	if err != nil {
		return err
	}
	return c.Store.SetSettingAndRestamp(ctx, publishingName, string(data), true)
}

// NoteAddress remembers the address under which records are harvested, which may be none.
// Each of them holds it, so their datestamps move when it changes.
func (c *Catalog) NoteAddress(ctx context.Context, address string) error {
	address += "/" // so that no address is told from no setting
	switch before, err := c.Store.Setting(ctx, publicAddressName); {
	case err != nil || before == address:
		return err
	case before == "":
		return c.Store.SetSetting(ctx, publicAddressName, address)
	}
	return c.Store.SetSettingAndRestamp(ctx, publicAddressName, address, false)
}
