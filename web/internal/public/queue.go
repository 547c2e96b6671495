package public

import (
	"context"
	"net/http"
	"runtime"
	"strconv"
	"sync"
	"time"

	"github.com/labstack/echo/v4"

	"claru/internal/msg"
	"claru/web/internal/reply"
)

const (
	longestLine = 128
	longestWait = 10 * time.Second
)

var errBusy = msg.New("public-search.busy", msg.Args{})

// queue lets a few costly requests work at once, so that strangers cannot take the machine from the staff.
type queue struct {
	working  chan struct{}
	admitted chan struct{} // those that work, and those that wait
	patience time.Duration
}

func newQueue(atOnce, line int, patience time.Duration) queue {
	return queue{working: make(chan struct{}, atOnce), admitted: make(chan struct{}, atOnce+line), patience: patience}
}

// halfOfTheMachine returns the queue that all public work shares.
func halfOfTheMachine() queue {
	return newQueue(max(1, runtime.GOMAXPROCS(0)/2), longestLine, longestWait)
}

// enter waits for a place. It fails if the line is full, the wait is too long or the visitor has gone.
func (q queue) enter(ctx context.Context) (leave func(), entered bool) {
	if ctx.Err() != nil {
		return nil, false
	}
	select {
	case q.admitted <- struct{}{}:
	default:
		return nil, false
	}
	ctx, cancel := context.WithTimeout(ctx, q.patience)
	defer cancel()
	select {
	case q.working <- struct{}{}:
		return sync.OnceFunc(func() { <-q.working; <-q.admitted }), true
	case <-ctx.Done():
		<-q.admitted
		return nil, false
	}
}

// queued makes a costly handler wait its turn. The turn ends when the answer begins, so that a slow reader holds
// nobody up. The handler must therefore do its work before it writes.
func (h *Handler) queued(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		leave, entered := h.queue.enter(c.Request().Context())
		if !entered {
			c.Response().Header().Set(echo.HeaderRetryAfter, strconv.Itoa(int(longestWait.Seconds())))
			return reply.Refuse(http.StatusServiceUnavailable, errBusy)
		}
		defer leave()
		c.Response().Before(leave)
		return next(c)
	}
}
