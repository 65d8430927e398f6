package sdk

import (
	"fmt"
	"math/rand/v2"
	"net/http"
	"slices"
	"strconv"
	"time"
)

const (
	firstBackoff      = 500 * time.Millisecond
	longestBackoff    = 8 * time.Second
	longestRetryAfter = time.Minute
)

var (
	retriedStatuses   = []int{408, 429, 500, 502, 503, 504}
	idempotentMethods = []string{"GET", "HEAD", "PUT", "DELETE", "OPTIONS", "TRACE", "QUERY"}
)

// retryDelay gives the wait before the next attempt, and whether there is to be one.
func (c *apiCall) retryDelay(retried int, sent http.Header, failure error) (time.Duration, bool) {
	isSafe := slices.Contains(idempotentMethods, c.op.method) || c.settings.retryUnsafe ||
		sent.Get("Idempotency-Key") != "" || sent.Get(c.core.api.idempotencyHeader) != ""
	if retried >= c.settings.retries {
		return 0, false
	}
	backoff := firstBackoff << min(retried, 5)
	backoff = min(backoff+rand.N(backoff/4), longestBackoff)
	switch failure := failure.(type) {
	case *ConnectionError:
		return backoff, isSafe
	case *StatusError:
		again := failure.StatusCode == http.StatusTooManyRequests ||
			isSafe && slices.Contains(retriedStatuses, failure.StatusCode)
		if asked, ok := retryAfter(failure.Header.Get("Retry-After")); ok {
			return asked, again && asked <= longestRetryAfter
		}
		return backoff, again
	}
	return 0, false
}

func retryAfter(header string) (time.Duration, bool) {
	if seconds, err := strconv.ParseFloat(header, 64); err == nil && seconds >= 0 {
		return time.Duration(min(seconds, 1e6) * float64(time.Second)), true
	}
	date, err := http.ParseTime(header)
	return time.Until(date), err == nil
}

// randomKey gives a UUID.
func randomKey() string {
	high, low := rand.Uint64()&^0xf000|0x4000, rand.Uint64()>>2|1<<63
	return fmt.Sprintf("%08x-%04x-%04x-%04x-%012x", high>>32, high>>16&0xffff, high&0xffff, low>>48, low&(1<<48-1))
}
