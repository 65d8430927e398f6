package sdk

import (
	"cmp"
	"errors"
	"fmt"
	"net/url"
	"regexp"
	"slices"
	"strings"
)

var (
	placeholderPattern = regexp.MustCompile(`\{[^{}]+\}`)
	dotSegmentPattern  = regexp.MustCompile(`(?i)(^|/)(\.|%2e){1,2}($|/)`)
	// Servers put these in a Location as they are.
	rawBytePattern = regexp.MustCompile(`[^!-~]+`)

	errBaseURL = errors.New("the base URL must be an HTTP URL with no credentials; set it with WithBaseURL")
)

func (s serverSpec) fill(given map[string]string) string {
	return placeholderPattern.ReplaceAllStringFunc(s.url, func(placeholder string) string {
		name := placeholder[1 : len(placeholder)-1]
		for _, values := range []map[string]string{given, s.defaults} {
			if value, ok := values[name]; ok {
				return value
			}
		}
		return placeholder
	})
}

// originOf is empty unless the URL is absolute, is HTTP or HTTPS, and has no user name.
func originOf(u *url.URL) string {
	usualPort := map[string]string{"http": "80", "https": "443"}[u.Scheme]
	if usualPort == "" || u.Host == "" || u.User != nil {
		return ""
	}
	return u.Scheme + " " + strings.ToLower(u.Hostname()) + " " + cmp.Or(u.Port(), usualPort)
}

// resolveURL gives nil unless the result can be requested.
// It drops the parser's error, which quotes the URL with any secret in it.
func resolveURL(base *url.URL, reference string) *url.URL {
	resolved, err := url.Parse(rawBytePattern.ReplaceAllStringFunc(reference, percentEncode))
	if err == nil && base != nil && !resolved.IsAbs() {
		resolved = base.ResolveReference(resolved)
	}
	if err != nil || originOf(resolved) == "" {
		return nil
	}
	resolved.RawQuery = escapeExcept(resolved.RawQuery, reservedInQuery+"&+[]")
	return resolved
}

// baseURL gives where the call's path goes, or nil. own is the operation's server, if that counts.
func (c *apiCall) baseURL(own serverSpec) *url.URL {
	variables := c.settings.serverVariables
	base := resolveURL(nil, cmp.Or(c.settings.baseURL, c.core.settings.baseURL, c.usualServer()))
	if own.url == "" || c.settings.baseURL != "" {
		return base
	}
	return resolveURL(base, own.fill(variables))
}

func (c *apiCall) usualServer() string {
	variables := c.settings.serverVariables
	if named, ok := c.namedServer(); ok {
		return named.fill(variables)
	}
	return cmp.Or(c.settings.environmentURL, c.op.defaultServer.fill(variables), c.core.api.server.fill(variables))
}

// baseURLError says why there is no base URL.
func (c *apiCall) baseURLError() error {
	server := c.usualServer()
	if cmp.Or(c.settings.baseURL, c.core.settings.baseURL, c.settings.environmentURL) != "" || strings.Contains(server, ":") {
		return errBaseURL
	}
	problem := fmt.Sprintf("the spec's server is the relative %q", server)
	if server == "" {
		problem = "the spec has no server"
	}
	example := "https://example.com/" + strings.TrimLeft(server, "./")
	return fmt.Errorf("%s; give the client one, as in WithBaseURL(%q)", problem, example)
}

// requestURL gives the URL that the arguments make, before any credential is added.
func (c *apiCall) requestURL(base *url.URL) (*url.URL, error) {
	var path strings.Builder
	template, done := c.op.path, 0
	for _, place := range placeholderPattern.FindAllStringIndex(template, -1) {
		value, err := pathValue(c.args.find("path", template[place[0]+1:place[1]-1]))
		if err != nil {
			return nil, fmt.Errorf("the path parameter %s: %w", template[place[0]:place[1]], err)
		}
		path.WriteString(escapeExcept(template[done:place[0]], reservedInPath) + value)
		done = place[1]
	}
	path.WriteString(escapeExcept(template[done:], reservedInPath))

	query := []string{escapeExcept(c.op.fixedQuery, reservedInQuery+"&+")}
	for _, arg := range c.args.list {
		if arg.value == nil || arg.in != "query" && arg.in != "querystring" {
			continue
		}
		pairs, err := arg.pairs()
		if err != nil {
			return nil, err
		}
		query = append(query, pairs...)
	}
	target := withQuery(base, query)
	if path.Len() == 0 {
		return target, nil
	}
	var err error
	target.RawPath = strings.TrimRight(base.EscapedPath(), "/") + "/" + strings.TrimPrefix(path.String(), "/")
	target.Path, err = url.PathUnescape(target.RawPath)
	return target, err
}

func pathValue(arg *argument) (string, error) {
	node, err := arg.encoded()
	if err != nil {
		return "", err
	}
	if node == "" && arg.rule.mayBeEmpty {
		return "", nil
	}
	text, ok, err := arg.rule.inline(arg.name, node, arg.rule.pathEscaper())
	isEmpty := !ok || node == nil || node == "" || !arg.rule.mayBeEmpty && strings.Trim(text, "/") == ""
	// These would reach another resource than the one that was meant.
	if isEmpty || node == "." || node == ".." || dotSegmentPattern.MatchString(text) {
		return "", cmp.Or(err, errors.New(`it is missing, empty, "." or ".."`))
	}
	return text, err
}

func withQuery(u *url.URL, pairs []string) *url.URL {
	changed := *u
	all := slices.DeleteFunc(append([]string{u.RawQuery}, pairs...), func(pair string) bool { return pair == "" })
	changed.RawQuery = strings.Join(all, "&")
	return &changed
}

// encoded gives the value, as text if the parameter has a media type.
func (a *argument) encoded() (jsonNode, error) {
	if a.content.format == asNothing || a.value == nil {
		return a.value, nil
	}
	return bodyText(a.content, a.value)
}

// pairs gives the parts of the query, or the cookies, that a parameter becomes.
func (a *argument) pairs() ([]string, error) {
	node, err := a.encoded()
	if err != nil {
		return nil, err
	}
	if a.in == "querystring" {
		text, err := nodeText(node)
		if a.content.format != asForm {
			text = percentEncode(text)
		}
		return []string{escapeExcept(text, reservedInQuery+"&+")}, err
	}
	escapeName, escape := escaper(percentEncode), a.rule.escaper(reservedInQuery)
	if a.rule.style == "cookie" {
		escapeName, escape = verbatim, verbatim
	}
	pairs, err := a.rule.named(a.name, node, escapeName, escape)
	return joinPairs(pairs), err
}
