package catalog

import (
	"context"
	"encoding/json"
	"errors"
	"slices"

	"claru/internal/msg"
)

// ChangeSettings stores a change to the settings and puts it to use. Whatever change leaves alone is kept.
// If the change bears on checking, it then checks every record again, because readiness is stored.
func (c *Catalog) ChangeSettings(ctx context.Context, change func(*Settings)) error {
	return c.configure(ctx, func(before *Engine) (bool, error) {
		after := *before
		after.Settings.Languages = slices.Clone(after.Settings.Languages)
		change(&after.Settings)
		recheck := after.CheckOptions() != before.CheckOptions() || after.Settings.Name != before.Settings.Name
		return recheck, c.writeSetting(ctx, settingsName, after.Settings)
	})
}

// configure makes one change at a time, and sees it through although whoever asked has closed the tab.
func (c *Catalog) configure(ctx context.Context, write func(*Engine) (recheck bool, err error)) error {
	c.configuring.Lock()
	recheck, err := write(c.Engine())
	ctx = context.WithoutCancel(ctx)
	err = errors.Join(err, c.loadEngine(ctx))
	c.configuring.Unlock()
	if err != nil || !recheck {
		return err
	}
	if _, _, err := c.Reindex(ctx); err != nil {
		return errors.Join(msg.New("settings.unchecked", msg.Args{}), err)
	}
	return nil
}

func (c *Catalog) readSetting(ctx context.Context, name string, into any) error {
	stored, err := c.Store.Setting(ctx, name)
	if err != nil || stored == "" {
		return err
	}
	return json.Unmarshal([]byte(stored), into)
}

func (c *Catalog) writeSetting(ctx context.Context, name string, value any) error {
	data, err := json.Marshal(value)
	if err != nil {
		return err
	}
	return c.Store.SetSetting(ctx, name, string(data))
}
