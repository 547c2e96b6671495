package main

type recordCommands struct {
	Check    checkCommand    `cmd:"" help:"List the problems of the records in files."`
	Convert  convertCommand  `cmd:"" help:"Write the records in files in another format."`
	Import   importCommand   `cmd:"" help:"Add the records in files to the catalogue."`
	Export   exportCommand   `cmd:"" help:"Write records of the catalogue to files."`
	Date     dateCommand     `cmd:"" help:"Show how dates are read."`
	Profiles profilesCommand `cmd:"" help:"List the profiles."`
}
