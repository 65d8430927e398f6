package sdk

import (
	"bytes"
	"io"
)

// handOverRaw gives a reply to a caller who wants it undecoded, and reports whether there is one.
func (c *apiCall) handOverRaw(reply *apiReply) bool {
	if c.settings.rawResponse == nil {
		return false
	}
	if reply.Body = reply.open; reply.open == nil {
		reply.Body = io.NopCloser(bytes.NewReader(reply.data))
	}
	*c.settings.rawResponse = reply.Response
	return true
}

// showJSON is called with each body, page or item of a stream before the caller gets it.
func (c *apiCall) showJSON(data []byte) {
	if c.settings.rawJSON != nil {
		*c.settings.rawJSON = bytes.Clone(data)
	}
}
