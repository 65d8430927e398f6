package sdk

import (
	"cmp"
	"context"
	"encoding/base64"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strings"
)

// An Authenticator is a credential for [WithAuth]: a [Bearer], [KeyAuth], [BasicAuth], [AuthFunc]
// or [*OAuth2Grant].
type Authenticator interface {
	// secret gives what is sent, or nothing to send none.
	secret(c *apiCall, scheme authScheme, proof *authProof) (string, error)
}

// AuthFunc is asked for a token or a key before every attempt. An error from it ends the call.
type AuthFunc func(ctx context.Context) (string, error)

func (f AuthFunc) secret(c *apiCall, _ authScheme, _ *authProof) (string, error) { return f(c.ctx) }

// Bearer is a fixed token, for a bearer, OAuth 2 or other Authorization scheme.
func Bearer(token string) Authenticator {
	return fixedToken(func() string { return token })
}

// It is a function so that printing a client shows no secret.
type fixedToken func() string

func (f fixedToken) secret(*apiCall, authScheme, *authProof) (string, error) { return f(), nil }

// KeyAuth is a fixed API key. Its scheme decides where it is sent.
func KeyAuth(key string) Authenticator { return Bearer(key) }

// BasicAuth is a user name and a password.
func BasicAuth(username, password string) Authenticator {
	return basicCredential(func() (string, string) { return username, password })
}

// It is a function so that printing a client shows no secret.
type basicCredential func() (username, password string)

func (b basicCredential) secret(c *apiCall, _ authScheme, _ *authProof) (string, error) {
	username, password := b()
	if strings.Contains(username, ":") {
		return "", c.invalid(errors.New(`the user name holds a ":"`))
	}
	return basicToken(username, password), nil
}

func basicToken(username, password string) string {
	return base64.StdEncoding.EncodeToString([]byte(username + ":" + password))
}

type authScheme struct {
	name string
	// For an API key: its place, and its name there.
	in, parameter string
	// Otherwise the word before the credential, if that is not Bearer.
	prefix               string
	tokenURL, refreshURL string
	// The environment variable that stands in for WithAuth.
	variable string
}

// An authProof is what one attempt sends to prove itself.
type authProof struct {
	header         http.Header
	query, cookies []string
	// The same, before they were encoded.
	secrets []string
	// Each forgets a token that was used, for which a new one can be had.
	expire []func()
	// The word that the last token's issuer put before it.
	tokenType string
}

func (c *apiCall) authorize() (authProof, error) {
	proof, schemes := authProof{header: http.Header{}}, c.core.api.schemes
	var known []string
	for _, scheme := range schemes {
		known = append(known, scheme.name)
	}
	for name := range c.settings.auth {
		if !slices.Contains(known, name) {
			return proof, c.invalid(fmt.Errorf("the API has no security scheme %q, only %q", name, known))
		}
	}
	chosen := c.chooseSchemes()
	for _, scheme := range schemes {
		credential := c.settings.auth[scheme.name]
		if credential == nil || !slices.Contains(chosen, scheme.name) {
			continue
		}
		proof.tokenType = ""
		secret, err := credential.secret(c, scheme, &proof)
		proof.secrets = append(proof.secrets, secret)
		switch {
		case err != nil:
			return proof, err
		case secret == "":
		case scheme.in == "header":
			proof.header.Set(scheme.parameter, secret)
		case scheme.in == "query":
			proof.query = append(proof.query, percentEncode(scheme.parameter)+"="+percentEncode(secret))
		case scheme.in == "cookie":
			proof.cookies = append(proof.cookies, scheme.parameter+"="+secret)
		default:
			proof.header.Set("Authorization", cmp.Or(scheme.prefix, proof.tokenType, "Bearer")+" "+secret)
		}
	}
	return proof, nil
}

func (c *apiCall) chooseSchemes() []string {
	alternatives := c.op.security
	if alternatives == nil {
		alternatives = c.core.api.security
	}
	isGiven := func(name string) bool { return c.settings.auth[name] != nil }
	isMissing := func(name string) bool { return !isGiven(name) }
	for _, suits := range []func([]string) bool{
		func(names []string) bool { return len(names) > 0 && !slices.ContainsFunc(names, isMissing) },
		func(names []string) bool { return len(names) == 0 },
		// The rest of a combination may come from a header, a cookie jar or a certificate.
		func(names []string) bool { return slices.ContainsFunc(names, isGiven) },
	} {
		if at := slices.IndexFunc(alternatives, suits); at >= 0 {
			return alternatives[at]
		}
	}
	return nil
}
