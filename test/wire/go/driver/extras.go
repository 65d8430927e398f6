package driver

import (
	"context"
	"encoding/json"
	"net/http"
	"strings"
	"time"

	"example.test/app/sdk"
)

func request(client *sdk.Client, own call, raw json.RawMessage) outcome {
	var body, value any
	if raw != nil {
		body = decode[any](raw)
	}
	method, path, _ := strings.Cut(own.Route, " ")
	out := outcome{}
	if err := client.Request(context.Background(), method, path, body, &value, own.Options.list(nil)...); err != nil {
		out.addError(err)
	} else {
		out["value"] = value
	}
	return out
}

type delivery struct {
	Body      string
	Headers   map[string]string
	Secrets   []string
	Tolerance time.Duration
}

// run.ts sets these for an SDK that has webhooks.
var (
	verify    func(tolerance time.Duration, body []byte, header http.Header, secrets []string) (any, error)
	isRefusal = func(error) bool { return false }
)

func deliver(own delivery) outcome {
	header, out := http.Header{}, outcome{}
	for name, value := range own.Headers {
		header[strings.ToUpper(name)] = []string{value}
	}
	if event, err := verify(own.Tolerance*time.Second, []byte(own.Body), header, own.Secrets); err != nil {
		out.addError(err)
	} else {
		out["value"], out["variant"] = event, variantOf(event)
	}
	return out
}
