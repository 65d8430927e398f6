package sdk

import (
	"bytes"
	"io"
	"net/http"
	"strings"
)

// A requestBody is a row of readers, so that files are streamed and never held in memory.
type requestBody struct {
	mediaType string
	pieces    []io.Reader
	size      int64
	// Whether sending uses it up. Its size is then unknown.
	once bool
}

func (b *requestBody) addText(text string) { b.add(strings.NewReader(text)) }

func (b *requestBody) add(reader io.Reader) {
	if section := sectionOf(reader); section != nil {
		b.size += section.Size()
		reader = section
	} else {
		b.once = true
	}
	b.pieces = append(b.pieces, reader)
}

// sectionOf gives the rest of a reader, if that can be read more than once.
// Seeking back would not do: the transport may still be reading for an earlier attempt.
func sectionOf(reader io.Reader) *io.SectionReader {
	if buffer, ok := reader.(*bytes.Buffer); ok {
		reader = bytes.NewReader(buffer.Bytes())
	}
	source, ok := reader.(interface {
		io.ReaderAt
		io.Seeker
	})
	if !ok {
		return nil
	}
	start, startErr := source.Seek(0, io.SeekCurrent)
	end, endErr := source.Seek(0, io.SeekEnd)
	if startErr != nil || endErr != nil {
		return nil
	}
	if _, err := source.Seek(start, io.SeekStart); err != nil {
		return nil
	}
	return io.NewSectionReader(source, start, end-start)
}

func (b *requestBody) open() (io.ReadCloser, error) {
	readers := make([]io.Reader, len(b.pieces))
	for i, piece := range b.pieces {
		if section, ok := piece.(*io.SectionReader); ok {
			piece = io.NewSectionReader(section, 0, section.Size())
		}
		readers[i] = piece
	}
	return io.NopCloser(io.MultiReader(readers...)), nil
}

func (b *requestBody) attach(request *http.Request) (err error) {
	switch {
	case b == nil || !b.once && b.size == 0:
		return nil
	case !b.once:
		request.ContentLength, request.GetBody = b.size, b.open
	}
	request.Body, err = b.open()
	return err
}
