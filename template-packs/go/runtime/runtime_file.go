package sdk

import (
	"io"
	"strings"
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
