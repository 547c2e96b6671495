package main

type siteCommands struct {
	Serve serveCommand `cmd:"" help:"Run the site."`
	User  userCommands `cmd:"" help:"Manage accounts."`
}
