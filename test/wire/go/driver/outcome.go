package driver

import (
	"context"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"reflect"
	"strings"

	"example.test/app/sdk"
)

type outcome map[string]any

func (out outcome) addResult(v reflect.Value, own call, route route) {
	if own.Mode == "withResponse" {
		response := v.Elem()
		out["status"] = response.FieldByName("StatusCode").Interface()
		out["headers"] = flat(response.FieldByName("Header").Interface().(http.Header))
		v = response.FieldByName("Data")
	}
	switch value := v.Interface().(type) {
	case struct{}:
	case *sdk.DownloadStream:
		out.addDownload(value, own.Take)
	default:
		if !route.HasResult {
			out["value"], out["variant"] = value, variantOf(value)
			return
		}
		for at := range v.Elem().NumField() {
			if field := v.Elem().Field(at); !field.IsNil() {
				out["value"], out["variant"] = field.Interface(), variantOf(field.Interface())
			}
		}
	}
}

func (out outcome) addDownload(download *sdk.DownloadStream, take int) {
	defer download.Close()
	var source io.Reader = download
	if take > 0 {
		source = io.LimitReader(download, int64(take))
	}
	seen := outcome{"bytes": hex.EncodeToString(must(io.ReadAll(source)))}
	if download.FileName != "" {
		seen["fileName"] = download.FileName
	}
	out["download"] = seen
}

func (out outcome) addItems(sequence reflect.Value, take int) {
	items := []any{}
	for item, failure := range sequence.Seq2() {
		if err, failed := failure.Interface().(error); failed {
			out.addError(err)
			continue
		}
		if items = append(items, itemOf(item)); len(items) == take {
			break
		}
	}
	out["items"] = items
}

func itemOf(item reflect.Value) any {
	if !strings.HasPrefix(item.Type().Name(), "ServerSentEvent[") {
		return item.Interface()
	}
	event := outcome{"event": item.FieldByName("Event").String(), "data": item.FieldByName("Data").Interface()}
	if id := item.FieldByName("ID").String(); id != "" {
		event["id"] = id
	}
	return event
}

func (out outcome) addError(err error) {
	failure := outcome{"kind": "other", "message": fmt.Sprintf("%+v", err)}
	for kind, matches := range map[string]bool{
		"cancelled":      errors.Is(err, context.Canceled),
		"signature":      isRefusal(err),
		"connection":     errors.As(err, new(*sdk.ConnectionError)),
		"timeout":        errors.As(err, new(*sdk.TimeoutError)),
		"decoding":       errors.As(err, new(*sdk.DecodingError)),
		"invalidRequest": errors.As(err, new(*sdk.InvalidRequestError)),
	} {
		if matches {
			failure["kind"] = kind
		}
	}
	var undecodable *sdk.DecodingError
	if errors.As(err, &undecodable) {
		failure["body"] = string(undecodable.Body)
	}
	var status *sdk.StatusError
	if errors.As(err, &status) {
		failure["kind"], failure["status"] = "http", status.StatusCode
		failure["headers"], failure["body"] = flat(status.Header), string(status.Body)
		failure["json"] = status.JSON
		for key, text := range map[string]string{"serverMessage": status.ServerMessage, "requestId": status.RequestID} {
			if text != "" {
				failure[key] = text
			}
		}
		if status.IsClientError() {
			failure["side"] = "client"
		} else if status.IsServerError() {
			failure["side"] = "server"
		}
		if status.Data != nil {
			failure["data"], out["variant"] = status.Data, variantOf(status.Data)
		}
	}
	out["error"] = failure
}

func variantOf(value any) string {
	v := reflect.Indirect(reflect.ValueOf(value))
	if !v.IsValid() {
		return ""
	}
	switch value := v.Interface().(type) {
	case json.RawMessage:
		return "unknown"
	case interface{ Value() any }:
		return variantOf(value.Value())
	}
	return v.Type().Name()
}

func flat(header http.Header) map[string]string {
	values := map[string]string{}
	for name := range header {
		values[name] = header.Get(name)
	}
	return values
}
