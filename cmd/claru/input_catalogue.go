package main

import (
	"claru/internal/catalog"
	"claru/internal/engine"
	"claru/internal/intake"
	"claru/internal/msg"
	"claru/store"
)

// setting is what a command reads its input with.
type setting struct {
	engine  *engine.Engine
	catalog *catalog.Catalog // nil where there is none
}

// setting is for the commands that need no catalogue. They look only in one that was named, and take its profiles
// and settings only for a profile that is not built in. The caller must close the setting.
func (f inputFlags) setting(c *console) (setting, error) {
	s := setting{engine: engine.Default()}
	if c.dataFlag == "" || !store.Exists(c.dataFlag) {
		return s, nil
	}
	_, builtIn := s.engine.Profiles.Lookup(f.Profile)
	needed := f.Profile != "" && !builtIn
	opened, err := c.openCatalog()
	switch {
	case err != nil && needed:
		return s, err
	case err != nil:
		c.say("input.without-catalogue", msg.Args{Detail: c.explain(err)})
	case needed:
		s.engine = opened.Setup.Engine()
	}
	s.catalog = opened
	return s, nil
}

func (s setting) close() {
	if s.catalog != nil {
		_ = s.catalog.Close() // nothing was written
	}
}

// withRemembered returns the chosen matches, and for the other columns those that the site remembers.
func (s setting) withRemembered(c *console, inputs []intake.Input, choices intake.Choices) (intake.Matches, error) {
	if s.catalog == nil {
		return choices.Matches, nil
	}
	_, remembered, err := s.catalog.Importer.Recall(c.ctx, inputs, choices.Sheets)
	if len(remembered) > 0 {
		c.say("input.remembered", msg.Args{})
	}
	return remembered.Under(choices.Matches), err
}
