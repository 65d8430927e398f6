package sdk

import (
	"reflect"
	"time"
)

// The more of a value that a type accounts for, the higher its score.
const (
	scoreLoose = 1
	scorePlain = 2
	scoreExact = 3
	scoreKey   = 4
	// A constant that differs counts against a type, but may be a value newer than this SDK.
	scoreConstant = 16
)

type fitKey struct {
	object *jsonObject
	t      reflect.Type
}

type fitResult struct {
	score int
	ok    bool
}

// fit reports whether a value has the structure of a type, and how well.
func (d *nodeDecoder) fit(node jsonNode, t reflect.Type) (score int, ok bool) {
	switch {
	case node == nil:
		return 0, true
	case isScalar(t):
		return scalarFit(node, t)
	case t.Kind() == reflect.Pointer:
		return d.fit(node, t.Elem())
	case t.Kind() == reflect.Slice:
		list, ok := node.([]jsonNode)
		for i := 0; ok && i < len(list); i++ {
			var own int
			own, ok = d.fit(list[i], t.Elem())
			score += own
		}
		return score, ok
	}
	object, isObject := node.(*jsonObject)
	if !isObject {
		return d.compoundFit(node, t)
	}
	key := fitKey{object, t}
	result, known := d.fits[key]
	if !known {
		result.score, result.ok = d.compoundFit(node, t)
		if d.fits == nil {
			d.fits = map[fitKey]fitResult{}
		}
		d.fits[key] = result
	}
	return result.score, result.ok
}

func (d *nodeDecoder) compoundFit(node jsonNode, t reflect.Type) (score int, ok bool) {
	switch zero := reflect.Zero(t).Interface().(type) {
	case nullableValue:
		return d.fit(node, zero.pointer().Type())
	case unionValue:
		// A variant that is newer than this SDK must not rule out what holds it.
		_, score = d.pick(node, zero.variants())
		return score, true
	}
	object, ok := node.(*jsonObject)
	if !ok {
		return 0, false
	}
	if t.Kind() == reflect.Struct {
		return d.structFit(object, t)
	}
	for _, value := range object.values {
		if _, ok := d.fit(value, t.Elem()); !ok {
			return 0, false
		}
	}
	return scoreLoose, true
}

func (d *nodeDecoder) structFit(object *jsonObject, t reflect.Type) (score int, ok bool) {
	for _, field := range layoutOf(t).fields {
		node, present := object.values[field.key]
		own, ok := d.fit(node, t.Field(field.index).Type)
		switch {
		case !ok, !present && (!field.optional || field.relaxed):
			return 0, false
		case !present:
		case field.constant == nil:
			score += scoreKey + own
		case field.constant == node:
			score += scoreConstant
		default:
			score -= scoreConstant
		}
	}
	return score, true
}

func scalarFit(node jsonNode, t reflect.Type) (score int, ok bool) {
	v := reflect.New(t).Elem()
	if node == "" && t.Kind() == reflect.Struct || decodeScalar(node, v) != nil {
		return 0, false
	}
	switch value := v.Interface().(type) {
	case interface{ IsKnown() bool }:
		if value.IsKnown() {
			return scoreExact, true
		}
		return 0, true
	case time.Time, CivilDate:
		// A date must not gain a time of day, nor a time lose one.
		text, _ := node.(string)
		if _, isDate := value.(CivilDate); isDate == (len(text) == len(time.DateOnly)) {
			return scoreExact, true
		}
		return 0, true
	}
	if v.CanFloat() || t.Kind() == reflect.Interface || isBytes(t) {
		return scoreLoose, true
	}
	return scorePlain, true
}

// knowsNoKey reports whether a struct would lose all of an object.
func knowsNoKey(node jsonNode, t reflect.Type) bool {
	object, ok := node.(*jsonObject)
	if !ok || !isModel(t) {
		return false
	}
	layout := layoutOf(t)
	for _, key := range object.keys {
		if _, ok := layout.byKey[key]; ok {
			return false
		}
	}
	return len(object.keys) > 0 && layout.rest < 0
}
