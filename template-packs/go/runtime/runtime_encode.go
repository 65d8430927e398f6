package sdk

import (
	"encoding/base64"
	"encoding/json"
	"errors"
	"io"
	"maps"
	"reflect"
	"slices"
	"strconv"
	"time"
)

const maxDepth = 1000

var errTooDeep = errors.New("the value holds itself, or is nested too deeply")

func marshalModel(model any) ([]byte, error) {
	node, err := toNode(reflect.ValueOf(model), 0)
	if err != nil {
		return nil, err
	}
	return formatJSON(node)
}

// toNode gives the wire form of a Go value.
func toNode(v reflect.Value, depth int) (jsonNode, error) {
	if !v.IsValid() {
		return nil, nil
	}
	if depth++; depth > maxDepth {
		return nil, errTooDeep
	}
	if isForeign(v.Type()) {
		return foreignNode(v)
	}
	switch v.Kind() {
	case reflect.Interface:
		switch value := v.Interface().(type) {
		case []byte:
			return untypedBytes(value), nil
		case io.Reader:
			return FilePart{Content: value}, nil
		}
		return toNode(v.Elem(), depth)
	case reflect.Pointer:
		return toNode(v.Elem(), depth)
	case reflect.Bool:
		return v.Bool(), nil
	case reflect.String:
		return v.String(), nil
	case reflect.Int, reflect.Int32, reflect.Int64:
		return json.Number(strconv.FormatInt(v.Int(), 10)), nil
	case reflect.Slice:
		return sliceNode(v, depth)
	case reflect.Map:
		object := newJSONObject()
		return object, addEntries(object, v, nil, depth)
	case reflect.Struct:
		return structNode(v, depth)
	}
	return foreignNode(v)
}

func foreignNode(v reflect.Value) (jsonNode, error) {
	if moment, ok := v.Interface().(time.Time); ok {
		return moment.Format(time.RFC3339Nano), nil
	}
	// Through a pointer, so that methods on either receiver count.
	pointer := reflect.New(v.Type())
	pointer.Elem().Set(v)
	data, err := json.Marshal(pointer.Interface())
	if err != nil {
		return nil, err
	}
	return parseJSON(data)
}

func sliceNode(v reflect.Value, depth int) (jsonNode, error) {
	if isBytes(v.Type()) {
		return base64.StdEncoding.EncodeToString(v.Bytes()), nil
	}
	list := make([]jsonNode, v.Len())
	for i := range list {
		item, err := toNode(v.Index(i), depth)
		if err != nil {
			return nil, err
		}
		list[i] = item
	}
	return list, nil
}

// addEntries adds a map's entries in the order of their keys, less those that a field stands for.
func addEntries(object *jsonObject, v reflect.Value, named map[string]modelField, depth int) error {
	entries := make(map[string]reflect.Value, v.Len())
	for entry := v.MapRange(); entry.Next(); {
		entries[entry.Key().String()] = entry.Value()
	}
	for _, key := range slices.Sorted(maps.Keys(entries)) {
		if _, ok := named[key]; ok {
			continue
		}
		node, err := toNode(entries[key], depth)
		if err != nil {
			return err
		}
		object.set(key, node)
	}
	return nil
}

func structNode(v reflect.Value, depth int) (jsonNode, error) {
	switch value := v.Interface().(type) {
	case FilePart:
		return value, nil
	case CivilDate:
		return value.String(), nil
	case nullableValue:
		return toNode(value.pointer(), depth)
	case unionValue:
		return unionNode(value, depth)
	}
	layout, object := layoutOf(v.Type()), newJSONObject()
	for _, field := range layout.fields {
		value := v.Field(field.index)
		// A nil slice or map is unset, and an empty one is not.
		switch unset := value.IsZero(); {
		case unset && field.optional:
		case unset && field.nullable:
			object.set(field.key, nil)
		case unset && field.constant != nil:
			object.set(field.key, field.constant)
		default:
			node, err := toNode(value, depth)
			if err != nil {
				return nil, err
			}
			object.set(field.key, node)
		}
		if field.isFirst {
			object.putFirst(field.key)
		}
	}
	if layout.rest < 0 {
		return object, nil
	}
	return object, addEntries(object, v.Field(layout.rest), layout.byKey, depth)
}
