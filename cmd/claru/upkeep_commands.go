package main

type upkeepCommands struct {
	Backup  backupCommand  `cmd:"" help:"Write the whole catalogue to one file."`
	Restore restoreCommand `cmd:"" help:"Bring the catalogue back from a backup."`
	Verify  verifyCommand  `cmd:"" help:"Check the catalogue for damage."`
	Reindex reindexCommand `cmd:"" help:"Rebuild the lists that are derived from the records."`
	Version versionCommand `cmd:"" help:"Print the program's version."`
}
