package main

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"net"
	"net/http"
	"os"
	"os/exec"
	"strconv"
	"strings"
)

// process is a server of our own on loopback.
type process struct {
	*exec.Cmd
	address string
}

// start runs a server, and waits until it prints its address.
func start(program string, args ...string) (process, error) {
	p := process{Cmd: exec.Command(program, args...)}
	out, err := p.StdoutPipe()
	if err == nil {
		err = p.Start()
	}
	if err != nil {
		return p, err
	}
	words := bufio.NewScanner(out)
	words.Split(bufio.ScanWords)
	for words.Scan() {
		p.address = words.Text()
		if strings.HasPrefix(p.address, "http://") {
			return p, nil
		}
	}
	return p, errors.Join(fmt.Errorf("%s did not start", program), p.Wait())
}

func (p process) stop() {
	_ = p.Process.Kill()
	_ = p.Wait()
}

// megabytes reads one of Linux's measures of memory, such as VmRSS.
func (p process) megabytes(measure string) string {
	status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", p.Process.Pid))
	_, line, _ := strings.Cut(string(status), measure+":")
	var kibibytes float64
	if _, err := fmt.Sscan(line, &kibibytes); err != nil {
		return "unknown"
	}
	return fmt.Sprintf("%.0f MB", kibibytes*1024/1e6)
}

// serveFloor is the least that any server could do for a page.
func serveFloor() error {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return err
	}
	fmt.Println("http://" + listener.Addr().String())
	page := bytes.Repeat([]byte("x"), 40_000)
	return http.Serve(listener, http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Length", strconv.Itoa(len(page)))
		_, _ = w.Write(page)
	}))
}
