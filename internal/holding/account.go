package holding

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"claru/internal/dri/remote"
	"claru/internal/msg"
	"claru/internal/wholefile"
)

// AccountFile keeps the DRI account. It is apart from the database so that no backup has the token,
// which never expires and can change what DRI has published.
type AccountFile struct{ path string }

// AccountIn returns the account's file in a data folder.
func AccountIn(dir string) AccountFile { return AccountFile{filepath.Join(dir, "dri-account.json")} }

// Connection is all that may be shown of the account.
type Connection struct {
	On             bool
	Address, Email string
}

// errTokenAgain keeps a token from being sent to an address other than the one that it was entered for.
var errTokenAgain error = msg.New("holding.account.token.again", msg.Args{})

// Connection says whether there is a token, and whose.
func (f AccountFile) Connection() (Connection, error) {
	account, err := f.read()
	if account.Token == "" {
		return Connection{Address: remote.LiveAddress}, err
	}
	return Connection{true, account.Address, account.Email}, err
}

// Set stores an account, without contacting anyone. An empty token stands for the one that is stored.
func (f AccountFile) Set(typed remote.Account) error {
	stored, err := f.read()
	if err != nil {
		return err
	}
	account := remote.Account{
		Address: strings.TrimRight(strings.TrimSpace(typed.Address), "/"), Email: strings.TrimSpace(typed.Email), Token: strings.TrimSpace(typed.Token),
	}
	if account.Token == "" && stored.Token != "" {
		if account.Address != stored.Address {
			return errTokenAgain
		}
		account.Token = stored.Token
	}
	if err := account.Check(); err != nil {
		return err
	}
	return wholefile.Write(f.path, wholefile.Options{Private: true, Overwrite: true}, func(w io.Writer) error { return json.NewEncoder(w).Encode(account) })
}

// Forget removes the account.
func (f AccountFile) Forget() error {
	if err := os.Remove(f.path); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("forget the DRI account: %w", err)
	}
	return nil
}

// read takes a damaged file for none, so that Settings can replace it.
func (f AccountFile) read() (account remote.Account, err error) {
	content, err := os.ReadFile(f.path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return account, fmt.Errorf("read the DRI account: %w", err)
	}
	_ = json.Unmarshal(content, &account)
	return account, nil
}

// errOff means that no token has been entered.
var errOff error = msg.New("holding.off", msg.Args{})

func (f AccountFile) client() (remote.Client, error) {
	account, err := f.read()
	if err == nil && account.Token == "" {
		err = errOff
	}
	return remote.Client{Account: account}, err
}
