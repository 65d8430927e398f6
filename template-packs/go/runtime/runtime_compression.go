package sdk

import (
	"bufio"
	"compress/flate"
	"compress/gzip"
	"compress/zlib"
	"io"
	"net/http"
	"strings"
)

// decompress does what net/http leaves undone once a caller has set Accept-Encoding.
func decompress(response *http.Response) {
	coding := strings.ToLower(response.Header.Get("Content-Encoding"))
	if coding != "gzip" && coding != "x-gzip" && coding != "deflate" {
		return
	}
	response.Body = &compressedBody{ReadCloser: response.Body, isGzip: coding != "deflate"}
	response.ContentLength, response.Uncompressed = -1, true
	response.Header.Del("Content-Encoding")
	response.Header.Del("Content-Length")
}

// A compressedBody starts at its first Read, since a stream's first bytes may be long in coming.
type compressedBody struct {
	io.ReadCloser
	isGzip bool
	plain  io.Reader
	err    error
}

func (b *compressedBody) Read(p []byte) (int, error) {
	if b.plain == nil && b.err == nil {
		b.plain, b.err = b.open(bufio.NewReader(b.ReadCloser))
	}
	if b.err != nil {
		return 0, b.err
	}
	return b.plain.Read(p)
}

func (b *compressedBody) open(source *bufio.Reader) (io.Reader, error) {
	first, err := source.Peek(1)
	switch {
	case err != nil:
		return nil, err
	case b.isGzip:
		return gzip.NewReader(source)
	case first[0]&0x0f == 8:
		return zlib.NewReader(source)
	}
	// Some servers leave out zlib's header.
	return flate.NewReader(source), nil
}
