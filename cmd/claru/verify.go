package main

import (
	"slices"

	"claru/internal/msg"
	"claru/store"
)

type verifyCommand struct{}

func (verifyCommand) Run(c *console) error {
	opened, err := c.openExistingCatalog()
	if store.IsDamage(err) {
		c.result(c.explain(err))
		return errProblems
	}
	if err != nil {
		return err
	}
	defer opened.Close()
	faults, err := opened.Rechecker.Verify(c.ctx)
	recordsWhole := !slices.ContainsFunc(faults, func(f store.Fault) bool { return !f.Derived })
	var ofFiles []store.Fault
	if err == nil && recordsWhole {
		ofFiles, err = opened.Store.VerifyFiles(c.ctx)
	}
	for _, fault := range slices.Concat(faults, ofFiles) {
		c.result(c.translate(fault.Message.ID, fault.Message.Args))
	}
	switch {
	case err != nil:
		return err
	case len(faults)+len(ofFiles) == 0:
		c.result(c.translate("verify.sound", msg.Args{}))
		return nil
	case !recordsWhole:
		c.sayLine(c.translate("verify.faults", msg.Args{Count: len(faults)}) + " " + c.restoreAdvice())
	case len(faults) > 0:
		c.say("verify.reindex", msg.Args{Count: len(faults)})
		if id := opened.Rechecker.Unfinished(c.ctx); id != 0 {
			c.say("verify.recheck", msg.Args{Number: id})
		}
	}
	if len(ofFiles) > 0 {
		c.say("verify.files", msg.Args{Count: len(ofFiles)})
	}
	return errProblems
}
