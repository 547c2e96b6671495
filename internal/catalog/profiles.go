package catalog

import (
	"cmp"
	"context"
	"encoding/json"
	"maps"
	"slices"

	"claru/internal/msg"
	"claru/internal/profile"
)

const (
	profilesName   = "profiles"
	maxOwnProfiles = 50
)

// ErrTooManyProfiles refuses one profile more than an institution may have.
var ErrTooManyProfiles error = msg.New("profile.too-many", msg.Args{Count: maxOwnProfiles})

// profileFiles is the stored form of an institution's profiles: each one's file, by its id.
type profileFiles map[string]string

// UnloadedProfile is a stored profile that this version of the program cannot use. It is kept, to be mended.
type UnloadedProfile struct {
	ID    string
	File  []byte
	Cause error
}

// AddProfile stores a profile that [ReadProfile] returned, in place of any with its id, and puts it to use.
func (c *Catalog) AddProfile(ctx context.Context, p *profile.Profile) (replaced bool, err error) {
	err = c.changeProfiles(ctx, func(files profileFiles) error {
		if _, replaced = files[p.ID]; !replaced && len(files) >= maxOwnProfiles {
			return ErrTooManyProfiles
		}
		files[p.ID] = string(p.File())
		return nil
	})
	return replaced, err
}

// RemoveProfile takes a profile off offer. Its records keep their values and its id, so they return to it if it does.
func (c *Catalog) RemoveProfile(ctx context.Context, id string) error {
	return c.changeProfiles(ctx, func(files profileFiles) error {
		delete(files, id)
		return nil
	})
}

func (c *Catalog) changeProfiles(ctx context.Context, change func(profileFiles) error) error {
	return c.configure(ctx, func(*Engine) (bool, error) {
		files, err := c.storedProfiles(ctx)
		if err != nil {
			return false, err
		}
		if err := change(files); err != nil {
			return false, err
		}
		return true, c.writeSetting(ctx, profilesName, files)
	})
}

// storedProfiles offers a damaged setting as one profile that will not load, so that it is neither fatal nor lost.
func (c *Catalog) storedProfiles(ctx context.Context) (profileFiles, error) {
	stored, err := c.Store.Setting(ctx, profilesName)
	var files profileFiles
	if json.Unmarshal([]byte(cmp.Or(stored, "{}")), &files) != nil || files == nil {
		files = profileFiles{"damaged": stored}
	}
	return files, err
}

func (c *Catalog) loadProfiles(ctx context.Context, engine *Engine) error {
	files, err := c.storedProfiles(ctx)
	if err != nil {
		return err
	}
	for _, id := range slices.Sorted(maps.Keys(files)) {
		file := []byte(files[id])
		if p, err := c.loadProfile(id, file); err != nil {
			engine.Unloaded = append(engine.Unloaded, UnloadedProfile{ID: id, File: file, Cause: err})
		} else {
			engine.Profiles = append(slices.Clip(engine.Profiles), p)
		}
	}
	return nil
}

// loadProfile reads a file only if it is not the one in use.
func (c *Catalog) loadProfile(id string, file []byte) (*profile.Profile, error) {
	if engine := c.Engine(); engine != nil {
		if p, found := engine.Profiles.Lookup(id); found && p.Uploaded() && slices.Equal(p.File(), file) {
			return p, nil
		}
	}
	return profile.Read(file, isFormat)
}
