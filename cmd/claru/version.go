package main

import (
	"cmp"
	"runtime/debug"
)

// stampedVersion is set by the linker in "make dist".
var stampedVersion string

type versionCommand struct{}

// Run prints the stamped version, or what the Go toolchain took from the repository: its tag, or else its commit.
func (versionCommand) Run(c *console) error {
	version := "(devel)"
	if build, known := debug.ReadBuildInfo(); known && build.Main.Version != "" {
		version = build.Main.Version
	}
	c.result("claru " + cmp.Or(stampedVersion, version))
	return c.outErr
}
