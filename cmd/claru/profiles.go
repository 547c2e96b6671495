package main

import (
	"claru/internal/catalog"
	"claru/internal/msg"
	"claru/store"
)

type profilesCommand struct{}

func (profilesCommand) Run(c *console) error {
	engine, err := c.engine()
	if err != nil {
		return err
	}
	for _, p := range engine.Profiles {
		c.result(p.ID, p.Name.English, p.Summary.English)
	}
	for _, unloaded := range engine.Unloaded {
		cause, _ := c.locale().Explain(unloaded.Cause)
		c.say("profile.unloaded", msg.Args{Name: unloaded.ID, Detail: cause})
	}
	return nil
}

// engine returns the catalogue's engine, with the institution's settings and profiles.
// Where there is no catalogue it returns the default one, and creates nothing.
func (c *console) engine() (*catalog.Engine, error) {
	if dir, _ := c.dataDir(); dir == "" || !store.Exists(dir) {
		return catalog.DefaultEngine(), nil
	}
	opened, err := c.openCatalog()
	if err != nil {
		return nil, err
	}
	return opened.Engine(), opened.Close()
}
