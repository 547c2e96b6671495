package public

import (
	"context"
	"net/http"
	"net/http/httptest"
	"testing"
	"testing/synctest"
	"time"

	"github.com/labstack/echo/v4"

	"claru/web/internal/reply"
)

// ask sends a request through the queue, and gives its status once it has ended.
func ask(ctx context.Context, h *Handler, w http.ResponseWriter, work echo.HandlerFunc) <-chan int {
	status := make(chan int, 1)
	go func() {
		c := echo.New().NewContext(httptest.NewRequestWithContext(ctx, http.MethodGet, "/", http.NoBody), w)
		if err := h.queued(work)(c); err != nil {
			c.Response().Status = reply.StatusOf(err)
		}
		status <- c.Response().Status
	}()
	synctest.Wait()
	return status
}

func answerAtOnce(c echo.Context) error { return c.String(http.StatusOK, "found") }

// expectStatus takes zero for a request that has not ended.
func expectStatus(t *testing.T, who string, status <-chan int, want int) {
	t.Helper()
	synctest.Wait()
	got := 0
	if len(status) > 0 {
		got = <-status
	}
	if got != want {
		t.Errorf("%s has the status %d, want %d", who, got, want)
	}
}

func TestTheQueueBoundsItsLineAndItsWait(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		h, finish := &Handler{queue: newQueue(1, 1, time.Second)}, make(chan struct{})
		first := ask(t.Context(), h, httptest.NewRecorder(), func(echo.Context) error { <-finish; return echo.ErrNotFound })
		second := ask(t.Context(), h, httptest.NewRecorder(), answerAtOnce)
		expectStatus(t, "the second", second, 0)

		refusal := httptest.NewRecorder()
		expectStatus(t, "one beyond the line", ask(t.Context(), h, refusal, answerAtOnce), http.StatusServiceUnavailable)
		if refusal.Header().Get("Retry-After") == "" {
			t.Error("the refusal does not say when to try again")
		}
		time.Sleep(time.Second)
		expectStatus(t, "one that waited too long", second, http.StatusServiceUnavailable)

		ctx, goAway := context.WithCancel(t.Context())
		gone := ask(ctx, h, httptest.NewRecorder(), answerAtOnce)
		goAway()
		expectStatus(t, "one that has gone", gone, http.StatusServiceUnavailable)

		last := ask(t.Context(), h, httptest.NewRecorder(), answerAtOnce)
		close(finish)
		expectStatus(t, "the first", first, http.StatusNotFound)
		expectStatus(t, "the last", last, http.StatusOK)
	})
}

type slowReader struct {
	http.ResponseWriter
	reads chan struct{}
}

func (r slowReader) Write(data []byte) (int, error) {
	<-r.reads
	return len(data), nil
}

func TestASlowReaderHoldsNoPlaceInTheQueue(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		h, reader := &Handler{queue: newQueue(1, 0, time.Second)}, slowReader{httptest.NewRecorder(), make(chan struct{})}
		slow := ask(t.Context(), h, reader, answerAtOnce)
		expectStatus(t, "the next visitor", ask(t.Context(), h, httptest.NewRecorder(), answerAtOnce), http.StatusOK)
		close(reader.reads)
		expectStatus(t, "the slow one", slow, http.StatusOK)
	})
}
