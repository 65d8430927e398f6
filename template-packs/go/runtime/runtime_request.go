package sdk

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"
)

// A requestDraft is the part of a request that is the same on every attempt.
type requestDraft struct {
	url     *url.URL
	header  http.Header
	cookies []string
	body    *requestBody
	// Whether a next link leads to another origin than the API's.
	foreign bool
}

func (c *apiCall) draft() (d requestDraft, err error) {
	if c.core.api.brackets {
		flat := *c
		flat.args = c.args.inBrackets()
		c = &flat
	}
	base := c.baseURL(c.op.server)
	if base == nil {
		return d, c.baseURLError()
	}
	if d.url = c.link; d.url == nil {
		if d.url, err = c.requestURL(base); err != nil {
			return d, err
		}
	}
	d.foreign = originOf(d.url) != originOf(base)
	if d.body, err = c.args.encodeBody(); err != nil {
		return d, err
	}

	d.header = http.Header{}
	if accept := c.accept(); accept != "" {
		d.header.Set("Accept", accept)
	}
	if agent := c.core.api.userAgent; agent != "" {
		d.header.Set("User-Agent", agent)
	}
	if name := c.core.api.idempotencyHeader; name != "" && (c.op.method == "POST" || c.op.method == "PATCH") {
		d.header.Set(name, randomKey())
	}
	overlayHeader(d.header, c.core.settings.header)
	if c.op.accept != "" {
		d.header.Set("Accept", c.op.accept)
	}
	if d.body != nil {
		d.header.Set("Content-Type", d.body.mediaType)
	}
	for _, arg := range c.args.list {
		if err := d.addParameter(arg); err != nil {
			return d, err
		}
	}
	return d, nil
}

func (c *apiCall) accept() string {
	if c.streaming {
		return c.op.stream.media()
	}
	var types []string
	for _, content := range c.op.responses {
		if own := content.media(); own != "" && content.isSuccess() && !slices.Contains(types, own) {
			types = append(types, own)
		}
	}
	return strings.Join(types, ", ")
}

func (d *requestDraft) addParameter(arg argument) error {
	switch {
	case arg.value == nil:
	case arg.in == "cookie":
		pairs, err := arg.pairs()
		d.cookies = append(d.cookies, pairs...)
		return err
	case arg.in == "header":
		node, err := arg.encoded()
		if err != nil {
			return err
		}
		text, ok, err := arg.rule.inline(arg.name, node, verbatim)
		if ok {
			d.header.Set(arg.name, text)
		}
		return err
	}
	return nil
}

// assemble adds one attempt's credentials to a draft.
func (c *apiCall) assemble(ctx context.Context, d requestDraft, proof authProof) (*http.Request, error) {
	header := d.header.Clone()
	overlayHeader(header, proof.header)
	overlayHeader(header, c.settings.header)
	if cookies := slices.Concat(d.cookies, proof.cookies); len(cookies) > 0 {
		if strings.Contains(strings.Join(cookies, ""), ";") {
			return nil, errors.New(`a cookie holds a ";"`)
		}
		header.Set("Cookie", strings.Join(slices.Concat(header["Cookie"], cookies), "; "))
	}
	if err := checkHeader(header); err != nil {
		return nil, err
	}
	if d.foreign {
		header = harmlessHeader(header)
	}
	// A next link may repeat the key that the last request had.
	present := strings.Split(d.url.RawQuery, "&")
	added := slices.DeleteFunc(proof.query, func(pair string) bool { return slices.Contains(present, pair) })

	request, err := http.NewRequestWithContext(ctx, c.op.method, "", nil)
	if err != nil {
		return nil, err
	}
	request.URL, request.Header, request.Host = withQuery(d.url, added), header, header.Get("Host")
	return request, d.body.attach(request)
}

func overlayHeader(header, changes http.Header) {
	for name, values := range changes {
		if header[name] = slices.Clone(values); len(values) == 0 {
			delete(header, name)
		}
	}
}

func checkHeader(header http.Header) error {
	badInName := func(r rune) bool { return r <= ' ' || r > '~' || strings.ContainsRune(`"(),/:;<=>?@[\]{}`, r) }
	badInValue := func(r rune) bool { return r < ' ' && r != '\t' || r == 0x7f }
	for name, values := range header {
		if name == "" || strings.ContainsFunc(name, badInName) {
			return fmt.Errorf("%q cannot be the name of a header", name)
		}
		if strings.ContainsFunc(strings.Join(values, ""), badInValue) {
			return fmt.Errorf("the header %q holds a line break or a control character", name)
		}
	}
	return nil
}

// harmlessHeader gives all that another origin gets. Any other header may be somebody's credential.
func harmlessHeader(header http.Header) http.Header {
	kept := http.Header{}
	for _, name := range []string{"Accept", "Content-Type", "Range", "User-Agent"} {
		if values, ok := header[name]; ok {
			kept[name] = values
		}
	}
	return kept
}
