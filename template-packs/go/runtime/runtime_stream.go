package sdk

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"io"
	"iter"
	"net/http"
	"reflect"
)

// ServerSentEvent is one event of a stream.
type ServerSentEvent[T any] struct {
	// Event is "message" unless the server names it.
	Event string
	// ID is the last id that the stream has given.
	ID   string
	Data T
}

func streamEvents[T any](ctx context.Context, core *clientCore, op *operationSpec, params any, opts []RequestOption) iter.Seq2[ServerSentEvent[T], error] {
	return func(yield func(ServerSentEvent[T], error) bool) {
		var data T
		err := core.stream(ctx, op, params, opts, &data, func(frame streamFrame) bool {
			return yield(ServerSentEvent[T]{frame.event, frame.id, data}, nil)
		})
		if err != nil {
			yield(ServerSentEvent[T]{}, err)
		}
	}
}

func streamItems[T any](ctx context.Context, core *clientCore, op *operationSpec, params any, opts []RequestOption) iter.Seq2[T, error] {
	return func(yield func(T, error) bool) {
		for event, err := range streamEvents[T](ctx, core, op, params, opts) {
			if !yield(event.Data, err) {
				return
			}
		}
	}
}

// stream decodes each frame into target and then calls emit, until that returns false.
func (core *clientCore) stream(ctx context.Context, op *operationSpec, params any, opts []RequestOption, target any, emit func(streamFrame) bool) error {
	c, err := core.newCall(ctx, op, params, opts)
	if err != nil {
		return err
	}
	c.streaming = true
	if op.streamFlag != "" {
		c.args.set(op, "body", op.streamFlag, true)
	}
	reply, err := c.execute()
	if err != nil || c.handOverRaw(reply) {
		return err
	}
	defer reply.open.Close()
	if reply.StatusCode != http.StatusNoContent && op.stream.isOther(reply.label()) {
		return c.mismatched(reply, reply.start(), errOtherMediaType)
	}
	v := reflect.ValueOf(target).Elem()
	for frame, err := range framesOf(op.stream.format, bufio.NewReader(reply.open)) {
		if err != nil {
			return err
		}
		// Where JSON is due, empty data only keeps the connection alive.
		if op.stream.format == asEvents && frame.event != "error" && len(bytes.TrimSpace(frame.data)) == 0 {
			continue
		}
		node := jsonNode(string(frame.data))
		if op.stream.format != asTextEvents {
			node, err = parseJSON(frame.data)
		}
		if op.stream.isServerError(frame.event, node) {
			return c.undecodable(reply, frame.data, errors.New("the server sent an error in mid-stream"))
		}
		if v.SetZero(); err == nil {
			err = c.settle(node, v)
		}
		if err != nil {
			return c.mismatched(reply, frame.data, err)
		}
		c.showJSON(frame.data)
		if !emit(frame) {
			return nil
		}
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	return nil
}

// start gives the first megabyte of a document that came in place of a stream.
func (r *apiReply) start() []byte {
	if label := r.label(); !textualLabelPattern.MatchString(label) || essenceOf(label) == usualMediaTypes[asEvents] {
		return nil
	}
	// What did arrive is of more use than why the rest did not.
	data, _ := io.ReadAll(io.LimitReader(r.open, 1<<20))
	return data
}
