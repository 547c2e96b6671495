package main

import (
	"claru/internal/engine"
	"claru/internal/msg"
	"claru/store"
)

type profilesCommand struct{}

func (profilesCommand) Run(c *console) error {
	e, err := c.engine()
	if err != nil {
		return err
	}
	for _, p := range e.Profiles {
		c.result(p.ID, p.Name.English, p.Summary.English)
	}
	for _, unloaded := range e.Unloaded {
		cause, _ := c.locale().Explain(unloaded.Cause)
		c.say("profile.unloaded", msg.Args{Name: unloaded.ID, Detail: cause})
	}
	return nil
}

// e returns the catalogue's e, with the institution's settings and profiles.
// Where there is no catalogue it returns the default one, and creates nothing.
func (c *console) engine() (*engine.Engine, error) {
	if dir, _ := c.dataDir(); dir == "" || !store.Exists(dir) {
		return engine.Default(), nil
	}
	opened, err := c.openCatalog()
	if err != nil {
		return nil, err
	}
	return opened.Setup.Engine(), opened.Close()
}
