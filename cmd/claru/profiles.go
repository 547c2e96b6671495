package main

import "claru/internal/catalog"

type profilesCommand struct{}

func (profilesCommand) Run(c *console) error {
	lang := c.locale().Lang()
	for _, p := range catalog.DefaultEngine().Profiles {
		c.result(p.ID, p.Name.In(lang), p.Summary.In(lang))
	}
	return c.outErr
}
