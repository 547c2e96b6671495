package main

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/PuerkitoBio/goquery"

	"claru/internal/testkit/scan"
)

// BenchmarkBox sends b.N JPEGs of 5 MB to a server in a process of its own, and adds them while a colleague saves.
// Run it with -benchtime 1000x.
func BenchmarkBox(b *testing.B) {
	paths := writeScans(b, b.N)
	copying := timeCopying(b, paths)
	client, address, pid := signedInServer(b)
	saving, stop := context.WithCancel(b.Context())
	slowest := make(chan time.Duration)
	go func() { slowest <- slowestSave(saving, b, client, address) }()

	b.ResetTimer()
	box := sendScans(b, client, address, paths)
	preview, _ := ask(b, client, box, "", nil)
	shown := url.Values{"shown": {preview.Find("[name=shown]").AttrOr("value", "")}}
	_, job := ask(b, client, box+"/start", "application/x-www-form-urlencoded", strings.NewReader(shown.Encode()))
	page, _ := ask(b, client, job, "", nil)
	for page.Find("#progress[data-source]").Length() > 0 {
		time.Sleep(50 * time.Millisecond)
		page, _ = ask(b, client, job, "", nil)
	}
	b.StopTimer()
	stop()

	b.ReportMetric((<-slowest).Seconds()*1000, "slowest-save-ms")
	b.ReportMetric(copying.Seconds()/b.Elapsed().Seconds(), "of-copying-speed")
	b.ReportMetric(peakMegabytes(b, pid), "peak-MB")
	if saved := strings.ReplaceAll(page.Find(".tallies strong").First().Text(), ",", ""); saved != fmt.Sprint(b.N) {
		b.Fatalf("%q of %d records were saved", saved, b.N)
	}
}

// writeScans pads a small picture with noise, which a JPEG allows after its end.
func writeScans(b *testing.B, count int) (paths []string) {
	b.Helper()
	dir, noise := b.TempDir(), rand.NewChaCha8([32]byte{})
	content := make([]byte, 5_000_000)
	header := copy(content, scan.JPEG(300, 200, scan.Tags{scan.Make: scan.Text("Epson")}))
	for i := range count {
		_, _ = noise.Read(content[header:]) // it never fails
		paths = append(paths, filepath.Join(dir, fmt.Sprintf("scan%d.jpg", i)))
		if err := os.WriteFile(paths[i], content, 0o600); err != nil {
			b.Fatal(err)
		}
	}
	return paths
}

// timeCopying syncs each copy, as the server does.
func timeCopying(b *testing.B, paths []string) time.Duration {
	b.Helper()
	dir, began := b.TempDir(), time.Now()
	for _, path := range paths {
		from, openErr := os.Open(path)
		to, createErr := os.Create(filepath.Join(dir, filepath.Base(path)))
		_, copyErr := io.Copy(io.MultiWriter(to, sha256.New()), from)
		if err := errors.Join(openErr, createErr, copyErr, to.Sync(), to.Close(), from.Close()); err != nil {
			b.Fatal(err)
		}
	}
	return time.Since(began)
}

// sendScans sends one file in each request, as the script does, and returns the box's address.
func sendScans(b *testing.B, client *http.Client, address string, paths []string) (box string) {
	b.Helper()
	const boundary = "end-of-the-scan"
	post := func(to string, body io.Reader) string {
		answer, _ := ask(b, client, to, "multipart/form-data; boundary="+boundary, body)
		return answer.Text()
	}
	box = address + "/import/boxes/" + post(address+"/import/boxes", nil)
	for _, path := range paths {
		file, err := os.Open(path)
		if err != nil {
			b.Fatal(err)
		}
		head := fmt.Sprintf("--%s\r\nContent-Disposition: form-data; name=box; filename=%s\r\n\r\n", boundary, filepath.Base(path))
		post(box+"/files", io.MultiReader(strings.NewReader(head), file, strings.NewReader("\r\n--"+boundary+"--\r\n")))
		file.Close()
	}
	return box
}

// ask posts if there is a type of content, and returns the answer's page and final address. Files are sent as by the script.
func ask(b *testing.B, client *http.Client, address, contentType string, body io.Reader) (*goquery.Document, string) {
	b.Helper()
	request, _ := http.NewRequestWithContext(b.Context(), http.MethodGet, address, body) // the address is valid
	if contentType != "" {
		request.Method = http.MethodPost
		request.Header.Set("Content-Type", contentType)
	}
	if strings.HasPrefix(contentType, "multipart/") {
		request.Header.Set("X-Claru-Script", "1")
	}
	answer, err := client.Do(request)
	if err != nil {
		b.Fatal(err)
	}
	defer answer.Body.Close()
	page, err := goquery.NewDocumentFromReader(answer.Body)
	if err != nil || answer.StatusCode >= http.StatusBadRequest {
		b.Fatalf("%s: status %d, %v", address, answer.StatusCode, err)
	}
	return page, answer.Request.URL.String()
}

func slowestSave(ctx context.Context, b *testing.B, client *http.Client, address string) (slowest time.Duration) {
	for ; ctx.Err() == nil; time.Sleep(200 * time.Millisecond) {
		began := time.Now()
		answer, err := client.PostForm(address+"/records", filledForm(0, 0, "Turf boats"))
		if err != nil || answer.Body.Close() != nil || !strings.HasSuffix(answer.Request.URL.Path, "/edit") {
			b.Errorf("a colleague's save failed: %v", err)
			break
		}
		slowest = max(slowest, time.Since(began))
	}
	return slowest
}
