package sdk

import (
	"context"
	"errors"
	"io"
	"mime"
	"net/http"
	"reflect"
	"slices"
	"strings"
)

// TypedResponse is a successful response, with its decoded body.
type TypedResponse[T any] struct {
	StatusCode int
	Header     http.Header
	Data       T
	// Body is what Data was decoded from. It is nil for a download.
	Body []byte
}

// JSON returns the body parsed, with any field that the API's description lacks. Objects are a
// map[string]any, and numbers a [encoding/json.Number]. It is nil unless the body is JSON.
func (r *TypedResponse[T]) JSON() any {
	node, _ := parseJSON(r.Body)
	return plainValue(node)
}

// DownloadStream is a body that is still arriving. The caller must close it.
type DownloadStream struct {
	io.ReadCloser
	// FileName is the name that the server suggests, without any folder. It may be empty.
	FileName    string
	ContentType string
	// ContentLength is -1 if the server did not say.
	ContentLength int64
}

func fetchResponse[T any](ctx context.Context, core *clientCore, op *operationSpec, params any, opts []RequestOption) (*TypedResponse[T], error) {
	response := new(TypedResponse[T])
	reply, err := core.fetchInto(ctx, op, params, opts, &response.Data)
	if err != nil {
		return nil, err
	}
	response.StatusCode, response.Header, response.Body = reply.StatusCode, reply.Header, reply.data
	return response, nil
}

func dataOf[T any](response *TypedResponse[T], err error) (data T, _ error) {
	if err != nil {
		return data, err
	}
	return response.Data, nil
}

func errorOf(_ *TypedResponse[struct{}], err error) error { return err }

func (core *clientCore) fetchInto(ctx context.Context, op *operationSpec, params any, opts []RequestOption, target any) (*apiReply, error) {
	c, err := core.newCall(ctx, op, params, opts)
	if err != nil {
		return nil, err
	}
	return c.fetchInto(target)
}

func (c *apiCall) fetchInto(target any) (*apiReply, error) {
	reply, err := c.execute()
	if err != nil || c.handOverRaw(reply) {
		return reply, err
	}
	c.showJSON(reply.data)
	v := reflect.ValueOf(target).Elem()
	// Where successes differ, the result has a field for each.
	if c.op.firstSuccess().field != "" {
		v.Set(reflect.New(v.Type().Elem()))
		v = v.Elem().FieldByName(reply.content.field)
	}
	if reply.content.format == asBytes {
		name := suggestedName(reply.Header.Get("Content-Disposition"))
		v.Set(reflect.ValueOf(&DownloadStream{reply.open, name, reply.label(), reply.ContentLength}))
	} else if err := c.settleBody(reply, v); err != nil {
		return nil, c.mismatched(reply, reply.data, err)
	}
	return reply, nil
}

func (c *apiCall) settleBody(reply *apiReply, v reflect.Value) error {
	if reply.hasNoValue() {
		return nil
	}
	node, err := reply.node()
	if err != nil {
		return err
	}
	// A caller that is promised a value must not get a nil pointer.
	if node == nil && v.Kind() == reflect.Pointer && !reply.content.nullable {
		if node = newJSONObject(); !needsNoKey(v.Type().Elem()) {
			return errors.New("the body is null")
		}
	}
	return c.settle(node, v)
}

// needsNoKey reports whether an empty object is valid for a type. Servers send null for one too.
func needsNoKey(t reflect.Type) bool {
	return isModel(t) && !slices.ContainsFunc(layoutOf(t).fields, func(f modelField) bool { return !f.optional })
}

// settle decodes, validates and transforms a body, or an item of a stream.
func (c *apiCall) settle(node jsonNode, v reflect.Value) error {
	if v.Kind() == reflect.Pointer {
		if node == nil {
			return nil
		}
		v.Set(reflect.New(v.Type().Elem()))
		v = v.Elem()
	}
	if err := new(nodeDecoder).decode(node, v); err != nil {
		return err
	}
	data := v.Addr().Interface()
	if validate := c.settings.validate; validate != nil {
		if err := validate(c.info, data); err != nil {
			return err
		}
	}
	if transform := c.settings.transform; transform != nil {
		transform(c.info, data)
	}
	return nil
}

func suggestedName(disposition string) string {
	_, parameters, err := mime.ParseMediaType(disposition)
	name := parameters["filename"]
	if err != nil {
		// Servers often leave out the quotes that a name needs.
		_, name, _ = strings.Cut(disposition, "filename=")
		name, _, _ = strings.Cut(name, ";")
		name = strings.Trim(name, `" `)
	}
	if name = name[strings.LastIndexAny(name, `/\`)+1:]; name == "." || name == ".." {
		return ""
	}
	return name
}
