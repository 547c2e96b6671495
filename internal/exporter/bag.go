package exporter

import (
	"archive/zip"
	"bytes"
	"context"
	"crypto/sha256"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"time"

	"claru/internal/dc"
	"claru/internal/msg"
)

const bagDeclaration = "BagIt-Version: 1.0\nTag-File-Character-Encoding: UTF-8\n"

// bag is the layout of a preservation copy: a BagIt bag (RFC 8493) with a folder for each record.
// Its checksums are SHA-256, by which the catalogue has known each file since it arrived.
type bag struct {
	manifest     strings.Builder
	bytes, files int64
}

func (*bag) restriction() msg.Message { return msg.New("bundle.bag.restricted", msg.Args{}) }

func (*bag) cautions(Verdict) []msg.Message { return nil }

func (b *bag) add(ctx context.Context, z *zipFile, number int64, v Verdict) error {
	folder := fmt.Sprintf("data/record-%06d/", number)
	files := z.present(v.Record)
	paths := baggedPaths(files)
	var record bytes.Buffer
	if err := v.Export.Write(&record); err != nil {
		return err
	}
	if err := b.putPayload(z, folder+"record.json", record.String()); err != nil {
		return err
	}
	structure, err := metsOf(z.Engine, v.Record, files, paths)
	if err != nil {
		return err
	}
	if err := b.putPayload(z, folder+"mets.xml", structure); err != nil {
		return err
	}
	for i, file := range files {
		size, err := z.putCounted(ctx, folder+paths[i], file, v)
		if err != nil {
			return err
		}
		b.list(folder+paths[i], file.SHA256, size)
	}
	return nil
}

func (b *bag) putPayload(z *zipFile, name, text string) error {
	b.list(name, checksumOf(text), int64(len(text)))
	return z.putText(name, text)
}

func (b *bag) list(name, checksum string, size int64) {
	b.manifest.WriteString(manifestLine(checksum, name))
	b.bytes, b.files = b.bytes+size, b.files+1
}

func (b *bag) finish(z *zipFile) error {
	if b.files == 0 { // even an empty bag has its payload's folder
		if _, err := z.out.CreateHeader(&zip.FileHeader{Name: "data/", Modified: z.made}); err != nil {
			return err
		}
	}
	info := fmt.Sprintf("Bag-Software-Agent: Clárú\nBagging-Date: %s\nExternal-Description: %s\nPayload-Oxum: %d.%d\n",
		z.made.Format(time.DateOnly), z.Locale.Text("bundle.bag.description"), b.bytes, b.files)
	var tagManifest strings.Builder
	tagManifest.WriteString(manifestLine(checksumOf(z.leftOut.String()), leftOutName))
	for _, tag := range []struct{ name, text string }{
		{"bagit.txt", bagDeclaration}, {"bag-info.txt", info}, {"manifest-sha256.txt", b.manifest.String()},
	} {
		if err := z.putText(tag.name, tag.text); err != nil {
			return err
		}
		tagManifest.WriteString(manifestLine(checksumOf(tag.text), tag.name))
	}
	return z.putText("tagmanifest-sha256.txt", tagManifest.String())
}

func manifestLine(checksum, name string) string { return checksum + "  " + name + "\n" }

func checksumOf(text string) string { return fmt.Sprintf("%x", sha256.Sum256([]byte(text))) }

var (
	// Validators disagree on how a manifest escapes %, and some trim any kind of space from a line's end.
	unlistable = regexp.MustCompile(`%|\p{Zs}+$`)
	// The files have a folder to themselves, so no name is reserved.
	noName = regexp.MustCompile(`^$`)
)

// baggedPaths returns where files lie within their record's folder.
func baggedPaths(files []dc.File) []string {
	files = slices.Clone(files)
	for i, file := range files {
		files[i].Name = unlistable.ReplaceAllString(file.Name, "_")
	}
	paths := portableNames(files, noName)
	for i, name := range paths {
		paths[i] = "files/" + name
	}
	return paths
}
