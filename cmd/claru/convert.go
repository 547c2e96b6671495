package main

import (
	"claru/internal/exporter"
)

type convertCommand struct {
	Input  inputFlags  `embed:""`
	Output outputFlags `embed:""`
}

func (cmd convertCommand) Run(c *console) error {
	from, err := cmd.Input.setting(c)
	if err != nil {
		return err
	}
	defer from.close()
	out, err := cmd.Output.prepare(c)
	if err != nil {
		return err
	}
	records, err := exporter.NewSpool()
	if err != nil {
		return err
	}
	defer records.Close()
	inputs, err := cmd.Input.readWhole(c, from, records)
	if err != nil {
		return err
	}
	return out.write(from.engine, records, inputs)
}
