package sdk

import (
	"encoding/json"
	"reflect"
)

// readShared copies a property that all variants have, and reports whether it has a value.
func readShared(u unionValue, key string, target any) bool {
	if raw, isUnknown := u.Value().(json.RawMessage); isUnknown {
		node, _ := parseJSON(raw)
		node = nodeAt(node, key)
		return node != nil && fromNode(node, target) == nil
	}
	held, wanted := reflect.ValueOf(u.Value()), reflect.ValueOf(target).Elem()
	if !held.IsValid() {
		return false
	}
	field := layoutOf(held.Type()).byKey[key]
	v := held.Field(field.index)
	if v.IsZero() {
		if filled := filledIn(u, field); filled != nil {
			return fromNode(filled, target) == nil
		}
		if field.optional || field.nullable {
			return false
		}
	}
	if holder, ok := v.Interface().(nullableValue); ok {
		v = holder.pointer()
	}
	if v.Type() != wanted.Type() {
		v = v.Elem()
	}
	if v.IsValid() {
		wanted.Set(v)
	}
	return v.IsValid()
}

// filledIn gives what is sent for a tag or a constant that is left unset, or nil for another field.
func filledIn(u unionValue, field modelField) jsonNode {
	set := u.variants()
	for _, own := range set.list {
		if field.key == set.discriminator && own.goType() == reflect.TypeOf(u.Value()) && len(own.tags) > 0 {
			return tagNode(own.tags[0])
		}
	}
	if field.optional {
		return nil
	}
	return field.constant
}
