// Bench fills a catalogue, serves it with the real program, and prints the median time of each kind of request
// as a multiple of a floor: a bare Go handler that returns 40 KB, timed again beside each kind.
package main

import (
	"cmp"
	"context"
	"flag"
	"fmt"
	"log"
	"net/url"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"text/tabwriter"
	"time"

	"claru/internal/testkit/site"
	"claru/store"
)

var signIn = request{path: "/signin", form: url.Values{"name": {userName}, "password": {site.Password}}}

// usualSize is the number of records at which the limits hold.
const usualSize = 100_000

var (
	program  = flag.String("program", "bin/claru", "the program to measure")
	records  = flag.Int("records", usualSize, "how many records to fill the catalogue with")
	labels   = flag.Int("labels", 0, "time suggestions from a thesaurus with this many labels, and nothing else")
	public   = flag.Bool("public", false, "publish every record, and time the public catalogue")
	distinct = flag.Bool("distinct", false, "give each record seven names and subjects that mostly differ from other records'")
	samples  = flag.Int("samples", 500, "how often to time each request")
	data     = flag.String("data", "", "a folder to fill and keep, or one that was filled before; the default is a temporary one")
	only     = flag.String("only", "", "time only the rows whose names contain this")
	reuse    = flag.Bool("keep-alive", true, "send all requests over one connection")
	floor    = flag.Bool("floor", false, "be the floor's server")
)

func main() {
	flag.Parse()
	work := run
	switch {
	case *floor:
		work = serveFloor
	case *labels > 0:
		work = runWithLabels
	}
	if err := work(); err != nil {
		log.Fatal(err)
	}
}

func run() (err error) {
	if *data == "" {
		*data, err = os.MkdirTemp("", "claru-bench-")
		if err != nil {
			return err
		}
		defer os.RemoveAll(*data)
	}
	if !store.Exists(*data) {
		log.Printf("Filling a catalogue with %d records.", *records)
		if err := fill(context.Background(), *data, *records); err != nil {
			return err
		}
	}
	if err := timeStart(); err != nil {
		return err
	}
	rowsFor := rows
	if *public {
		rowsFor = publicRows
	}
	return serveAndTime(fmt.Sprint(*records, " records"), func(c *client) []row { return rowsFor(c, *records) })
}

// timeStart times forms while a server that has just started reads its index and makes the day's backup.
func timeStart() error {
	defer os.RemoveAll(filepath.Join(*data, "backups"))
	server, err := start(*program, "serve", "--data", *data, "--listen", "127.0.0.1:0")
	if err != nil {
		return err
	}
	defer server.stop()
	c := newClient(server.address, *reuse)
	if _, err := c.time(signIn); err != nil {
		return err
	}
	var times []time.Duration
	for began := time.Now(); time.Since(began) < 3*time.Second; time.Sleep(25 * time.Millisecond) {
		took, err := c.time(request{path: "/records/new"})
		if err != nil {
			return err
		}
		times = append(times, took)
	}
	slices.Sort(times)
	fmt.Printf("in the first three seconds, a new form took %s, and nine in ten under %s\n", times[len(times)/2], times[len(times)*9/10])
	return nil
}

// serveAndTime starts a server on the data folder, and prints a table and the server's memory.
func serveAndTime(heading string, rowsFor func(*client) []row) error {
	bare, err := start(os.Args[0], "-floor")
	if err != nil {
		return err
	}
	defer bare.stop()
	began := time.Now()
	server, err := start(*program, "serve", "--data", *data, "--listen", "127.0.0.1:0", "--keep-backups", "0")
	if err != nil {
		return err
	}
	defer server.stop()

	c := newClient(server.address, *reuse)
	// The filters wait for the index in memory, whose building would otherwise slow the first rows.
	for _, first := range []request{{path: "/healthz"}, signIn, {path: "/records"}, {path: "/records/filters"}} {
		if _, err := c.time(first); err != nil {
			return err
		}
		fmt.Printf("%s answered %s after the start\n", first.path, time.Since(began).Round(time.Millisecond))
	}
	if err := printTable(c, newClient(bare.address, *reuse), heading, rowsFor(c)); err != nil {
		return err
	}
	fmt.Printf("memory: %s at most; %s at the end, of which %s is mapped files such as the program\n",
		server.megabytes("VmHWM"), server.megabytes("VmRSS"), server.megabytes("RssFile"))
	return nil
}

func printTable(c, bare *client, heading string, rows []row) error {
	table := tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', 0)
	defer table.Flush()
	fmt.Fprintf(table, "%s\tfloor\tmedian\tmultiple\tlimit\twith gzip\tmultiple\tlimit\n", heading)
	for _, row := range rows {
		if !strings.Contains(row.name, *only) {
			continue
		}
		took, floor, err := measure(c, bare, row, false)
		if err != nil {
			return fmt.Errorf("%s: %w", row.name, err)
		}
		zipped, floorAgain, err := measure(c, bare, row, true)
		if err != nil {
			return fmt.Errorf("%s, with gzip: %w", row.name, err)
		}
		floor = (floor + floorAgain) / 2
		fmt.Fprintf(table, "%s\t%.3f ms\t%s\t%s\n", row.name, floor.Seconds()*1000,
			cells(took, floor, row.most), cells(zipped, floor, cmp.Or(row.mostWithGzip, row.most)))
	}
	return nil
}

func cells(took, floor time.Duration, most int) string {
	multiple, limit := float64(took)/float64(floor), ""
	if most > 0 && *records <= usualSize {
		limit = fmt.Sprint(most)
		if multiple > float64(most) {
			limit += ", missed"
		}
	}
	return fmt.Sprintf("%.2f ms\t%.1f\t%s", took.Seconds()*1000, multiple, limit)
}

func measure(c, bare *client, row row, gzip bool) (took, floor time.Duration, err error) {
	times, floors := make([]time.Duration, *samples), make([]time.Duration, *samples)
	// Requests are made ready first, so that the row, like the floor, is timed without the client's own work between.
	requests := make([]request, *samples)
	for i := range requests {
		requests[i], err = row.next()
		if err != nil {
			return 0, 0, err
		}
		requests[i].gzip = gzip
	}
	runtime.GC()
	stop := func() {}
	if row.meanwhile != nil {
		stop = row.meanwhile()
	}
	for i := 0; i < len(requests) && err == nil; i++ {
		times[i], err = c.time(requests[i])
	}
	stop()
	if err != nil {
		return 0, 0, err
	}
	for i := range floors {
		floors[i], err = bare.time(request{path: "/"})
		if err != nil {
			return 0, 0, err
		}
	}
	slices.Sort(times)
	slices.Sort(floors)
	return times[len(times)/2], floors[len(floors)/2], nil
}
