package main

import "github.com/alecthomas/kong"

type commandLine struct {
	Data    string           `env:"CLARU_DATA" placeholder:"DIR" help:"The data folder. The default is in your own user folder."`
	Version kong.VersionFlag `hidden:""`

	Site    siteCommands   `embed:""`
	Records recordCommands `embed:"" group:"Records"`
	Upkeep  upkeepCommands `embed:"" group:"Upkeep"`
}

type siteCommands struct {
	Open  openCommand  `cmd:"" default:"1" set:"log_level=warn" help:"Run the site and open it in your browser. This is the default."`
	Serve serveCommand `cmd:"" help:"Run the site."`
	User  userCommands `cmd:"" help:"Manage accounts."`
}

type recordCommands struct {
	Check      checkCommand       `cmd:"" help:"List the problems of the records in files."`
	Convert    convertCommand     `cmd:"" help:"Write the records in files in another format."`
	Import     importCommand      `cmd:"" help:"Add the records in files to the catalogue."`
	Export     exportCommand      `cmd:"" help:"Write records of the catalogue to files."`
	Deposit    depositCommands    `cmd:"" help:"Deposit a collection with DRI, and see what DRI has."`
	Vocabulary vocabularyCommands `cmd:"" help:"Load thesauri and gazetteers, and search them."`
	Date       dateCommand        `cmd:"" help:"Show how dates are read."`
	Profiles   profilesCommand    `cmd:"" help:"List the profiles."`
}

type upkeepCommands struct {
	Backup  backupCommand  `cmd:"" help:"Write the whole catalogue to one file."`
	Restore restoreCommand `cmd:"" help:"Bring the catalogue back from a backup."`
	Verify  verifyCommand  `cmd:"" help:"Check the catalogue for damage."`
	Reindex reindexCommand `cmd:"" help:"Rebuild the lists that are derived from the records."`
	Version versionCommand `cmd:"" help:"Print the program's version."`
}
