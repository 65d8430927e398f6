// Gives each reply to the client, in answer to its operation without the arguments.
// A test file can be in the SDK's own package, where the operations' descriptions are.

package sdk

import (
	"context"
	"encoding/json"
	"errors"
	"io"
	"net/http"
	"os"
	"strings"
	"testing"
)

var corpusRoutes = map[string]func(corpusReply) error{
	// ROUTES
}

type corpusReply struct {
	ID, MediaType, Body string
	Status              int
}

func (r corpusReply) RoundTrip(request *http.Request) (*http.Response, error) {
	header, body := http.Header{"Content-Type": {r.MediaType}}, io.NopCloser(strings.NewReader(r.Body))
	return &http.Response{StatusCode: r.Status, Header: header, Body: body, Request: request}, nil
}

func corpusRoute[T any](op *operationSpec) func(corpusReply) error {
	return func(reply corpusReply) error {
		opts := []RequestOption{WithBaseURL("http://127.0.0.1"), WithHTTPClient(&http.Client{Transport: reply})}
		bare := operationSpec{id: op.id, method: "GET", path: "/", responses: op.responses}
		_, err := fetchResponse[T](context.Background(), newClientCore(&apiSpec{}, opts), &bare, nil, nil)
		return err
	}
}

func TestCorpusReplies(t *testing.T) {
	check := func(err error) {
		if err != nil {
			t.Fatal(err)
		}
	}
	var replies []corpusReply
	data, err := os.ReadFile("../replies.json")
	check(err)
	check(json.Unmarshal(data, &replies))

	problems := make([]*string, len(replies))
	for i, reply := range replies {
		if err := corpusRoutes[reply.ID](reply); errors.As(err, new(*DecodingError)) {
			problems[i] = Ptr(err.Error())
		} else {
			check(err)
		}
	}
	data, err = json.Marshal(problems)
	check(err)
	check(os.WriteFile("../problems.json", data, 0o644))
}
