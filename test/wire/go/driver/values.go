package driver

import (
	"bytes"
	"encoding/hex"
	"encoding/json"
	"io"
	"reflect"
	"slices"
	"strings"

	"example.test/app/sdk"
)

type object = map[string]json.RawMessage

func paramsOf(t reflect.Type, route route, own call, given object) reflect.Value {
	params := reflect.New(t).Elem()
	body := "Body"
	for _, field := range route.Fields {
		if slices.Contains(field.MediaTypes, own.ContentType) {
			body = field.Name
		}
	}
	for _, field := range route.Fields {
		raw := given[field.Place[0]]
		if raw != nil && len(field.Place) > 1 {
			raw = decode[object](raw)[field.Place[1]]
		}
		if raw != nil && (field.MediaTypes == nil || field.Name == body) {
			fill(params.FieldByName(field.Name), raw)
		}
	}
	return params
}

// fill leaves all but files to the types' own JSON methods.
func fill(v reflect.Value, raw json.RawMessage) {
	if !bytes.Contains(raw, []byte(`"$bytes"`)) && !bytes.Contains(raw, []byte(`"$stream"`)) {
		must(0, json.Unmarshal(raw, v.Addr().Interface()))
		return
	}
	switch target := v.Addr().Interface().(type) {
	case *io.Reader:
		*target = fileOf(raw).Content
		return
	case *any:
		*target = must(io.ReadAll(fileOf(raw).Content))
		return
	case *sdk.Nullable[sdk.FilePart]:
		*target = sdk.NullableOf(fileOf(raw))
		return
	case *sdk.FilePart:
		*target = fileOf(raw)
		return
	}
	switch v.Kind() {
	case reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		fill(v.Elem(), raw)
	case reflect.Slice:
		for at, item := range decode[[]json.RawMessage](raw) {
			v.Set(reflect.Append(v, reflect.Zero(v.Type().Elem())))
			fill(v.Index(at), item)
		}
	default:
		for at := range v.NumField() {
			key, _, _ := strings.Cut(v.Type().Field(at).Tag.Get("json"), ",")
			if own, ok := decode[object](raw)[key]; ok {
				fill(v.Field(at), own)
			}
		}
	}
}

func fileOf(raw json.RawMessage) sdk.FilePart {
	given := decode[struct {
		Bytes      string   `json:"$bytes"`
		Stream     []string `json:"$stream"`
		Name, Type string
	}](raw)
	var content io.Reader = bytes.NewReader(must(hex.DecodeString(given.Bytes)))
	if given.Stream != nil {
		content = hex.NewDecoder(strings.NewReader(strings.Join(given.Stream, "")))
	}
	return sdk.FilePart{Content: content, Name: given.Name, ContentType: given.Type}
}
