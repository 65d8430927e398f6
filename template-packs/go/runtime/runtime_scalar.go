package sdk

import (
	"encoding/base64"
	"encoding/json"
	"fmt"
	"math"
	"reflect"
	"strconv"
	"strings"
	"time"
)

// isScalar reports whether a type is decoded as a whole, and not part by part.
func isScalar(t reflect.Type) bool {
	switch t.Kind() {
	case reflect.Pointer, reflect.Map, reflect.Slice:
		return isForeign(t) || isBytes(t)
	case reflect.Struct:
		return isForeign(t) || t == reflect.TypeFor[CivilDate]() || t == reflect.TypeFor[FilePart]()
	}
	return true
}

func decodeScalar(node jsonNode, v reflect.Value) (err error) {
	t := v.Type()
	text, isText := node.(string)
	if isText {
		switch target := v.Addr().Interface().(type) {
		case *time.Time:
			*target, err = parseTime(text)
			return err
		case *CivilDate:
			return target.UnmarshalText([]byte(text))
		case *FilePart:
			target.Content = strings.NewReader(text)
			return nil
		case *[]byte:
			*target, err = base64.RawStdEncoding.DecodeString(plainBase64.Replace(text))
			return err
		}
	}
	number, isNumber := node.(json.Number)
	truth, isBool := node.(bool)
	switch {
	case isForeign(t):
		data, err := formatJSON(node)
		if err != nil {
			return err
		}
		return json.Unmarshal(data, v.Addr().Interface())
	case t == reflect.TypeFor[any]():
		v.Set(reflect.ValueOf(plainValue(node)))
	case isText && t.Kind() == reflect.String:
		v.SetString(text)
	case isBool && t.Kind() == reflect.Bool:
		v.SetBool(truth)
	case !isNumber || !setNumber(string(number), v):
		return mismatch(node, t)
	}
	return nil
}

// unquoteNumber is for servers that write numbers as text. It has no part in picking a variant.
func unquoteNumber(node jsonNode, t reflect.Type) jsonNode {
	text, isText := node.(string)
	if zero := reflect.Zero(t); isText && !isForeign(t) && (zero.CanInt() || zero.CanUint() || zero.CanFloat()) {
		if number, _ := parseJSON([]byte(text)); number == json.Number(text) {
			return number
		}
	}
	return node
}

// Servers use either alphabet, with or without padding.
var plainBase64 = strings.NewReplacer("-", "+", "_", "/", "=", "")

func setNumber(text string, v reflect.Value) bool {
	number, err := strconv.ParseFloat(text, 64)
	if err != nil {
		return false
	}
	// An integer may be written as 1.0 or 1e3.
	if number == math.Trunc(number) && math.Abs(number) < 1<<53 {
		text = strconv.FormatInt(int64(number), 10)
	}
	switch {
	case v.CanFloat():
		v.SetFloat(number)
		return true
	case v.CanInt():
		whole, err := strconv.ParseInt(text, 10, v.Type().Bits())
		v.SetInt(whole)
		return err == nil
	case v.CanUint():
		whole, err := strconv.ParseUint(text, 10, v.Type().Bits())
		v.SetUint(whole)
		return err == nil
	}
	return false
}

// plainValue gives what encoding/json does with UseNumber.
func plainValue(node jsonNode) any {
	switch node := node.(type) {
	case []jsonNode:
		list := make([]any, len(node))
		for i, item := range node {
			list[i] = plainValue(item)
		}
		return list
	case *jsonObject:
		entries := make(map[string]any, len(node.keys))
		for key, value := range node.values {
			entries[key] = plainValue(value)
		}
		return entries
	}
	return node
}

// mismatch leaves the value out of its message, since that may be a secret.
func mismatch(node jsonNode, t reflect.Type) error {
	found := "an object"
	switch node.(type) {
	case string:
		found = "a string"
	case bool:
		found = "a boolean"
	case json.Number:
		found = "a number"
	case []jsonNode:
		found = "an array"
	}
	return fmt.Errorf("%s does not fit %v", found, t)
}
