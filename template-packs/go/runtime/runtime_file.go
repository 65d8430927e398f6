package sdk

import (
	"errors"
	"io"
	"strings"
	"unicode/utf8"
)

// FilePart is a file in a multipart body.
type FilePart struct {
	// Content is streamed, and is never closed by the SDK. The request can be retried if this is
	// an [io.Seeker] and an [io.ReaderAt], as files and byte readers are.
	Content io.Reader
	// Name is by default that of an [os.File], or else the field's.
	Name string
	// ContentType is by default the one in the API's description.
	ContentType string
}

func (f FilePart) reader() io.Reader {
	if f.Content == nil {
		return strings.NewReader("")
	}
	return f.Content
}

// text is for a body that has no parts, where a file can only be a string.
func (f FilePart) text() (string, error) {
	data, err := io.ReadAll(f.reader())
	if err == nil && !utf8.Valid(data) {
		err = errors.New("a file that is not text can be sent only in a multipart body")
	}
	return string(data), err
}

// untypedBytes were given to a field of type any. They are a file in a multipart body, and else base64.
type untypedBytes string
