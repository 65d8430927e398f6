package sdk

import (
	"bytes"
	"context"
	"errors"
	"io"
	"mime"
	"net/http"
	"net/url"
	"reflect"
	"strings"
	"unicode/utf8"
)

// An apiReply is one attempt's response.
type apiReply struct {
	*http.Response
	url     *url.URL
	content contentSpec
	data    []byte
	// In place of data, for a success that streams.
	open io.ReadCloser
}

// A replyBody fails with the SDK's errors, and ends its attempt when it is closed.
type replyBody struct {
	source io.ReadCloser
	call   *apiCall
	ctx    context.Context
	cancel context.CancelCauseFunc
}

func (b *replyBody) Read(p []byte) (int, error) {
	n, err := b.source.Read(p)
	if err != nil && err != io.EOF {
		err = b.call.networkError(b.ctx, err)
	}
	return n, err
}

func (b *replyBody) Close() error {
	defer b.cancel(nil)
	return b.source.Close()
}

// receive reads as much of a response as the timeout covers.
func (c *apiCall) receive(response *http.Response, from *url.URL, body io.ReadCloser) (reply *apiReply, err error) {
	status := response.StatusCode
	reply = &apiReply{Response: response, url: from, content: c.op.responseFor(status)}
	if status == http.StatusNoContent || status == http.StatusResetContent || c.op.method == http.MethodHead {
		reply.content = contentSpec{}
	}
	if status/100 == 2 && (c.streaming || c.settings.rawResponse != nil || reply.content.format == asBytes) {
		reply.open = body
		return reply, nil
	}
	defer body.Close()
	if reply.data, err = io.ReadAll(body); err != nil {
		return nil, err
	}
	return reply, nil
}

func (r *apiReply) label() string { return r.Header.Get("Content-Type") }

func (r *apiReply) hasNoValue() bool {
	return r.content.format == asNothing || r.content.orEmpty && len(r.data) == 0
}

// node gives the value of a success that is JSON or text.
func (r *apiReply) node() (jsonNode, error) {
	if r.content.isOther(r.label()) {
		return nil, errOtherMediaType
	}
	if r.content.format == asJSON && !r.content.orText {
		return parseJSON(r.data)
	}
	if node, err := parseJSON(r.data); r.isMeantAsJSON(node, err) {
		return node, err
	}
	if !textualLabelPattern.MatchString(r.label()) && !utf8.Valid(r.data) {
		return nil, errors.New("it is not text")
	}
	return r.text(), nil
}

// isMeantAsJSON decides for a body that may be text instead.
func (r *apiReply) isMeantAsJSON(node jsonNode, err error) bool {
	_, isString := node.(string)
	switch {
	case r.content.format == asText:
		// Spring writes some strings as JSON, whatever its spec says.
		return isString && isJSONType(r.label())
	case err != nil:
		return isJSONType(r.label()) && bytes.IndexAny(bytes.TrimSpace(r.data), `"[{`) == 0
	}
	wantsString := reflect.TypeOf(r.content.model).Elem().Kind() == reflect.String
	return !wantsString || isString || node == nil || entriesOf(node) != nil
}

// errorData gives nil unless the body is the documented one.
func (r *apiReply) errorData() any {
	switch r.content.format {
	case asText:
		isPage := strings.Contains(r.label(), "html") &&
			bytes.HasPrefix(bytes.TrimSpace(r.data), []byte("<"))
		if !isPage || strings.Contains(r.content.media(), "html") {
			return Ptr(r.text())
		}
	case asJSON:
		node, err := parseJSON(r.data)
		t, decoder := reflect.TypeOf(r.content.model).Elem(), new(nodeDecoder)
		if _, fits := decoder.strictFit(node, t); err != nil || node == nil || !fits {
			return nil
		}
		if data := reflect.New(t); decoder.decode(node, data.Elem()) == nil {
			return data.Interface()
		}
	}
	return nil
}

// text reads Latin-1 where the server declares it, and otherwise UTF-8.
func (r *apiReply) text() string {
	_, parameters, _ := mime.ParseMediaType(r.label())
	if charset := strings.ToLower(parameters["charset"]); charset != "iso-8859-1" && charset != "latin1" {
		return string(r.data)
	}
	var text strings.Builder
	for _, b := range r.data {
		text.WriteRune(rune(b))
	}
	return text.String()
}
