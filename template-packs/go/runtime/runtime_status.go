package sdk

import (
	"cmp"
	"maps"
	"net/http"
	"regexp"
	"slices"
	"strings"
	"unicode"
)

const longestQuote = 200

var (
	// Where the usual shapes of error have their message, RFC 9457's among them.
	messagePlaces = strings.Fields(`error.message message detail detail.message detail.0.msg error_description
		errors.0.message errors.0.detail errors.0 error title msg Message errorMessage`)
	requestIDPattern    = regexp.MustCompile(`(?i)request-?id$`)
	secretHeaderPattern = regexp.MustCompile(`(?i)auth|key|token|secret|cookie`)
)

func (c *apiCall) statusError(reply *apiReply, sent http.Header, proof authProof) error {
	node, err := parseJSON(reply.data)
	whole, _ := node.(string)
	if err != nil && essenceOf(reply.label()) == "text/plain" {
		whole = reply.text()
	}
	failure := &StatusError{
		failedCall:    failedCall{c.info},
		StatusCode:    reply.StatusCode,
		Header:        reply.Header,
		Body:          reply.data,
		Data:          reply.errorData(),
		JSON:          plainValue(node),
		ServerMessage: cmp.Or(strings.TrimSpace(whole), firstText(node, messagePlaces...)),
		RequestID:     cmp.Or(requestIDIn(reply.Header), firstText(node, "request_id", "requestId")),
	}
	if c.core.api.errorMessages {
		failure.quoted = masked(failure.ServerMessage, append(c.secrets(sent), proof.secrets...))
	}
	return failure
}

// firstText tries dotted places, in which 0 is a list's first item.
func firstText(root jsonNode, places ...string) string {
	for _, place := range places {
		node := root
		for _, key := range strings.Split(place, ".") {
			if list, ok := node.([]jsonNode); ok && key == "0" && len(list) > 0 {
				node = list[0]
			} else {
				node = nodeAt(node, key)
			}
		}
		if text, _ := node.(string); strings.TrimSpace(text) != "" {
			return strings.TrimSpace(text)
		}
	}
	return ""
}

func requestIDIn(header http.Header) string {
	id := header.Get("X-Request-Id")
	for _, name := range slices.Sorted(maps.Keys(header)) {
		if requestIDPattern.MatchString(name) {
			id = cmp.Or(id, header.Get(name))
		}
	}
	return cmp.Or(id, header.Get("X-Correlation-Id"))
}

// secrets gives the credentials that the client holds, and those in the headers that it sent.
func (c *apiCall) secrets(sent http.Header) (secrets []string) {
	for _, credential := range c.settings.auth {
		switch credential := credential.(type) {
		case fixedToken:
			secrets = append(secrets, credential())
		case basicCredential:
			_, password := credential()
			secrets = append(secrets, password)
		case *OAuth2Grant:
			secrets = append(secrets, credential.ClientSecret, credential.RefreshToken)
		}
	}
	for name := range sent {
		if value := sent.Get(name); secretHeaderPattern.MatchString(name) {
			secrets = append(secrets, value[strings.Index(value, " ")+1:])
		}
	}
	return secrets
}

// masked gives a message on one line, cut short, and without any secret that it may repeat.
func masked(message string, secrets []string) string {
	slices.SortFunc(secrets, func(a, b string) int { return len(b) - len(a) })
	for _, secret := range secrets {
		if secret != "" {
			message = strings.NewReplacer(secret, "***", percentEncode(secret), "***").Replace(message)
		}
	}
	isGap := func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) }
	text := []rune(strings.Join(strings.FieldsFunc(message, isGap), " "))
	if len(text) > longestQuote {
		return string(text[:longestQuote]) + "…"
	}
	return string(text)
}
