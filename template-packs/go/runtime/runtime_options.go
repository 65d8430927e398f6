package sdk

import (
	"encoding/json"
	"log/slog"
	"maps"
	"net/http"
	"slices"
	"time"
)

// A RequestOption configures a client, or one call. A call's options win.
type RequestOption func(*callSettings)

type callSettings struct {
	baseURL              string
	environmentURL       string
	server               string
	parameters           map[string]string
	rawResponse          **http.Response
	rawJSON              *json.RawMessage
	header               http.Header
	serverVariables      map[string]string
	auth                 map[string]Authenticator
	extraQuery           map[string]any
	extraBody            map[string]any
	timeout              time.Duration
	retries              int
	retryUnsafe          bool
	httpClient           *http.Client
	logger               *slog.Logger
	requestInterceptors  []func(*http.Request) error
	responseInterceptors []func(*http.Response) error
	validate             func(CallInfo, any) error
	transform            func(CallInfo, any)
}

func defaultSettings() callSettings {
	return callSettings{timeout: time.Minute, retries: 2}
}

// with gives a changed copy. The URL and headers start afresh, since the two levels rank differently.
func (s callSettings) with(opts []RequestOption) callSettings {
	s.baseURL, s.header = "", http.Header{}
	// Concurrent calls could not share these.
	s.rawResponse, s.rawJSON = nil, nil
	for _, apply := range opts {
		if apply != nil {
			apply(&s)
		}
	}
	return s
}

func withEntry[V any](entries map[string]V, key string, value V) map[string]V {
	changed := make(map[string]V, len(entries)+1)
	maps.Copy(changed, entries)
	changed[key] = value
	return changed
}

// WithBaseURL sets where requests go, path included.
// On a call, it also replaces an operation's own server.
func WithBaseURL(url string) RequestOption {
	return func(s *callSettings) { s.baseURL = url }
}

// WithServerVariable fills a {name} in the URL of the API's server, or of an operation's.
func WithServerVariable(name, value string) RequestOption {
	return func(s *callSettings) { s.serverVariables = withEntry(s.serverVariables, name, value) }
}

// WithHeader sets a header. With no value, it removes one.
func WithHeader(name string, values ...string) RequestOption {
	return func(s *callSettings) { s.header[http.CanonicalHeaderKey(name)] = values }
}

// WithAuth gives the credential for a security scheme, by that scheme's name. Nil removes it.
func WithAuth(scheme string, credential Authenticator) RequestOption {
	return func(s *callSettings) { s.auth = withEntry(s.auth, scheme, credential) }
}

// WithTimeout limits each attempt: to its headers for a stream or a download, and otherwise to the
// end of its body. The default is a minute, and zero means no limit.
func WithTimeout(timeout time.Duration) RequestOption {
	return func(s *callSettings) { s.timeout = timeout }
}

// WithRetries sets how often a failed attempt is repeated. The default is 2.
func WithRetries(retries int) RequestOption {
	return func(s *callSettings) { s.retries = retries }
}

// WithRetryUnsafe lets methods that are not idempotent, such as POST, be retried as others are.
func WithRetryUnsafe(allowed bool) RequestOption {
	return func(s *callSettings) { s.retryUnsafe = allowed }
}

// WithHTTPClient replaces [http.DefaultClient].
func WithHTTPClient(client *http.Client) RequestOption {
	return func(s *callSettings) { s.httpClient = client }
}

// WithLogger logs each request and response at the debug level, without queries, headers or bodies.
func WithLogger(logger *slog.Logger) RequestOption {
	return func(s *callSettings) { s.logger = logger }
}

// WithRequestInterceptor adds a function that may change each attempt's request.
// An error from it ends the call, and is returned as it is.
func WithRequestInterceptor(intercept func(*http.Request) error) RequestOption {
	return func(s *callSettings) {
		s.requestInterceptors = append(slices.Clip(s.requestInterceptors), intercept)
	}
}

// WithResponseInterceptor adds a function that sees each attempt's response before its body is read.
// An error from it ends the call, and is returned as it is.
func WithResponseInterceptor(intercept func(*http.Response) error) RequestOption {
	return func(s *callSettings) {
		s.responseInterceptors = append(slices.Clip(s.responseInterceptors), intercept)
	}
}

// WithResponseValidator sets a function that gets a pointer to each successful body, or item of a
// stream. An error from it becomes a [*DecodingError].
func WithResponseValidator(validate func(call CallInfo, data any) error) RequestOption {
	return func(s *callSettings) { s.validate = validate }
}

// WithResponseTransformer sets a function that gets a pointer to each successful body, or item of a
// stream, and may change it.
func WithResponseTransformer(transform func(call CallInfo, data any)) RequestOption {
	return func(s *callSettings) { s.transform = transform }
}
