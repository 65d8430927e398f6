package sdk

import (
	"bytes"
	"encoding/base64"
	"encoding/json"
	"slices"
	"strconv"
)

// A jsonNode is a value as the wire has it: nil, a bool, a string, a json.Number,
// a []jsonNode, a *jsonObject or, in a request, a FilePart or untypedBytes.
type jsonNode = any

// A jsonObject keeps its keys in order.
type jsonObject struct {
	keys   []string
	values map[string]jsonNode
}

func newJSONObject() *jsonObject {
	return &jsonObject{values: map[string]jsonNode{}}
}

func (o *jsonObject) set(key string, value jsonNode) {
	if _, ok := o.values[key]; !ok {
		o.keys = append(o.keys, key)
	}
	o.values[key] = value
}

// putFirst is for a union's tag, which some servers look for only at the start.
func (o *jsonObject) putFirst(key string) {
	if at := slices.Index(o.keys, key); at > 0 {
		o.keys = slices.Insert(slices.Delete(o.keys, at, at+1), 0, key)
	}
}

// nodeAt follows keys through nested objects, and gives nil where they lead nowhere.
func nodeAt(node jsonNode, keys ...string) jsonNode {
	for _, key := range keys {
		object, ok := node.(*jsonObject)
		if !ok {
			return nil
		}
		node = object.values[key]
	}
	return node
}

func parseJSON(data []byte) (jsonNode, error) {
	data = bytes.TrimPrefix(data, []byte("\ufeff"))
	if !json.Valid(data) {
		return nil, json.Unmarshal(data, new(json.RawMessage))
	}
	parser := jsonParser{rest: data}
	return parser.value(), nil
}

// A jsonParser reads text that is known to be valid.
type jsonParser struct{ rest []byte }

// peek skips white space and separators.
func (p *jsonParser) peek() byte {
	for {
		switch next := p.rest[0]; next {
		case ' ', '\t', '\r', '\n', ',', ':':
			p.take(1)
		default:
			return next
		}
	}
}

func (p *jsonParser) take(count int) []byte {
	taken := p.rest[:count]
	p.rest = p.rest[count:]
	return taken
}

func (p *jsonParser) value() jsonNode {
	switch p.peek() {
	case '"':
		return p.text()
	case '{':
		object := newJSONObject()
		for p.take(1); p.peek() != '}'; {
			key := p.text()
			object.set(key, p.value())
		}
		p.take(1)
		return object
	case '[':
		list := []jsonNode{}
		for p.take(1); p.peek() != ']'; {
			list = append(list, p.value())
		}
		p.take(1)
		return list
	}
	end := bytes.IndexAny(p.rest, " \t\r\n,]}")
	if end < 0 {
		end = len(p.rest)
	}
	switch word := string(p.take(end)); word {
	case "null":
		return nil
	case "true", "false":
		return word == "true"
	default:
		return json.Number(word)
	}
}

func (p *jsonParser) text() string {
	end, escaped := 1, false
	for ; p.rest[end] != '"'; end++ {
		if p.rest[end] == '\\' {
			end++
			escaped = true
		}
	}
	literal := p.take(end + 1)
	var text string
	if escaped && json.Unmarshal(literal, &text) == nil {
		return text
	}
	return string(literal[1:end])
}

// A jsonWriter remembers its first failure.
type jsonWriter struct {
	bytes.Buffer
	err error
}

func formatJSON(node jsonNode) ([]byte, error) {
	var w jsonWriter
	w.value(node)
	return w.Bytes(), w.err
}

func (w *jsonWriter) value(node jsonNode) {
	switch node := node.(type) {
	case nil:
		w.WriteString("null")
	case bool:
		w.WriteString(strconv.FormatBool(node))
	case json.Number:
		w.WriteString(string(node))
	case string:
		encoder := json.NewEncoder(w)
		encoder.SetEscapeHTML(false)
		if w.check(encoder.Encode(node)) {
			w.Truncate(w.Len() - len("\n"))
		}
	case FilePart:
		text, err := node.text()
		w.check(err)
		w.value(text)
	case untypedBytes:
		w.value(base64.StdEncoding.EncodeToString([]byte(node)))
	case []jsonNode:
		w.sequence('[', ']', len(node), func(i int) { w.value(node[i]) })
	case *jsonObject:
		w.sequence('{', '}', len(node.keys), func(i int) {
			w.value(node.keys[i])
			w.WriteByte(':')
			w.value(node.values[node.keys[i]])
		})
	}
}

func (w *jsonWriter) sequence(start, end byte, count int, write func(int)) {
	w.WriteByte(start)
	for i := range count {
		if i > 0 {
			w.WriteByte(',')
		}
		write(i)
	}
	w.WriteByte(end)
}

func (w *jsonWriter) check(err error) bool {
	if w.err == nil {
		w.err = err
	}
	return err == nil
}
