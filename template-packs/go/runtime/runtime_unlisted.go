package sdk

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"reflect"
	"regexp"
	"strings"
)

var (
	absoluteURLPattern = regexp.MustCompile(`^([A-Za-z][\w+.-]*:)?//`)
	httpMethodPattern  = regexp.MustCompile(`^[A-Z-]+$`)
	// A user name or a query may hold a secret.
	unshownPattern = regexp.MustCompile(`(?s)(//)[^/]*@|[?#].*`)
)

// callUnlisted calls a route that the spec lacks.
func (core *clientCore) callUnlisted(ctx context.Context, method, target string, body, result any, opts []RequestOption) error {
	if result == nil {
		result = new(any)
	}
	op := &operationSpec{
		id:           "request",
		method:       strings.ToUpper(method),
		path:         unshownPattern.ReplaceAllString(target, "$1"),
		security:     core.api.unlistedSecurity,
		bodies:       []contentSpec{{field: "Body", format: asJSON}},
		optionalBody: true,
		responses:    []contentSpec{{status: "2XX", format: asJSON, model: result, nullable: true, orText: true, orEmpty: true}},
	}
	c, err := core.newCall(ctx, op, struct{ Body any }{body}, opts)
	if err != nil {
		return err
	}
	switch v := reflect.ValueOf(result); {
	case !httpMethodPattern.MatchString(op.method):
		err = errors.New("that is not an HTTP method")
	case body != nil && (op.method == http.MethodGet || op.method == http.MethodHead):
		err = fmt.Errorf("%s has no body", op.method)
	case v.Kind() != reflect.Pointer || v.IsNil():
		err = errors.New("the result must be a pointer to a variable, or nil")
	default:
		err = c.aimAt(target)
	}
	if err != nil {
		return c.invalid(err)
	}
	_, err = c.fetchInto(result)
	return err
}

// aimAt takes a path or a URL literally.
func (c *apiCall) aimAt(target string) error {
	target, _, _ = strings.Cut(target, "#")
	if !absoluteURLPattern.MatchString(target) {
		c.op.path, c.op.fixedQuery, _ = strings.Cut(strings.ReplaceAll(target, "{", "%7B"), "?")
		return nil
	}
	base, given := c.baseURL(serverSpec{}), resolveURL(nil, target)
	if base == nil {
		return c.baseURLError()
	}
	if given == nil || originOf(given) != originOf(base) {
		return errors.New("it must be a path, or a URL with the base URL's origin")
	}
	c.settings.baseURL, c.op.path = given.String(), ""
	return nil
}
