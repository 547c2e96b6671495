package main

import (
	"log/slog"
	"net/url"

	"claru/internal/account"
	"claru/internal/backup"
	"claru/internal/catalog"
	"claru/internal/msg"
	"claru/web"
)

type serveCommand struct {
	Listen       string       `env:"CLARU_LISTEN" placeholder:"HOST:PORT" help:"Where to listen (127.0.0.1:8080, or :443 with HTTPS). Port 0 picks a free one."`
	BaseURL      baseURL      `env:"CLARU_BASE_URL" placeholder:"URL" help:"The address that people use, if a proxy stands in front."`
	TrustedProxy []proxyRange `env:"CLARU_TRUSTED_PROXY" placeholder:"ADDRESS" help:"An address or range whose X-Forwarded headers are believed."`
	KeepBackups  backupCount  `env:"CLARU_KEEP_BACKUPS" default:"14" placeholder:"N" help:"How many daily backups to keep (${default}). 0 turns them off."`
	BackupTo     []string     `env:"CLARU_BACKUP_TO" sep:"none" placeholder:"DIR" help:"A folder, such as a USB disk, that administrators may choose for a second copy."`
	MaxFileSize  byteSize     `env:"CLARU_MAX_FILE_SIZE" default:"8GB" placeholder:"SIZE" help:"The largest file that can be attached (${default})."`
	LogLevel     logLevel     `env:"CLARU_LOG_LEVEL" default:"${log_level=info}" placeholder:"LEVEL" help:"debug (every request), info (changes and refusals), warn or error."`

	HTTPS httpsFlags `embed:"" group:"HTTPS"`

	onDesktop bool // whoever uses the site is at this computer, and may back up to any disk that they plug in
}

// addressSetting remembers where the site was last served, for the links that other commands print.
const addressSetting = "address"

func (cmd *serveCommand) Run(c *console) error {
	entrance, err := cmd.openEntrance(c)
	if err != nil {
		return err
	}
	return cmd.serve(c, entrance, func(string) {})
}

// serve runs the site until it is interrupted. It calls ready with the page at which a person should start.
func (cmd *serveCommand) serve(c *console, entrance *entrance, ready func(address string)) error {
	defer entrance.close()
	allowGarbage(c.ctx, 10<<20)
	opened, err := c.openWritableCatalog()
	if err != nil {
		return err
	}
	defer opened.Close()

	accounts := account.New(opened.Store)
	config := web.Config{
		BaseURL:      entrance.base,
		Backups:      &backup.Daily{Store: opened.Store, Keep: int(cmd.KeepBackups)},
		MaxFileBytes: int64(cmd.MaxFileSize),
		Logger:       slog.New(slog.NewTextHandler(c.messages, &slog.HandlerOptions{Level: cmd.LogLevel.Level})),
	}
	for _, proxy := range cmd.TrustedProxy {
		config.TrustedProxies = append(config.TrustedProxies, proxy.Prefix)
	}
	folders, err := cmd.backupFolders()
	if err != nil {
		return err
	}
	warnOfAbsentFolders(c, folders())
	if _, err := backup.AddSafeguards(config.Backups, folders); err != nil {
		config.Logger.Error("reading the state of the second folder and the file check failed", "error", err)
	}
	handler, err := web.New(c.ctx, opened, accounts, config)
	if err != nil {
		return err
	}
	start, err := announce(c, opened, accounts, entrance.local, entrance.public)
	if err != nil {
		return err
	}
	ready(start)
	defer startUpkeep(c.ctx, config.Backups, opened, config.Logger)()
	return entrance.serve(c, handler, config.Logger)
}

func announce(c *console, opened *catalog.Catalog, accounts *account.Accounts, local, public url.URL) (start string, err error) {
	// A full disk must not keep the site from starting, and only the addresses that commands give depend on this.
	_ = opened.Store.SetSetting(c.ctx, addressSetting, public.String())
	link, made, err := accounts.FirstLink(c.ctx)
	if err != nil {
		return "", err
	}
	c.result(c.translate("serve.listening", msg.Args{Text: local.String()}))
	if public != local {
		c.result(c.translate("serve.public", msg.Args{Text: public.String()}))
	}
	if !made {
		return public.String(), nil
	}
	start = web.LinkURL(public, link)
	c.result(c.translate("serve.first-link", msg.Args{}))
	c.result(start)
	return start, nil
}
