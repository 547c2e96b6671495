package main

import (
	"cmp"
	"runtime/debug"
)

// stampedVersion is set by the linker in "make dist".
var stampedVersion string

type versionCommand struct{}

//nolint:unparam // kong runs only a method that returns an error.
func (versionCommand) Run(c *console) error {
	c.result(version())
	return nil
}

// version gives the stamped version, or what the Go toolchain took from the repository: its tag, or else its commit.
func version() string {
	var built string
	if build, known := debug.ReadBuildInfo(); known {
		built = build.Main.Version
	}
	return "claru " + cmp.Or(stampedVersion, built, "(devel)")
}
