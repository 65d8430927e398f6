package sdk

import (
	"fmt"
	"io"
	"reflect"
	"slices"
	"strings"
)

// An argument is a parameter's value in wire form.
type argument struct {
	in, name string
	rule     styleRule
	content  contentSpec
	value    jsonNode
	// The key of the client's value that stands in for a missing one, and whether one must.
	clientKey string
	required  bool
}

type callArguments struct {
	list []argument
	// Its format is asNothing when there is no body.
	content     contentSpec
	body        jsonNode
	contentType string
}

var parameterPlaces = []string{"path", "query", "querystring", "header", "cookie"}

// readArguments takes apart an operation's struct of parameters, which may be nil.
func readArguments(op *operationSpec, params any) (args callArguments, err error) {
	if params == nil {
		return args, nil
	}
	v := reflect.ValueOf(params)
	for i := range v.NumField() {
		field := v.Type().Field(i)
		arg, isParameter := describeParameter(op, field)
		if isParameter {
			if arg.value, err = toNode(v.Field(i), 0); err != nil {
				return args, fmt.Errorf("%s: %w", field.Name, err)
			}
			if only, ok := field.Tag.Lookup("const"); ok && v.Field(i).IsZero() {
				arg.value = only
			}
			args.list = append(args.list, arg)
		} else if field.Name == "ContentType" {
			args.contentType = v.Field(i).String()
		}
	}
	if len(op.bodies) > 0 {
		err = args.readBody(op, v)
	}
	return args, err
}

func describeParameter(op *operationSpec, field reflect.StructField) (argument, bool) {
	for _, in := range parameterPlaces {
		name, ok := field.Tag.Lookup(in)
		if !ok {
			continue
		}
		rule := styleRule{style: field.Tag.Get("style"), reserved: field.Tag.Get("reserved") == "true"}
		rule.segments, rule.mayBeEmpty = field.Tag.Get("segments") == "true", field.Tag.Get("empty") == "true"
		rule.explode = in == "query" || in == "cookie"
		if explode, ok := field.Tag.Lookup("explode"); ok {
			rule.explode = explode == "true"
		}
		arg := argument{in: in, name: name, rule: rule, clientKey: field.Tag.Get("client"), required: field.Tag.Get("required") == "true"}
		if at := slices.IndexFunc(op.encoded, func(c contentSpec) bool { return c.field == field.Name }); at >= 0 {
			arg.content = op.encoded[at]
		}
		return arg, true
	}
	return argument{}, false
}

func (a *callArguments) readBody(op *operationSpec, params reflect.Value) (err error) {
	field := op.bodies[0].field
	for _, content := range op.bodies {
		if content.field == field || params.FieldByName(content.field).IsZero() {
			continue
		}
		if !params.FieldByName(field).IsZero() {
			return fmt.Errorf("both %s and %s are set", field, content.field)
		}
		field = content.field
	}
	value := params.FieldByName(field)
	if op.optionalBody && value.IsZero() {
		return nil
	}
	offers := slices.DeleteFunc(slices.Clone(op.bodies), func(c contentSpec) bool { return c.field != field })
	var ok bool
	if a.content, ok = offerFor(offers, a.contentType); !ok && len(op.bodies) > 1 {
		return fmt.Errorf("%s cannot be sent as %q", field, a.contentType)
	}
	if a.content.format == asBytes {
		reader, _ := value.Interface().(io.Reader)
		a.body = FilePart{Content: reader}
		return nil
	}
	if a.body, err = toNode(value, 0); err != nil {
		return err
	}
	return a.chooseForFiles(offers)
}

// chooseForFiles moves a body that holds a file to multipart, the one format that can carry it.
func (a *callArguments) chooseForFiles(offers []contentSpec) error {
	at := slices.IndexFunc(offers, func(c contentSpec) bool { return c.format == asMultipart })
	switch {
	case at < 0 || a.content.format == asMultipart || !holdsFile(a.body):
	case a.contentType == "":
		a.content = offers[at]
	default:
		return fmt.Errorf("a file cannot be sent as %q", a.contentType)
	}
	return nil
}

// offerFor finds the closest match for a media type, and otherwise gives the first offer.
func offerFor(offers []contentSpec, wanted string) (contentSpec, bool) {
	essence := essenceOf(wanted)
	major, _, _ := strings.Cut(essence, "/")
	_, suffix, _ := strings.Cut(essence, "+")
	for _, pattern := range []string{essence, major + "/*+" + suffix, major + "/*", "*/*"} {
		for _, offer := range offers {
			if wanted == "" || essenceOf(offer.media()) == pattern {
				return offer, true
			}
		}
	}
	return offers[0], false
}

func (a *callArguments) get(in, name string) jsonNode {
	if in == "body" {
		return nodeAt(a.body, name)
	}
	return a.find(in, name).value
}

func (a *callArguments) set(op *operationSpec, in, name string, value jsonNode) {
	if in != "body" {
		a.find(in, name).value = value
		return
	}
	if a.content.format == asNothing && len(op.bodies) > 0 {
		a.content = op.bodies[0]
	}
	if a.body == nil {
		a.body = newJSONObject()
	}
	if object, ok := a.body.(*jsonObject); ok {
		object.set(name, value)
	}
}

func (a *callArguments) find(in, name string) *argument {
	for i, arg := range a.list {
		if arg.in == in && arg.name == name {
			return &a.list[i]
		}
	}
	return &argument{}
}
