package store

import (
	"context"
	"crypto/rand"
)

const cookieKeySetting = "cookie-key"

// CookieKey returns the secret that protects the site's cookies, making it when first asked.
func (s *Store) CookieKey(ctx context.Context) (string, error) {
	if key, err := s.Setting(ctx, cookieKeySetting); key != "" || err != nil {
		return key, err
	}
	// Of two servers that start at once, the first to write decides.
	err := execute(ctx, s.writer, `INSERT OR IGNORE INTO settings (name, value) VALUES (?, ?)`,
		cookieKeySetting, rand.Text()+rand.Text())
	if err != nil {
		return "", err
	}
	return s.Setting(ctx, cookieKeySetting)
}
