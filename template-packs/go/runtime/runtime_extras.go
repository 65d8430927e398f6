package sdk

import (
	"errors"
	"fmt"
	"maps"
	"net/http"
	"reflect"
	"slices"
	"strings"
)

// WithExtraQuery adds a query parameter that the API's description lacks. It replaces one of
// the same name, and nil removes that.
func WithExtraQuery(name string, value any) RequestOption {
	return func(s *callSettings) { s.extraQuery = withEntry(s.extraQuery, name, value) }
}

// WithExtraBody adds a field that the API's description lacks, on top of the body's own.
func WithExtraBody(name string, value any) RequestOption {
	return func(s *callSettings) { s.extraBody = withEntry(s.extraBody, name, value) }
}

func (c *apiCall) addExtras() error {
	for _, name := range slices.Sorted(maps.Keys(c.settings.extraQuery)) {
		node, err := toNode(reflect.ValueOf(c.settings.extraQuery[name]), 0)
		if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
		rule := styleRule{explode: true}
		if _, isObject := node.(*jsonObject); isObject {
			rule.style = "deepObject"
		}
		isReplaced := func(arg argument) bool { return arg.in == "query" && arg.name == name }
		extra := argument{in: "query", name: name, rule: rule, value: node}
		c.args.list = append(slices.DeleteFunc(c.args.list, isReplaced), extra)
	}
	if len(c.settings.extraBody) == 0 {
		return nil
	}
	if c.op.method == http.MethodGet || c.op.method == http.MethodHead {
		return fmt.Errorf("%s has no body for WithExtraBody", c.op.method)
	}
	if c.args.body == nil {
		c.args.body = newJSONObject()
	}
	if c.args.content.format == asNothing {
		c.args.content = append(slices.Clone(c.op.bodies), contentSpec{format: asJSON})[0]
	}
	object, isObject := c.args.body.(*jsonObject)
	if !isObject {
		return errors.New("WithExtraBody needs a body that is an object")
	}
	return addEntries(object, reflect.ValueOf(c.settings.extraBody), nil, 0)
}

// inBrackets gives the arguments with lists and objects of the query and of a form under flat keys.
func (a callArguments) inBrackets() callArguments {
	given := a.list
	a.list = nil
	for _, arg := range given {
		if arg.in != "query" || arg.content.format != asNothing {
			a.list = append(a.list, arg)
			continue
		}
		rule := styleRule{explode: true, reserved: arg.rule.reserved}
		spreadField(arg.name, arg.value, func(key string, value jsonNode) {
			a.list = append(a.list, argument{in: arg.in, name: key, rule: rule, value: value})
		})
	}
	if _, isObject := a.body.(*jsonObject); isObject && (a.content.format == asForm || a.content.format == asMultipart) {
		flat := newJSONObject()
		for name, field := range entriesOf(a.body) {
			// A field with a media type of its own is written whole.
			if ruleFor(a.content.rules, name).contentType != "" {
				flat.set(name, field)
			} else {
				spreadField(name, field, flat.set)
			}
		}
		a.body = flat
	}
	return a
}

// spreadField gives a[] for a list of plain values, a[b], and a[0][b].
func spreadField(key string, node jsonNode, add func(string, jsonNode)) {
	hasParts := func(node jsonNode) bool { return entriesOf(node) != nil }
	stem := strings.TrimSuffix(key, "[]")
	if list, isList := node.([]jsonNode); isList && !slices.ContainsFunc(list, hasParts) {
		add(stem+"[]", node)
	} else if !hasParts(node) {
		add(key, node)
	} else {
		for part, inner := range entriesOf(node) {
			spreadField(stem+"["+part+"]", inner, add)
		}
	}
}
