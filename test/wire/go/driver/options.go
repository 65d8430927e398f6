package driver

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"log/slog"
	"net/http"
	"reflect"
	"strings"
	"sync"
	"time"

	"example.test/app/sdk"
)

type options struct {
	BaseURL, Server                      string
	Headers, ServerVariables, Parameters map[string]string
	Timeout, Retries                     *int
	RetryUnsafe                          bool
	Auth                                 map[string]json.RawMessage
	Extensions                           []string
	ExtraQuery, ExtraBody                map[string]json.RawMessage
}

func (o options) list(log *lineLog) (list []sdk.RequestOption) {
	if o.BaseURL != "" {
		list = append(list, sdk.WithBaseURL(o.BaseURL))
	}
	if o.Server != "" {
		list = append(list, sdk.WithServer(o.Server))
	}
	for key, value := range o.Parameters {
		list = append(list, sdk.WithParameter(key, value))
	}
	if o.Timeout != nil {
		list = append(list, sdk.WithTimeout(time.Duration(*o.Timeout)*time.Millisecond))
	}
	if o.Retries != nil {
		list = append(list, sdk.WithRetries(*o.Retries))
	}
	if o.RetryUnsafe {
		list = append(list, sdk.WithRetryUnsafe(true))
	}
	for name, value := range o.Headers {
		list = append(list, sdk.WithHeader(name, value))
	}
	for name, value := range o.ExtraQuery {
		list = append(list, sdk.WithExtraQuery(name, decode[any](value)))
	}
	for name, value := range o.ExtraBody {
		list = append(list, sdk.WithExtraBody(name, decode[any](value)))
	}
	for name, value := range o.ServerVariables {
		list = append(list, sdk.WithServerVariable(name, value))
	}
	for name, value := range o.Auth {
		list = append(list, sdk.WithAuth(name, credential(value)))
	}
	for _, name := range o.Extensions {
		list = append(list, extension(name, log))
	}
	return list
}

func credential(raw json.RawMessage) sdk.Authenticator {
	if raw[0] == '"' {
		return sdk.Bearer(decode[string](raw))
	}
	given := decode[struct {
		Callback           []string
		Username, Password string
	}](raw)
	switch {
	case given.Username != "":
		return sdk.BasicAuth(given.Username, given.Password)
	case given.Callback == nil:
		return decode[*sdk.OAuth2Grant](raw)
	}
	return sdk.AuthFunc(func(context.Context) (token string, _ error) {
		token, given.Callback = given.Callback[0], given.Callback[1:]
		return token, nil
	})
}

func extension(name string, log *lineLog) sdk.RequestOption {
	field := func(data any, name string) reflect.Value {
		return reflect.Indirect(reflect.ValueOf(data).Elem().FieldByName(name))
	}
	return map[string]sdk.RequestOption{
		"requestInterceptor": sdk.WithRequestInterceptor(func(request *http.Request) error {
			request.Header.Set("X-Intercepted", "yes")
			return nil
		}),
		"responseInterceptor": sdk.WithResponseInterceptor(func(response *http.Response) error {
			_, err := fmt.Fprint(log, "intercepted ", response.StatusCode)
			return err
		}),
		"logger": sdk.WithLogger(slog.New(slog.NewTextHandler(log, &slog.HandlerOptions{Level: slog.LevelDebug}))),
		"validator": sdk.WithResponseValidator(func(_ sdk.CallInfo, data any) error {
			if field(data, "ID").String() == "invalid" {
				return errors.New("the id is invalid")
			}
			return nil
		}),
		"transformer": sdk.WithResponseTransformer(func(_ sdk.CallInfo, data any) {
			name := field(data, "Name")
			name.SetString(strings.ToUpper(name.String()))
		}),
		"transport": sdk.WithHTTPClient(&http.Client{Transport: markingTransport{}}),
	}[name]
}

type markingTransport struct{}

func (markingTransport) RoundTrip(request *http.Request) (*http.Response, error) {
	request = request.Clone(request.Context())
	request.Header.Set("X-Transport", "custom")
	return http.DefaultTransport.RoundTrip(request)
}

type lineLog struct {
	mu    sync.Mutex
	lines []string
}

func (l *lineLog) Write(line []byte) (int, error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.lines = append(l.lines, string(line))
	return len(line), nil
}

func (l *lineLog) take() []string {
	l.mu.Lock()
	defer l.mu.Unlock()
	lines := append([]string{}, l.lines...)
	l.lines = nil
	return lines
}
