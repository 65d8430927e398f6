package sdk

import (
	"cmp"
	"encoding/base64"
	"fmt"
	"iter"
	"strconv"
	"strings"
)

// A styleRule says how a parameter, or a field of a form, is written.
type styleRule struct {
	name string
	// For a parameter, empty means the usual one for its place.
	style       string
	explode     bool
	reserved    bool
	contentType string
	// In a path: whether its slashes stay, and whether it may be empty.
	segments, mayBeEmpty bool
}

func ruleFor(rules []styleRule, name string) styleRule {
	for _, rule := range rules {
		if rule.name == name {
			return rule
		}
	}
	return styleRule{}
}

// A textPair is escaped already. Its key is empty unless it came from an exploded object.
type textPair struct{ key, value string }

type escaper func(string) string

// What allowReserved lets through. The rest would end the value or change its meaning.
const (
	reservedInQuery = ":/?@!$'()*,;="
	reservedInPath  = ":/@!$&'()*+,;="
)

var styleDelimiters = map[string]string{"spaceDelimited": " ", "pipeDelimited": "|", "tabDelimited": "\t"}

func verbatim(text string) string { return text }

func percentEncode(text string) string { return escapeExcept(text, "") }

// escapeExcept also keeps existing escapes, if it is given any characters to keep.
func escapeExcept(text, kept string) string {
	var out strings.Builder
	for i, c := range []byte(text) {
		isPlain := 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || '0' <= c && c <= '9' ||
			strings.IndexByte("-._~", c) >= 0 || strings.IndexByte(kept, c) >= 0
		if c == '%' && kept != "" && i+2 < len(text) {
			_, err := strconv.ParseUint(text[i+1:i+3], 16, 8)
			isPlain = err == nil
		}
		if isPlain {
			out.WriteByte(c)
		} else {
			fmt.Fprintf(&out, "%%%02X", c)
		}
	}
	return out.String()
}

func (r styleRule) escaper(kept string) escaper {
	if !r.reserved {
		return percentEncode
	}
	return func(text string) string { return escapeExcept(text, kept) }
}

func (r styleRule) pathEscaper() escaper {
	escape := r.escaper(reservedInPath)
	if !r.segments {
		return escape
	}
	return func(text string) string {
		segments := strings.Split(text, "/")
		for i, segment := range segments {
			segments[i] = escape(segment)
		}
		return strings.Join(segments, "/")
	}
}

// nodeText gives a string as it is, and anything else as JSON.
func nodeText(node jsonNode) (string, error) {
	if text, ok := node.(string); ok {
		return text, nil
	}
	if file, ok := node.(FilePart); ok {
		return file.text()
	}
	if data, ok := node.(untypedBytes); ok {
		return base64.StdEncoding.EncodeToString([]byte(data)), nil
	}
	data, err := formatJSON(node)
	return string(data), err
}

// entriesOf gives the entries of a list or an object that are not null, or nil for a scalar.
func entriesOf(node jsonNode) iter.Seq2[string, jsonNode] {
	list, isList := node.([]jsonNode)
	object, isObject := node.(*jsonObject)
	if !isList && !isObject {
		return nil
	}
	return func(yield func(string, jsonNode) bool) {
		for i, item := range list {
			if item != nil && !yield(strconv.Itoa(i), item) {
				return
			}
		}
		for i := 0; isObject && i < len(object.keys); i++ {
			key := object.keys[i]
			if value := object.values[key]; value != nil && !yield(key, value) {
				return
			}
		}
	}
}

func (r styleRule) expand(node jsonNode, escape escaper) ([]textPair, error) {
	entries := entriesOf(node)
	if entries == nil {
		text, err := nodeText(node)
		return []textPair{{value: escape(text)}}, err
	}
	_, isObject := node.(*jsonObject)
	var pairs []textPair
	var flat []string
	if isObject && r.explode {
		entries = withListsSpread(entries)
	}
	for key, item := range entries {
		text, err := nodeText(item)
		if err != nil {
			return nil, err
		}
		pair := textPair{value: escape(text)}
		if isObject {
			pair.key = escape(key)
			flat = append(flat, pair.key)
		}
		pairs, flat = append(pairs, pair), append(flat, pair.value)
	}
	if r.explode || len(pairs) == 0 {
		return pairs, nil
	}
	delimiter := cmp.Or(escape(styleDelimiters[r.style]), ",")
	return []textPair{{value: strings.Join(flat, delimiter)}}, nil
}

// withListsSpread repeats a key for each item of its list.
func withListsSpread(entries iter.Seq2[string, jsonNode]) iter.Seq2[string, jsonNode] {
	return func(yield func(string, jsonNode) bool) {
		for key, value := range entries {
			for _, item := range itemsOf(value) {
				if !yield(key, item) {
					return
				}
			}
		}
	}
}

// named gives what a query parameter, a cookie or a form's field becomes.
func (r styleRule) named(name string, node jsonNode, escapeName, escape escaper) ([]textPair, error) {
	entries := entriesOf(node)
	if r.style != "deepObject" || entries == nil {
		pairs, err := r.expand(node, escape)
		for i := range pairs {
			pairs[i].key = cmp.Or(pairs[i].key, escapeName(name))
		}
		return pairs, err
	}
	var pairs []textPair
	for key, item := range entries {
		inner, err := r.named(name+"["+key+"]", item, escapeName, escape)
		if err != nil {
			return nil, err
		}
		pairs = append(pairs, inner...)
	}
	return pairs, nil
}

// inline gives the parts of a path parameter or a header, joined, and whether there are any.
func (r styleRule) inline(name string, node jsonNode, escape escaper) (string, bool, error) {
	pairs, err := r.expand(node, escape)
	texts := make([]string, len(pairs))
	for i, pair := range pairs {
		switch {
		case r.style == "matrix" && pair.value == "":
			texts[i] = ";" + cmp.Or(pair.key, escape(name))
		case r.style == "matrix":
			texts[i] = ";" + cmp.Or(pair.key, escape(name)) + "=" + pair.value
		case pair.key == "":
			texts[i] = pair.value
		default:
			texts[i] = pair.key + "=" + pair.value
		}
	}
	switch r.style {
	case "matrix":
		return strings.Join(texts, ""), len(pairs) > 0, err
	case "label":
		return "." + strings.Join(texts, "."), len(pairs) > 0, err
	}
	return strings.Join(texts, ","), len(pairs) > 0, err
}

func joinPairs(pairs []textPair) []string {
	texts := make([]string, len(pairs))
	for i, pair := range pairs {
		texts[i] = pair.key + "=" + pair.value
	}
	return texts
}
