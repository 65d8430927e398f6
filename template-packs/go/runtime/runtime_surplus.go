package sdk

import (
	"reflect"
	"slices"
)

// A surplus is what a union received that its variant has no place for. It is sent back with the
// variant, and is held as JSON so that unions stay comparable.
type surplus struct{ encoded string }

func (s *surplus) keep(lost jsonNode) error {
	if s.encoded = ""; lost == nil {
		return nil
	}
	data, err := formatJSON(lost)
	s.encoded = string(data)
	return err
}

// restore adds it to the variant's wire form. What the variant itself has wins.
func (s surplus) restore(node jsonNode) error {
	if s.encoded == "" {
		return nil
	}
	lost, err := parseJSON([]byte(s.encoded))
	mergeNodes(node, lost)
	return err
}

// surplusOf gives the parts of a value that a type has no place for, or nil. A union keeps its own.
func surplusOf(node jsonNode, t reflect.Type) jsonNode {
	if t.Kind() == reflect.Pointer {
		return surplusOf(node, t.Elem())
	}
	if holder, ok := reflect.Zero(t).Interface().(nullableValue); ok {
		return surplusOf(node, holder.pointer().Type())
	}
	if list, ok := node.([]jsonNode); ok && t.Kind() == reflect.Slice {
		lost := make([]jsonNode, len(list))
		for i, item := range list {
			lost[i] = surplusOf(item, t.Elem())
		}
		if slices.ContainsFunc(lost, func(item jsonNode) bool { return item != nil }) {
			return lost
		}
	}
	if object, ok := node.(*jsonObject); ok && isModel(t) {
		if lost := surplusKeys(object, t); len(lost.keys) > 0 {
			return lost
		}
	}
	return nil
}

func surplusKeys(object *jsonObject, t reflect.Type) *jsonObject {
	layout, lost := layoutOf(t), newJSONObject()
	for _, key := range object.keys {
		if field, ok := layout.byKey[key]; ok {
			if inner := surplusOf(object.values[key], t.Field(field.index).Type); inner != nil {
				lost.set(key, inner)
			}
		} else if layout.rest < 0 {
			lost.set(key, object.values[key])
		}
	}
	return lost
}

func mergeNodes(node, lost jsonNode) {
	switch node := node.(type) {
	case []jsonNode:
		items, _ := lost.([]jsonNode)
		for i := range min(len(node), len(items)) {
			mergeNodes(node[i], items[i])
		}
	case *jsonObject:
		object, ok := lost.(*jsonObject)
		for i := 0; ok && i < len(object.keys); i++ {
			key := object.keys[i]
			if inner, isSet := node.values[key]; isSet {
				mergeNodes(inner, object.values[key])
			} else {
				node.set(key, object.values[key])
			}
		}
	}
}
