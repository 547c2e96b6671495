package reply

import (
	"encoding/gob"
	"net/http"

	"github.com/gorilla/sessions"
	"github.com/labstack/echo/v4"

	"claru/internal/msg"
	"claru/internal/ui"
	"claru/web/internal/cookie"
	"claru/web/internal/visit"
)

const (
	maxNoticeQuote = 200 // characters
	maxNotices     = 20
)

// waitingNotices is the one flash in the notices cookie.
type waitingNotices struct {
	Notices []ui.Notice
	LeftOut int
}

func init() { gob.Register(waitingNotices{}) }

// Notify leaves notices for the next page that this browser is shown.
// Long quotations are shortened, and notices that do not fit in a cookie are only counted.
func Notify(c echo.Context, notices ...ui.Notice) {
	if len(notices) == 0 {
		return
	}
	session := cookie.Notices(c)
	waiting := takeFlash(session)
	for _, notice := range notices {
		waiting.Notices = append(waiting.Notices, shortenQuotes(notice))
	}
	for kept := min(len(waiting.Notices), maxNotices); kept >= 0; kept-- {
		session.AddFlash(waitingNotices{waiting.Notices[:kept], waiting.LeftOut + len(waiting.Notices) - kept})
		if err := cookie.Save(c, session); err == nil { // it fails when the cookie would be too long
			return
		}
		session.Flashes()
	}
}

func takeNotices(c echo.Context) []ui.Notice {
	session := cookie.Notices(c)
	if len(session.Values) == 0 || c.Request().Method == http.MethodHead {
		return nil
	}
	waiting := takeFlash(session)
	if err := cookie.Save(c, session); err != nil {
		visit.LogFailure(c, "clearing the notices", err)
	}
	if waiting.LeftOut > 0 {
		return append(waiting.Notices, ui.Notice{Message: msg.New("notice.left-out", msg.Args{Count: waiting.LeftOut}), Warning: true})
	}
	return waiting.Notices
}

func takeFlash(session *sessions.Session) (waiting waitingNotices) {
	for _, flash := range session.Flashes() {
		waiting, _ = flash.(waitingNotices)
	}
	return waiting
}

func shortenQuotes(notice ui.Notice) ui.Notice {
	args := &notice.Message.Args
	for _, quote := range []*string{&args.Name, &args.Field, &args.Text, &args.Detail, &args.From, &args.To} {
		if letters := []rune(*quote); len(letters) > maxNoticeQuote {
			*quote = string(letters[:maxNoticeQuote]) + "…"
		}
	}
	return notice
}

// Warnings returns a warning for each message.
func Warnings(messages []msg.Message) []ui.Notice {
	notices := make([]ui.Notice, len(messages))
	for i, message := range messages {
		notices[i] = ui.Notice{Message: message, Warning: true}
	}
	return notices
}
