package sdk

import (
	"cmp"
	"errors"
	"net/http"
	"net/url"
	"slices"
	"strings"
)

const maxRedirects = 20

var redirectStatuses = []int{301, 302, 303, 307, 308}

// send follows redirects itself, since net/http would forward custom headers to another origin.
// It also gives the URL that answered.
func (c *apiCall) send(request *http.Request) (*http.Response, *url.URL, error) {
	client := *cmp.Or(c.settings.httpClient, http.DefaultClient)
	check := client.CheckRedirect
	client.CheckRedirect = func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }
	var via []*http.Request
	for len(via) <= maxRedirects {
		c.log("request", "method", request.Method, "host", request.URL.Host, "path", request.URL.EscapedPath())
		// A jar adds its cookies to the request that it is given, and a redirect may replace them.
		response, err := client.Do(request.Clone(request.Context()))
		if err != nil {
			return nil, nil, err
		}
		c.log("response", "status", response.StatusCode)
		via = append(via, request)
		next, err := redirected(request, response)
		if next != nil && err == nil && check != nil {
			err = check(next, via)
		}
		if next == nil || c.noRedirects || errors.Is(err, http.ErrUseLastResponse) {
			return response, request.URL, nil
		}
		response.Body.Close()
		if err != nil {
			return nil, nil, err
		}
		request = next
	}
	return nil, nil, errors.New("too many redirects")
}

// redirected gives the request that a response asks for, or nil if there is none that can be made.
func redirected(request *http.Request, response *http.Response) (next *http.Request, err error) {
	status, location := response.StatusCode, response.Header.Get("Location")
	if location == "" || !slices.Contains(redirectStatuses, status) {
		return nil, nil
	}
	target := resolveURL(request.URL, location)
	becomesGet := status == 303 && request.Method != http.MethodHead || status < 303 && request.Method == http.MethodPost
	if target == nil || request.Body != nil && request.GetBody == nil && !becomesGet {
		return nil, nil
	}
	next = request.Clone(request.Context())
	next.URL = target
	if originOf(target) != originOf(request.URL) {
		next.Header, next.Host = harmlessHeader(next.Header), ""
	}
	if becomesGet {
		next.Method, next.Body, next.GetBody, next.ContentLength = http.MethodGet, nil, nil, 0
		for name := range next.Header {
			if strings.HasPrefix(name, "Content-") {
				delete(next.Header, name)
			}
		}
	} else if next.GetBody != nil {
		next.Body, err = next.GetBody()
	}
	return next, err
}

func (c *apiCall) log(message string, args ...any) {
	if logger := c.settings.logger; logger != nil {
		logger.DebugContext(c.ctx, message, append([]any{"operation", c.info.ID}, args...)...)
	}
}
