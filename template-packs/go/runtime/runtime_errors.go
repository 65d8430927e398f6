package sdk

import (
	"errors"
	"fmt"
	"net/http"
	"strings"
	"time"
)

// CallInfo names the operation that a call is for. It holds none of the call's arguments.
type CallInfo struct {
	// ID is the operationId, or else the method and the path.
	ID     string
	Method string
	// Path is the template, such as /pets/{id}.
	Path string
}

// String returns the method and the path.
func (c CallInfo) String() string { return c.Method + " " + c.Path }

// CallError is any of the SDK's five errors: [*StatusError], [*ConnectionError], [*TimeoutError],
// [*DecodingError] and [*InvalidRequestError]. A call whose context ends returns the context's error.
type CallError interface {
	error
	// Call says which operation failed.
	Call() CallInfo
}

type failedCall struct{ info CallInfo }

// Call says which operation failed.
func (f failedCall) Call() CallInfo { return f.info }

// StatusError is a response whose status is not 2xx.
type StatusError struct {
	failedCall
	StatusCode int
	Header     http.Header
	Body       []byte
	// Data points to the typed body, if the API documents one and the body fits it. See [ErrorDataAs].
	Data any
	// JSON is the body parsed, if it is JSON, whether or not the API documents it.
	JSON any
	// ServerMessage is what the server said is wrong, if the body has one of the usual shapes.
	ServerMessage string
	// RequestID is the server's id for the request, which its support may ask for.
	RequestID string
	// The message without any credential, if it is to be in the error's text.
	quoted string
}

// Error leaves out the body, which may repeat a credential.
func (e *StatusError) Error() string {
	text := strings.TrimSpace(fmt.Sprintf("%v: %d %s", e.info, e.StatusCode, http.StatusText(e.StatusCode)))
	if e.quoted != "" {
		text += ": " + e.quoted
	}
	return text
}

// IsClientError reports whether the status is 4xx.
func (e *StatusError) IsClientError() bool { return e.StatusCode/100 == 4 }

// IsServerError reports whether the status is 5xx.
func (e *StatusError) IsServerError() bool { return e.StatusCode/100 == 5 }

// ErrorDataAs returns the typed body of the [*StatusError] in err's chain, if that is a T.
func ErrorDataAs[T any](err error) (*T, bool) {
	var status *StatusError
	if !errors.As(err, &status) {
		return nil, false
	}
	data, ok := status.Data.(*T)
	return data, ok
}

// ConnectionError means that the server could not be reached, or that the connection broke.
type ConnectionError struct {
	failedCall
	Err error
}

func (e *ConnectionError) Error() string {
	return fmt.Sprintf("%v: the connection failed: %v", e.info, e.Err)
}

func (e *ConnectionError) Unwrap() error { return e.Err }

// TimeoutError means that an attempt took longer than [WithTimeout] allows.
type TimeoutError struct {
	failedCall
	Limit time.Duration
}

func (e *TimeoutError) Error() string {
	return fmt.Sprintf("%v: no response within %v", e.info, e.Limit)
}

// Timeout is true, as for the timeouts of package net.
func (e *TimeoutError) Timeout() bool { return true }

// DecodingError is a successful response that is not what the API documents.
type DecodingError struct {
	failedCall
	StatusCode int
	Header     http.Header
	// Body is the whole body, or one item of a stream.
	Body []byte
	Err  error
}

func (e *DecodingError) Error() string {
	return fmt.Sprintf("%v: cannot decode the %d response: %v", e.info, e.StatusCode, e.Err)
}

func (e *DecodingError) Unwrap() error { return e.Err }

// InvalidRequestError means that the arguments or options make no request that can be sent.
type InvalidRequestError struct {
	failedCall
	Err error
}

func (e *InvalidRequestError) Error() string {
	return fmt.Sprintf("%v: invalid request: %v", e.info, e.Err)
}

func (e *InvalidRequestError) Unwrap() error { return e.Err }
