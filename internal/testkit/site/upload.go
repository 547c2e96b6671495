package site

import (
	"bytes"
	"net/http"
)

// PostBytes sends a file as the whole body, as the site's script does.
func (c *Client) PostBytes(path string, data []byte) Response {
	c.t.Helper()
	return c.WithHeader("Content-Type", "application/octet-stream").send(http.MethodPost, path, bytes.NewReader(data))
}
