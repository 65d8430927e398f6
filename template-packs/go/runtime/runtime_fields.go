package sdk

import (
	"reflect"
	"slices"
	"strings"
	"sync"
)

// A modelField is what a struct's tags say about one property.
type modelField struct {
	index    int
	key      string
	optional bool
	// Whether it is optional only because replies are read leniently, and so still tells variants apart.
	relaxed bool
	isFirst bool
	// Whether a nil slice or map stands for null, and not for an empty one.
	nullable bool
	// The one value that the spec allows, or nil.
	constant jsonNode
}

type modelLayout struct {
	fields []modelField
	byKey  map[string]modelField
	// The index of the map that holds other keys, or -1.
	rest int
}

var (
	modelLayouts sync.Map
	ownPackage   = reflect.TypeFor[modelField]().PkgPath()
	// Types of this package that were written by hand and named in typeMappings.
	mappedTypes = map[reflect.Type]bool{}
)

// isForeign reports whether values of a type are left to encoding/json.
func isForeign(t reflect.Type) bool {
	if path := t.PkgPath(); path != "" {
		return path != ownPackage || mappedTypes[t]
	}
	return t.Kind() == reflect.Struct || t.Kind() == reflect.Array ||
		t.Kind() == reflect.Map && (t.Key().Kind() != reflect.String || isForeign(t.Key()))
}

// isModel reports whether a type is a struct whose fields are an object's properties.
func isModel(t reflect.Type) bool {
	return t.Kind() == reflect.Struct && !isScalar(t) &&
		!t.Implements(reflect.TypeFor[unionValue]()) && !t.Implements(reflect.TypeFor[nullableValue]())
}

func isBytes(t reflect.Type) bool {
	return t.Kind() == reflect.Slice && t.Elem().Kind() == reflect.Uint8
}

func layoutOf(t reflect.Type) *modelLayout {
	if known, ok := modelLayouts.Load(t); ok {
		return known.(*modelLayout)
	}
	layout := &modelLayout{byKey: map[string]modelField{}, rest: -1}
	for i := range t.NumField() {
		field := t.Field(i)
		switch {
		case field.Tag.Get("api") == "rest":
			layout.rest = i
		case field.IsExported() && field.Tag.Get("json") != "-":
			own := describeField(field)
			layout.fields = append(layout.fields, own)
			layout.byKey[own.key] = own
		}
	}
	modelLayouts.Store(t, layout)
	return layout
}

func describeField(field reflect.StructField) modelField {
	name, flags, _ := strings.Cut(field.Tag.Get("json"), ",")
	marks := strings.Split(field.Tag.Get("api"), ",")
	own := modelField{
		index:    field.Index[0],
		key:      name,
		optional: flags == "omitempty",
		nullable: slices.Contains(marks, "nullable"),
		relaxed:  slices.Contains(marks, "relaxed"),
		isFirst:  slices.Contains(marks, "first"),
	}
	// A json tag cannot hold every name.
	if key, ok := field.Tag.Lookup("key"); ok {
		own.key = key
	} else if name == "" {
		own.key = field.Name
	}
	if text, ok := field.Tag.Lookup("const"); ok {
		own.constant = text
		kind := field.Type.Kind()
		if kind == reflect.Pointer {
			kind = field.Type.Elem().Kind()
		}
		if node, err := parseJSON([]byte(text)); err == nil && kind != reflect.String {
			own.constant = node
		}
	}
	return own
}
