package sdk

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"time"
)

// A clientCore is shared by a client's services, and never changes.
type clientCore struct {
	api      *apiSpec
	settings callSettings
}

func newClientCore(api *apiSpec, opts []RequestOption) *clientCore {
	return &clientCore{api: api, settings: defaultSettings().with(append(api.environmentOptions(), opts...))}
}

// An apiCall is one call of a method, with all its attempts and pages.
type apiCall struct {
	ctx      context.Context
	core     *clientCore
	op       *operationSpec
	info     CallInfo
	settings callSettings
	args     callArguments
	// The next page's URL, in place of the one that the arguments make.
	link        *url.URL
	streaming   bool
	noRedirects bool
}

func (core *clientCore) newCall(ctx context.Context, op *operationSpec, params any, opts []RequestOption) (*apiCall, error) {
	c := &apiCall{ctx: ctx, core: core, op: op, info: CallInfo{op.id, op.method, op.path}, settings: core.settings.with(opts)}
	var err error
	if c.args, err = readArguments(op, params); err != nil {
		return nil, c.invalid(err)
	}
	if err := cmp.Or(c.checkServer(), c.addClientParameters(), c.addExtras()); err != nil {
		return nil, c.invalid(err)
	}
	// The method that was called decides whether the server streams, whatever the body says.
	if op.streamFlag != "" && c.args.get("body", op.streamFlag) != nil {
		c.args.set(op, "body", op.streamFlag, false)
	}
	return c, nil
}

func (c *apiCall) invalid(err error) error {
	return &InvalidRequestError{failedCall{c.info}, err}
}

func (c *apiCall) undecodable(reply *apiReply, body []byte, err error) error {
	return &DecodingError{failedCall{c.info}, reply.StatusCode, reply.Header, body, err}
}

// mismatched is for a reply that is not as the spec describes it, and says what mends that.
func (c *apiCall) mismatched(reply *apiReply, body []byte, err error) error {
	advice := "if the spec is wrong, `sdkpress mend` corrects it with an overlay"
	return c.undecodable(reply, body, fmt.Errorf("%w (Content-Type %q); %s", err, reply.label(), advice))
}

// execute makes attempts until one gives a 2xx, or no more are allowed.
// For a raw response, the last status is no error.
func (c *apiCall) execute() (*apiReply, error) {
	draft, err := c.draft()
	if err != nil {
		return nil, c.invalid(err)
	}
	repeatable := draft.body == nil || !draft.body.once
	for retried, renewed := 0, false; ; {
		var proof authProof
		if !draft.foreign {
			if proof, err = c.authorize(); err != nil {
				return nil, err
			}
		}
		reply, sent, err := c.attempt(draft, proof)
		if err == nil && reply.StatusCode/100 == 2 {
			return reply, nil
		}
		if err == nil {
			err = c.statusError(reply, sent, proof)
			if reply.StatusCode == http.StatusUnauthorized && originOf(reply.url) == originOf(draft.url) {
				for _, expire := range proof.expire {
					expire()
				}
				if len(proof.expire) > 0 && repeatable && !renewed {
					renewed = true
					continue
				}
			}
		}
		delay, again := c.retryDelay(retried, sent, err)
		if !again || !repeatable {
			if reply != nil && c.settings.rawResponse != nil {
				return reply, nil
			}
			return nil, err
		}
		retried++
		select {
		case <-time.After(delay):
		case <-c.ctx.Done():
			return nil, c.ctx.Err()
		}
	}
}

var errAttemptTimedOut = errors.New("the attempt timed out")

// attempt gives a reply whose body is read and closed, unless it is a success that streams.
func (c *apiCall) attempt(draft requestDraft, proof authProof) (reply *apiReply, sent http.Header, err error) {
	ctx, cancel := context.WithCancelCause(c.ctx)
	if c.settings.timeout > 0 {
		defer time.AfterFunc(c.settings.timeout, func() { cancel(errAttemptTimedOut) }).Stop()
	}
	defer func() {
		if reply == nil || reply.open == nil {
			cancel(nil)
		}
	}()
	request, err := c.assemble(ctx, draft, proof)
	if err != nil {
		return nil, nil, c.invalid(err)
	}
	for _, intercept := range c.settings.requestInterceptors {
		if err := intercept(request); err != nil {
			return nil, nil, err
		}
	}
	response, last, err := c.send(request)
	if err != nil {
		return nil, request.Header, c.networkError(ctx, err)
	}
	decompress(response)
	for _, intercept := range c.settings.responseInterceptors {
		if err := intercept(response); err != nil {
			response.Body.Close()
			return nil, nil, err
		}
	}
	reply, err = c.receive(response, last, &replyBody{response.Body, c, ctx, cancel})
	return reply, request.Header, err
}

// networkError tells cancellation, a timeout and a broken connection apart.
func (c *apiCall) networkError(attempt context.Context, err error) error {
	if c.ctx.Err() != nil {
		return c.ctx.Err()
	}
	if errors.Is(context.Cause(attempt), errAttemptTimedOut) {
		return &TimeoutError{failedCall{c.info}, c.settings.timeout}
	}
	// This wrapper quotes the URL, whose query may hold a key.
	var quoted *url.Error
	if errors.As(err, &quoted) {
		err = quoted.Err
	}
	return &ConnectionError{failedCall{c.info}, err}
}
