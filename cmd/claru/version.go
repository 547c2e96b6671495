package main

import "runtime/debug"

type versionCommand struct{}

// Run prints what the Go toolchain took from the repository: its tag, or else its commit.
func (versionCommand) Run(c *console) error {
	version := "(devel)"
	if build, known := debug.ReadBuildInfo(); known && build.Main.Version != "" {
		version = build.Main.Version
	}
	c.result("claru " + version)
	return c.outErr
}
