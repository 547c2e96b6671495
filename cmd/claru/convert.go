package main

import "claru/internal/catalog"

type convertCommand struct {
	Input  inputFlags  `embed:""`
	Output outputFlags `embed:""`
}

func (cmd convertCommand) Run(c *console) error {
	engine := catalog.DefaultEngine()
	out, err := cmd.Output.prepare(c)
	if err != nil {
		return err
	}
	records, err := catalog.NewSpool()
	if err != nil {
		return err
	}
	defer records.Close()
	inputs, err := cmd.Input.readWhole(c, engine, records)
	if err != nil {
		return err
	}
	return out.write(engine, records, inputs)
}
