package sdk

import (
	"fmt"
	"reflect"
	"strconv"
)

// A nodeDecoder fills Go values from their wire form. Unlike encoding/json, it matches keys exactly.
type nodeDecoder struct {
	// Without these, unions that hold themselves would take exponential time.
	fits map[fitKey]fitResult
}

// A placeError says where in a document decoding failed.
type placeError struct {
	place string
	err   error
}

func (e *placeError) Error() string { return fmt.Sprintf("at %s: %v", e.place, e.err) }
func (e *placeError) Unwrap() error { return e.err }

func errorAt(key string, err error) error {
	if inner, ok := err.(*placeError); ok {
		return &placeError{"/" + key + inner.place, inner.err}
	}
	return &placeError{"/" + key, err}
}

func unmarshalModel(data []byte, target any) error {
	node, err := parseJSON(data)
	if err != nil {
		return err
	}
	return fromNode(node, target)
}

func fromNode(node jsonNode, target any) error {
	return new(nodeDecoder).decode(node, reflect.ValueOf(target).Elem())
}

func (d *nodeDecoder) decode(node jsonNode, v reflect.Value) error {
	t := v.Type()
	if t.Kind() == reflect.Struct {
		if target, ok := v.Addr().Interface().(nullableTarget); ok {
			if node == nil {
				target.setNull()
				return nil
			}
			return d.decode(node, target.allocate())
		}
	}
	switch {
	case node == nil:
		v.SetZero()
		return nil
	case isScalar(t):
		return decodeScalar(unquoteNumber(node, t), v)
	case t.Kind() == reflect.Pointer:
		v.Set(reflect.New(t.Elem()))
		return d.decode(node, v.Elem())
	case t.Kind() == reflect.Slice:
		return d.decodeSlice(node, v)
	}
	if target, ok := v.Addr().Interface().(unionTarget); ok {
		return d.decodeUnion(node, target)
	}
	object, ok := node.(*jsonObject)
	if !ok {
		return mismatch(node, t)
	}
	if t.Kind() == reflect.Map {
		v.Set(reflect.MakeMapWithSize(t, len(object.keys)))
	}
	for _, key := range object.keys {
		if err := d.decodeEntry(key, object.values[key], v); err != nil {
			return errorAt(key, err)
		}
	}
	return nil
}

func (d *nodeDecoder) decodeSlice(node jsonNode, v reflect.Value) error {
	list, ok := node.([]jsonNode)
	if !ok {
		return mismatch(node, v.Type())
	}
	v.Set(reflect.MakeSlice(v.Type(), len(list), len(list)))
	for i, item := range list {
		if err := d.decode(item, v.Index(i)); err != nil {
			return errorAt(strconv.Itoa(i), err)
		}
	}
	return nil
}

// decodeEntry puts one key of an object into a map or a struct.
func (d *nodeDecoder) decodeEntry(key string, node jsonNode, v reflect.Value) error {
	isRest := v.Kind() == reflect.Struct
	if isRest {
		layout := layoutOf(v.Type())
		if field, ok := layout.byKey[key]; ok {
			return d.decode(node, v.Field(field.index))
		}
		if layout.rest < 0 {
			return nil
		}
		v = v.Field(layout.rest)
	}
	value := reflect.New(v.Type().Elem()).Elem()
	if err := d.decode(node, value); err != nil {
		if isRest {
			// It may be a named property that is newer than this SDK.
			return nil
		}
		return err
	}
	if v.IsNil() {
		v.Set(reflect.MakeMap(v.Type()))
	}
	v.SetMapIndex(reflect.ValueOf(key).Convert(v.Type().Key()), value)
	return nil
}
