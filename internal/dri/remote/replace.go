package remote

import (
	"bytes"
	"context"
	"mime/multipart"
	"net/http"
	"net/url"
	"strings"

	"claru/internal/dc"
	"claru/internal/msg"
)

// How DRI's answer begins, for a user whose language there is English.
const (
	savedPrefix   = "Metadata has been successfully updated"
	invalidPrefix = "Invalid Object"
)

// Replace gives an object new metadata. DRI answers 200 whether or not it saved that, and says which only in
// plain text in the user's language. So nothing but the words of success counts as success.
func (c Client) Replace(ctx context.Context, id string, xml []byte) error {
	if id == "" || ReadID(id) != id {
		return errorOf(http.StatusNotFound)
	}
	var form bytes.Buffer
	parts := multipart.NewWriter(&form)
	file, _ := parts.CreateFormFile("metadata_file", "metadata.xml") // writing to memory cannot fail
	_, _ = file.Write(xml)
	_ = parts.Close()
	body, err := c.send(ctx, request{http.MethodPut, "/objects/" + id + "/metadata.text", url.Values{}, parts.FormDataContentType(), form.Bytes()})
	if err != nil {
		return err
	}
	switch answer := strings.TrimSpace(string(body)); {
	case strings.HasPrefix(answer, savedPrefix):
		return nil
	case strings.HasPrefix(answer, invalidPrefix):
		const longest = 300
		hide := strings.NewReplacer(c.Account.Token, "…", url.QueryEscape(c.Account.Token), "…")
		return Refusal{msg.New("holding.error.invalid", msg.Args{Text: dc.Excerpt(hide.Replace(dc.OneLine(answer)), longest)})}
	}
	return msg.New("holding.error.unconfirmed", msg.Args{})
}
