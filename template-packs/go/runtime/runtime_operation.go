package sdk

import (
	"slices"
	"strconv"
)

// An apiSpec is what all operations share.
type apiSpec struct {
	server  serverSpec
	schemes []authScheme
	// For operations that have none of their own.
	security  [][]string
	userAgent string
	// Where POST and PATCH get a random key.
	idempotencyHeader string
	// Whether an error's text has the server's message.
	errorMessages bool
	// Whether lists and objects in queries and forms are written with brackets.
	brackets bool
	// The environment variable that stands in for WithBaseURL.
	baseURLVariable string
	// Those that can be picked by name.
	servers []serverSpec
	// The keys of the parameters that calls may leave to the client.
	parameters []string
	// In place of security, for a route that the spec lacks.
	unlistedSecurity [][]string
}

type serverSpec struct {
	name, url string
	defaults  map[string]string
}

// An operationSpec describes an operation. Its parameters are in the tags of their struct.
type operationSpec struct {
	id, method, path string
	fixedQuery       string
	server           serverSpec
	// In place of the API's server, unless a base URL is given.
	defaultServer serverSpec
	// Alternatives, each of schemes that go together.
	security [][]string
	// For parameters that are written in a media type.
	encoded []contentSpec
	// The default comes first.
	bodies       []contentSpec
	optionalBody bool
	responses    []contentSpec
	stream       contentSpec
	// The body's field that asks for a stream.
	streamFlag string
	paging     pagingSpec
	// The media type that a method such as GetReportAsPDF asks for.
	accept string
}

type wireFormat int

const (
	asNothing wireFormat = iota
	asJSON
	asText
	asBytes
	asForm
	asMultipart
	asEvents
	asTextEvents
	asLines
	asSequence
)

var usualMediaTypes = map[wireFormat]string{
	asJSON:       "application/json",
	asText:       "text/plain",
	asBytes:      "application/octet-stream",
	asForm:       "application/x-www-form-urlencoded",
	asMultipart:  "multipart/form-data",
	asEvents:     "text/event-stream",
	asTextEvents: "text/event-stream",
	asLines:      "application/jsonl",
	asSequence:   "application/json-seq",
}

// A contentSpec describes a body of a request or a response.
type contentSpec struct {
	status string
	// The field of the parameters that it comes from, or of the result that it goes to.
	field  string
	format wireFormat
	// Where it is not the format's usual one.
	mediaType string
	// A nil pointer to the type of a JSON response.
	model    any
	nullable bool
	// Whether text that is not JSON is a string, and whether a body of no bytes is no value.
	orText, orEmpty bool
	// The operation's other media types, which must not pass for this one.
	refuses []string
	// Which items of a stream are the server's errors.
	errorEvent bool
	errorKey   errorKeyRule
	// For the fields of a form that have a rule of their own.
	rules []styleRule
}

func (c contentSpec) media() string {
	if c.mediaType != "" {
		return c.mediaType
	}
	return usualMediaTypes[c.format]
}

func (c contentSpec) isSuccess() bool { return c.status[0] == '2' }

// answering gives the same operation, asked for another of its media types.
func (o operationSpec) answering(content contentSpec) operationSpec {
	content.status, o.accept = "2XX", content.media()
	o.responses = append(slices.DeleteFunc(slices.Clone(o.responses), contentSpec.isSuccess), content)
	return o
}

// responseFor prefers an exact status to its range. An undocumented success is read as the first one.
func (o *operationSpec) responseFor(status int) contentSpec {
	exact := strconv.Itoa(status)
	for _, wanted := range []string{exact, exact[:1] + "XX", "default"} {
		if wanted == "default" && status/100 == 2 {
			return o.firstSuccess()
		}
		if at := slices.IndexFunc(o.responses, func(c contentSpec) bool { return c.status == wanted }); at >= 0 {
			return o.responses[at]
		}
	}
	return contentSpec{}
}

func (o *operationSpec) firstSuccess() contentSpec {
	for _, content := range o.responses {
		if content.isSuccess() && content.format != asNothing {
			return content
		}
	}
	return contentSpec{}
}
