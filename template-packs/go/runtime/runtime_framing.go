package sdk

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/json"
	"io"
	"iter"
)

type streamFrame struct {
	event, id string
	data      []byte
}

// An errorKeyRule says when an item with a value under "error" is the server's error.
type errorKeyRule int

const (
	errorKeyNever errorKeyRule = iota
	errorKeyAlways
	errorKeyAlone
)

// isServerError is for a stream that has begun, where a server can report a failure only as an item.
func (c contentSpec) isServerError(event string, item jsonNode) bool {
	if c.errorEvent && event == "error" {
		return true
	}
	object, ok := item.(*jsonObject)
	if !ok || c.errorKey == errorKeyNever || c.errorKey == errorKeyAlone && len(object.keys) > 1 {
		return false
	}
	value := object.values["error"]
	return value != nil && value != false && value != "" && value != json.Number("0")
}

func framesOf(format wireFormat, source *bufio.Reader) iter.Seq2[streamFrame, error] {
	return func(yield func(streamFrame, error) bool) {
		next := (&eventReader{source: source}).next
		if format == asLines || format == asSequence {
			next = func() (streamFrame, error) { return nextRecord(source, format) }
		}
		for {
			if frame, err := next(); err == io.EOF || !yield(frame, err) || err != nil {
				return
			}
		}
	}
}

const recordSeparator = 0x1e

// nextRecord gives a record of json-seq once it is whole, without waiting for the next to start.
func nextRecord(source *bufio.Reader, format wireFormat) (streamFrame, error) {
	var record []byte
	for {
		b, err := source.ReadByte()
		if err != nil && err != io.EOF {
			return streamFrame{}, err
		}
		ends := err != nil || b == recordSeparator || b == '\n' && (format == asLines || json.Valid(record))
		switch {
		case !ends:
			record = append(record, b)
		case len(bytes.TrimSpace(record)) > 0:
			return streamFrame{data: record}, nil
		case err != nil:
			return streamFrame{}, err
		}
	}
}

// An eventReader follows the WHATWG rules for server-sent events.
type eventReader struct {
	source  *bufio.Reader
	id      string
	started bool
	afterCR bool
}

func (r *eventReader) next() (streamFrame, error) {
	var event string
	var data [][]byte
	for {
		line, err := r.line()
		if err != nil {
			return streamFrame{}, err
		}
		name, value, _ := bytes.Cut(line, []byte(":"))
		value = bytes.TrimPrefix(value, []byte(" "))
		switch {
		case len(line) == 0 && data == nil:
			event = ""
		case len(line) == 0:
			frame := streamFrame{cmp.Or(event, "message"), r.id, bytes.Join(data, []byte("\n"))}
			if string(frame.data) == "[DONE]" {
				return frame, io.EOF
			}
			return frame, nil
		case string(name) == "data":
			data = append(data, value)
		case string(name) == "event":
			event = string(value)
		case string(name) == "id" && bytes.IndexByte(value, 0) < 0:
			r.id = string(value)
		}
	}
}

// line ends at CR without waiting to see whether LF follows.
func (r *eventReader) line() (line []byte, err error) {
	for {
		b, err := r.source.ReadByte()
		if err != nil {
			return nil, err
		}
		isRestOfEnd := b == '\n' && r.afterCR
		r.afterCR = b == '\r'
		switch {
		case isRestOfEnd:
		case b != '\r' && b != '\n':
			line = append(line, b)
		case r.started:
			return line, nil
		default:
			r.started = true
			return bytes.TrimPrefix(line, []byte("\ufeff")), nil
		}
	}
}
