package certificate

import (
	"crypto"
	"crypto/sha256"
	"crypto/tls"
	"crypto/x509"
	"encoding/hex"
	"encoding/json"
	"encoding/pem"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"claru/internal/wholefile"
)

// A folder holds what one authority has given. All of it can be got again, so a damaged file counts as missing.
type folder struct{ dir, domain string }

// folderFor keeps authorities apart, so that a trial's certificate is not served once the real authority is named.
func folderFor(dataDir string, request Request) folder {
	authority := sha256.Sum256([]byte(request.Directory))
	return folder{filepath.Join(dataDir, "certificates", hex.EncodeToString(authority[:4])), request.Domain}
}

func (f folder) certificatePath() string { return filepath.Join(f.dir, f.domain+".pem") }
func (f folder) pausePath() string       { return filepath.Join(f.dir, f.domain+".wait") }

// accountKey makes the key if there is none.
func (f folder) accountKey() (crypto.Signer, error) {
	path := filepath.Join(f.dir, "account-key.pem")
	text, err := os.ReadFile(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	if block, _ := pem.Decode(text); block != nil {
		kept, _ := x509.ParsePKCS8PrivateKey(block.Bytes)
		if key, usable := kept.(crypto.Signer); usable {
			return key, nil
		}
	}
	key, err := newKey()
	if err != nil {
		return nil, err
	}
	text, err = encode(key, nil)
	if err != nil {
		return nil, err
	}
	return key, f.write(path, text)
}

// readCertificate returns nil if there is none.
func (f folder) readCertificate() *tls.Certificate {
	text, _ := os.ReadFile(f.certificatePath())
	pair, _ := decode(text, f.domain)
	return pair
}

// writeCertificate puts the key in the same file, so that a crash cannot leave one without the other.
func (f folder) writeCertificate(pair *tls.Certificate) error {
	text, err := encode(pair.PrivateKey, pair.Certificate)
	if err != nil {
		return err
	}
	return f.write(f.certificatePath(), text)
}

func (f folder) readPause() pause {
	var kept pause
	text, _ := os.ReadFile(f.pausePath())
	if json.Unmarshal(text, &kept) != nil {
		return pause{}
	}
	return kept
}

func (f folder) hasPause() bool { return f.readPause().Failures > 0 }

func (f folder) writePause(p pause) error {
	text, err := json.Marshal(p)
	if err != nil {
		return err
	}
	return f.write(f.pausePath(), text)
}

// removePause may fail, since the pause will be long over by the next renewal.
func (f folder) removePause() { _ = os.Remove(f.pausePath()) }

func (f folder) write(path string, text []byte) error {
	if err := os.MkdirAll(f.dir, 0o700); err != nil {
		return err
	}
	return wholefile.Write(path, wholefile.Options{Private: true, Overwrite: true}, func(w io.Writer) error {
		_, err := w.Write(text)
		return err
	})
}

func encode(key crypto.PrivateKey, chain [][]byte) ([]byte, error) {
	der, err := x509.MarshalPKCS8PrivateKey(key)
	if err != nil {
		return nil, err
	}
	text := pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: der})
	for _, der := range chain {
		text = append(text, pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: der})...)
	}
	return text, nil
}

// decode also checks that the certificate is for the key and for the domain.
func decode(text []byte, domain string) (*tls.Certificate, error) {
	pair, err := tls.X509KeyPair(text, text)
	if err != nil {
		return nil, err
	}
	if err := pair.Leaf.VerifyHostname(domain); err != nil {
		return nil, err
	}
	return &pair, nil
}
