package sdk

import (
	"cmp"
	"context"
	"errors"
	"net/url"
	"strings"
	"sync"
	"time"
)

// OAuth2Grant fetches, caches and renews tokens: by the refresh token if there is one, and
// otherwise by client credentials. Clients may share one. Do not change or copy it once in use.
type OAuth2Grant struct {
	ClientID     string
	ClientSecret string
	Scopes       []string
	RefreshToken string
	// TokenURL replaces the one in the API's description.
	TokenURL string
	// SecretInBody sends the client's id and secret in the form, and not in a header.
	SecretInBody bool
	// OnToken gets each new token. Store its RefreshToken: the server may have replaced the old one.
	OnToken func(IssuedToken)

	mu       sync.Mutex
	sessions map[string]*tokenSession
}

// IssuedToken is what a token endpoint gave.
type IssuedToken struct {
	AccessToken string
	// RefreshToken is the one to use next time.
	RefreshToken string
	// Expiry is zero if the server did not say.
	Expiry time.Time
}

// String shows no secret.
func (g *OAuth2Grant) String() string { return "OAuth2Grant(" + g.ClientID + ")" }

// A tokenSession is a grant's state at one token URL. The grant's lock guards it.
type tokenSession struct {
	refreshToken string
	current      *tokenFetch
	renewAt      time.Time
}

// A tokenFetch is shared by concurrent calls, from the moment that it starts.
type tokenFetch struct {
	done  chan struct{}
	token IssuedToken
	// The word before the token in the header.
	scheme string
	err    error
}

const renewalMargin = 30 * time.Second

func (g *OAuth2Grant) secret(c *apiCall, scheme authScheme, proof *authProof) (string, error) {
	declared := cmp.Or(g.TokenURL, scheme.tokenURL, scheme.refreshURL)
	if g.RefreshToken != "" {
		declared = cmp.Or(g.TokenURL, scheme.refreshURL, scheme.tokenURL)
	}
	endpoint := resolveURL(c.baseURL(serverSpec{}), declared)
	if declared == "" || endpoint == nil {
		return "", c.invalid(errors.New("there is no usable token URL; set the grant's TokenURL"))
	}
	session, fetch := g.join(c, endpoint)
	select {
	case <-fetch.done:
	case <-c.ctx.Done():
		return "", c.ctx.Err()
	}
	proof.expire = append(proof.expire, func() {
		g.mu.Lock()
		defer g.mu.Unlock()
		// A concurrent call may have renewed it already.
		if session.current == fetch {
			session.current = nil
		}
	})
	proof.tokenType = fetch.scheme
	return fetch.token.AccessToken, fetch.err
}

// join gives the fetch of a token that is still good, and starts one if there is none.
func (g *OAuth2Grant) join(c *apiCall, endpoint *url.URL) (*tokenSession, *tokenFetch) {
	g.mu.Lock()
	defer g.mu.Unlock()
	session := g.sessions[endpoint.String()]
	if session == nil {
		session = &tokenSession{refreshToken: g.RefreshToken}
		g.sessions = withEntry(g.sessions, endpoint.String(), session)
	}
	if session.current == nil || !session.renewAt.IsZero() && time.Now().After(session.renewAt) {
		session.current, session.renewAt = &tokenFetch{done: make(chan struct{})}, time.Time{}
		go g.renew(session, session.current, g.tokenCall(c, endpoint, session.refreshToken))
	}
	return session, session.current
}

func (g *OAuth2Grant) renew(session *tokenSession, fetch *tokenFetch, c *apiCall) {
	defer close(fetch.done)
	fetch.token, fetch.scheme, fetch.err = requestToken(c)
	g.mu.Lock()
	if fetch.err != nil {
		session.current = nil
	} else if session.refreshToken != "" {
		session.refreshToken = cmp.Or(fetch.token.RefreshToken, session.refreshToken)
		fetch.token.RefreshToken = session.refreshToken
	}
	if expiry := fetch.token.Expiry; !expiry.IsZero() {
		session.renewAt = expiry.Add(-min(renewalMargin, time.Until(expiry)/2))
	}
	g.mu.Unlock()
	if fetch.err == nil && g.OnToken != nil {
		g.OnToken(fetch.token)
	}
}

// tokenCall has neither the API's headers and hooks nor the caller's deadline, as other calls share it.
func (g *OAuth2Grant) tokenCall(c *apiCall, endpoint *url.URL, refreshToken string) *apiCall {
	form := newJSONObject()
	add := func(key, value string) {
		if value != "" {
			form.set(key, value)
		}
	}
	add("grant_type", "client_credentials")
	if refreshToken != "" {
		add("grant_type", "refresh_token")
		add("refresh_token", refreshToken)
	}
	add("scope", strings.Join(g.Scopes, " "))
	// A refresh token may be good for one use only.
	opts := []RequestOption{WithBaseURL(endpoint.String()), WithRetryUnsafe(refreshToken == "")}
	if g.ClientSecret == "" || g.SecretInBody {
		add("client_id", g.ClientID)
		add("client_secret", g.ClientSecret)
	} else {
		token := basicToken(percentEncode(g.ClientID), percentEncode(g.ClientSecret))
		opts = append(opts, WithHeader("Authorization", "Basic "+token))
	}
	own := c.settings
	settings := callSettings{timeout: own.timeout, retries: own.retries, httpClient: own.httpClient, logger: own.logger}
	if settings.timeout <= 0 {
		settings.timeout = time.Minute
	}
	return &apiCall{
		ctx:      context.WithoutCancel(c.ctx),
		core:     &clientCore{api: &apiSpec{userAgent: c.core.api.userAgent}},
		op:       &operationSpec{method: "POST", responses: []contentSpec{{status: "200", format: asJSON}}},
		info:     CallInfo{ID: "token", Method: "POST", Path: endpoint.Host + endpoint.Path},
		settings: settings.with(opts),
		args:     callArguments{content: contentSpec{format: asForm}, body: form},
		// A redirect would take the secrets in the body with it.
		noRedirects: true,
	}
}
