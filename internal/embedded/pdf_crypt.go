package embedded

import (
	"bytes"
	"crypto/aes"
	"crypto/cipher"
	"crypto/md5" //nolint:gosec // the PDF standard prescribes it
	"crypto/rc4" //nolint:gosec // as above
	"crypto/sha256"
	"crypto/sha512"
	"encoding/binary"
	"slices"
)

// A pdfKey opens a PDF that is encrypted but asks for no password, as one that only limits printing or editing is.
// The zero key is that of a plain file, and changes nothing.
type pdfKey struct {
	key           []byte
	method        string
	plainMetadata bool
}

// The ciphers, as PDF names them.
const (
	methodRC4    = "V2"
	methodAES128 = "AESV2"
	methodAES256 = "AESV3"
)

// passwordPadding is also the whole of the empty password.
const passwordPadding = "\x28\xBF\x4E\x5E\x4E\x75\x8A\x41\x64\x00\x4E\x56\xFF\xFA\x01\x08\x2E\x2E\x00\xB6\xD0\x68\x3E\x80\x2F\x0C\xA9\xFE\x64\x53\x69\x7A"

// unlock reports whether the file's texts can be read. It tries only the empty password, as every viewer does.
func (p *pdf) unlock() bool {
	if _, encrypted := p.trailer.keys["Encrypt"]; !encrypted {
		return true
	}
	lock := p.get(p.trailer, "Encrypt")
	k := pdfKey{method: methodRC4, plainMetadata: lock.keys["EncryptMetadata"].isFalse}
	bits := max(40, min(p.get(lock, "Length").number, 128))
	if p.get(lock, "V").number >= 4 {
		k.method, bits = p.get(p.get(p.get(lock, "CF"), p.get(lock, "StmF").text), "CFM").text, 128
	}
	switch revision := p.get(lock, "R").number; {
	case p.get(lock, "Filter").text != "Standard", p.get(lock, "StrF").text != p.get(lock, "StmF").text:
	case k.method == methodAES256:
		k.key = longKey(revision, []byte(p.get(lock, "U").text), []byte(p.get(lock, "UE").text))
	case k.method == methodRC4 || k.method == methodAES128:
		k.key = p.shortKey(lock, revision, int(bits/8))
	}
	p.key = k
	return k.key != nil
}

// shortKey serves revisions 2 to 4. It returns nil if the file needs a password.
func (p *pdf) shortKey(lock object, revision int64, size int) []byte {
	var id string
	if ids := p.get(p.trailer, "ID").items; len(ids) > 0 {
		id = ids[0].text
	}
	seed := binary.LittleEndian.AppendUint32([]byte(passwordPadding+p.get(lock, "O").text), uint32(p.get(lock, "P").number)) //nolint:gosec // it is 32 flags
	seed = append(seed, id...)
	if revision >= 4 && lock.keys["EncryptMetadata"].isFalse {
		seed = append(seed, "\xFF\xFF\xFF\xFF"...)
	}
	key := md5Of(seed)[:size]
	proof := withRC4(key, []byte(passwordPadding))
	if revision >= 3 {
		for range 50 {
			key = md5Of(key)[:size]
		}
		proof = md5Of([]byte(passwordPadding + id))
		for round := range byte(20) {
			varied := slices.Clone(key)
			for i := range varied {
				varied[i] ^= round
			}
			proof = withRC4(varied, proof)
		}
	}
	if !bytes.HasPrefix([]byte(p.get(lock, "U").text), proof) {
		return nil
	}
	return key
}

// longKey serves revisions 5 and 6, whose user entry is a hash and two salts. It returns nil if the file needs a password.
func longKey(revision int64, user, wrappedKey []byte) []byte {
	if len(user) < 48 || len(wrappedKey) < 32 || !bytes.Equal(hashOfSalt(revision, user[32:40]), user[:32]) {
		return nil
	}
	return withAES(cipher.NewCBCDecrypter, hashOfSalt(revision, user[40:48]), make([]byte, aes.BlockSize), wrappedKey[:32])
}

// hashOfSalt is ISO 32000-2's algorithm 2.B, for the empty password.
func hashOfSalt(revision int64, salt []byte) []byte {
	first := sha256.Sum256(salt)
	hash := first[:]
	for round, done := 1, revision < 6; !done; round++ {
		mixed := withAES(cipher.NewCBCEncrypter, hash[:16], hash[16:32], bytes.Repeat(hash, 64))
		sum := 0
		for _, b := range mixed[:16] {
			sum += int(b)
		}
		next := sha256.New()
		switch sum % 3 {
		case 1:
			next = sha512.New384()
		case 2:
			next = sha512.New()
		}
		next.Write(mixed)
		hash, done = next.Sum(nil), round >= 64 && int(mixed[len(mixed)-1]) <= round-32
	}
	return hash[:32]
}

// decrypt returns the content of a string or a stream that is part of an object.
func (k pdfKey) decrypt(owner objectID, data []byte) []byte {
	if k.key == nil || owner.number == 0 {
		return data
	}
	key := k.key
	if k.method != methodAES256 {
		seed := slices.Concat(key, []byte{byte(owner.number), byte(owner.number >> 8), byte(owner.number >> 16), byte(owner.generation), byte(owner.generation >> 8)})
		if k.method == methodAES128 {
			seed = append(seed, "sAlT"...)
		}
		key = md5Of(seed)[:min(len(key)+5, md5.Size)]
	}
	if k.method == methodRC4 {
		return withRC4(key, data)
	}
	if len(data) < 2*aes.BlockSize {
		return nil
	}
	plain := withAES(cipher.NewCBCDecrypter, key, data[:aes.BlockSize], data[aes.BlockSize:])
	return part(plain, 0, len(plain)-int(plain[len(plain)-1])) // the last byte counts the padding
}

func md5Of(data []byte) []byte {
	sum := md5.Sum(data) //nolint:gosec // the PDF standard prescribes it
	return sum[:]
}

func withRC4(key, data []byte) []byte {
	stream, _ := rc4.NewCipher(key) //nolint:gosec // as above, and every key here has a valid size
	result := make([]byte, len(data))
	stream.XORKeyStream(result, data)
	return result
}

// withAES leaves out any part of a block at the end.
func withAES(mode func(cipher.Block, []byte) cipher.BlockMode, key, start, data []byte) []byte {
	block, _ := aes.NewCipher(key) // every key here has a valid size
	result := make([]byte, len(data)-len(data)%aes.BlockSize)
	mode(block, start).CryptBlocks(result, data[:len(result)])
	return result
}
