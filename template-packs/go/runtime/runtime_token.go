package sdk

import (
	"cmp"
	"errors"
	"fmt"
	"net/url"
	"regexp"
	"strings"
	"time"
)

var (
	// What servers call a token that they expect as Bearer.
	bearerTypePattern = regexp.MustCompile(`(?i)^(bearer(token)?|jwt|access(_token)?|token|app|user|bot)$`)
	// These need a proof with each request, which the SDK cannot make.
	boundTypePattern = regexp.MustCompile(`(?i)^(dpop|mac|pop|n_a)$`)
	plainWordPattern = regexp.MustCompile(`^[\w.+-]{1,64}$`)
)

// requestToken also gives the word that goes before the token in the header.
func requestToken(c *apiCall) (token IssuedToken, scheme string, err error) {
	reply, err := c.execute()
	if err != nil {
		return token, "", err
	}
	fields := tokenFields(reply.data)
	text := func(key string) string {
		value, _ := nodeAt(fields, key).(string)
		return value
	}
	if token.AccessToken = text("access_token"); token.AccessToken == "" {
		// Any other body may hold a token under a name that we do not know.
		if nodeAt(fields, "error") == nil {
			return token, "", c.undecodable(reply, nil, errors.New("it has no access_token"))
		}
		code := plainWordPattern.FindString(text("error"))
		return token, "", c.undecodable(reply, reply.data, fmt.Errorf("it is the error %s", code))
	}
	scheme = plainWordPattern.FindString(text("token_type"))
	if boundTypePattern.MatchString(scheme) {
		return token, "", c.undecodable(reply, nil, fmt.Errorf("a token of type %s is not supported", scheme))
	}
	token.RefreshToken = text("refresh_token")
	if seconds, ok := numberOf(nodeAt(fields, "expires_in")); ok && seconds < 1<<32 {
		token.Expiry = time.Now().Add(time.Duration(seconds) * time.Second)
	}
	return token, cmp.Or(bearerTypePattern.ReplaceAllString(scheme, ""), "Bearer"), nil
}

// tokenFields also reads a form, which some servers answer with whatever was asked for.
func tokenFields(body []byte) jsonNode {
	if node, err := parseJSON(body); err == nil {
		return node
	}
	fields := newJSONObject()
	// The pairs that can be read are all that matters.
	form, _ := url.ParseQuery(strings.TrimSpace(string(body)))
	for key := range form {
		fields.set(key, form.Get(key))
	}
	return fields
}
