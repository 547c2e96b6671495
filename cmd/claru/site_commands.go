package main

type siteCommands struct {
	Open  openCommand  `cmd:"" set:"log_level=warn" help:"Run the site and open it in your browser. This is the default."`
	Serve serveCommand `cmd:"" help:"Run the site."`
	User  userCommands `cmd:"" help:"Manage accounts."`
}
