package main

import (
	"claru/internal/engine"
	"claru/internal/exporter"
)

type convertCommand struct {
	Input  inputFlags  `embed:""`
	Output outputFlags `embed:""`
}

func (cmd convertCommand) Run(c *console) error {
	e := engine.Default()
	out, err := cmd.Output.prepare(c)
	if err != nil {
		return err
	}
	records, err := exporter.NewSpool()
	if err != nil {
		return err
	}
	defer records.Close()
	inputs, err := cmd.Input.readWhole(c, e, records)
	if err != nil {
		return err
	}
	return out.write(e, records, inputs)
}
