package sdk

import (
	"context"
	"errors"
	"iter"
	"reflect"
	"strconv"
	"strings"
)

// A pagingSpec gives places in a response as lists of keys.
type pagingSpec struct {
	style string
	// What picks the page.
	in, parameter     string
	items, next, id   []string
	hasMore           []string
	total, totalPages []string
	start             int64
	// In place of next: the header that holds it.
	nextHeader string
	// For the later pages of a URL or link, in place of the operation's.
	method string
	// For a caller who starts from the other end: the parameter, and the place of its cursor.
	backward string
	previous []string
	// Whether the walk goes that way.
	isBackward bool
}

// directed gives the rule for a call. With both parameters set, it wants the range between them.
func (p pagingSpec) directed(args *callArguments) pagingSpec {
	if p.backward == "" || args.get(p.in, p.backward) == nil || args.get(p.in, p.parameter) != nil {
		return p
	}
	p.parameter, p.next, p.nextHeader, p.isBackward = p.backward, p.previous, "", true
	// For a cursor, it speaks of the pages after this one.
	if p.style == "cursor" {
		p.hasMore = nil
	}
	return p
}

// paginate starts afresh for each loop, and fetches a page only when the loop gets there.
func paginate[T any](ctx context.Context, core *clientCore, op *operationSpec, params any, opts []RequestOption) iter.Seq2[T, error] {
	return func(yield func(T, error) bool) {
		c, err := core.newCall(ctx, op, params, opts)
		walk := pageWalk{apiCall: c, seen: map[string]bool{}}
		if err == nil {
			walk.paging = op.paging.directed(&c.args)
		}
		for err == nil && !walk.done {
			var items []T
			err = walk.fetch(&items)
			for _, item := range items {
				if !yield(item, nil) {
					return
				}
			}
		}
		if err != nil {
			yield(*new(T), err)
		}
	}
}

type pageWalk struct {
	*apiCall
	paging pagingSpec
	seen   map[string]bool
	count  int64
	done   bool
}

// fetch gets one page and moves on. The page may have items even when moving on fails.
func (w *pageWalk) fetch(items any) error {
	reply, err := w.execute()
	if err != nil {
		return err
	}
	if w.done = w.handOverRaw(reply) || reply.content.format != asJSON || reply.hasNoValue(); w.done {
		return nil
	}
	w.showJSON(reply.data)
	page, err := reply.node()
	if err == nil {
		err = w.decodeItems(reply, page, items)
	}
	if err != nil {
		return w.mismatched(reply, reply.data, err)
	}
	if err := w.advance(reply, page); err != nil {
		return w.undecodable(reply, reply.data, err)
	}
	return nil
}

func (w *pageWalk) decodeItems(reply *apiReply, page jsonNode, items any) (err error) {
	if w.settings.validate != nil || w.settings.transform != nil {
		whole := reflect.New(reflect.TypeOf(reply.content.model).Elem()).Elem()
		if err = w.settle(page, whole); err != nil {
			return err
		}
		if page, err = toNode(whole, 0); err != nil {
			return err
		}
	}
	if err = fromNode(nodeAt(page, w.paging.items...), items); err != nil {
		reflect.ValueOf(items).Elem().SetZero()
	}
	return err
}

func (w *pageWalk) advance(reply *apiReply, page jsonNode) error {
	paging := w.paging
	position := w.args.get(paging.in, paging.parameter)
	next := w.nextPosition(reply, page, position)
	if w.done = next == nil || next == "" || nodeAt(page, paging.hasMore...) == false; w.done {
		return nil
	}
	key, err := nodeText(next)
	if err != nil {
		return err
	}
	if paging.parameter != "" {
		w.args.set(w.op, paging.in, paging.parameter, next)
	} else if w.link = resolveURL(reply.url, key); w.link != nil {
		key = w.link.String()
		w.switchMethod()
	} else {
		return errors.New("the link to the next page is not an HTTP URL")
	}
	if current, err := nodeText(position); err == nil && position != nil {
		w.seen[current] = true
	}
	if w.seen[key] {
		return errors.New("the next page is one that it gave before")
	}
	w.seen[key] = true
	return nil
}

func (w *pageWalk) switchMethod() {
	if method := w.paging.method; method != "" {
		op := *w.op
		op.method, w.info.Method = method, method
		w.op, w.args.content = &op, contentSpec{}
	}
}

// nextPosition gives what picks the next page, or nil after the last.
func (w *pageWalk) nextPosition(reply *apiReply, page, position jsonNode) jsonNode {
	paging := w.paging
	items, _ := nodeAt(page, paging.items...).([]jsonNode)
	w.count += int64(len(items))
	switch {
	case paging.nextHeader != "":
		return reply.Header.Get(paging.nextHeader)
	case paging.style == "cursor" || paging.style == "nextUrl":
		return nodeAt(page, paging.next...)
	case paging.style == "link":
		return nextLink(strings.Join(reply.Header.Values("Link"), ","))
	case len(items) == 0:
		return nil
	case paging.style == "lastId":
		if nodeAt(page, paging.hasMore...) == nil {
			return nil
		}
		if paging.isBackward {
			return nodeAt(items[0], paging.id...)
		}
		return nodeAt(items[len(items)-1], paging.id...)
	}
	next, ok := numberOf(position)
	if !ok {
		next = paging.start
	}
	// Some servers give -1 for a total that they do not know.
	reaches := func(count int64, place []string) bool {
		total, ok := numberOf(nodeAt(page, place...))
		return ok && total >= 0 && count >= total
	}
	if paging.style == "page" {
		if next++; reaches(next-paging.start, paging.totalPages) || reaches(w.count, paging.total) {
			return nil
		}
	} else if next += int64(len(items)); reaches(next-paging.start, paging.total) {
		return nil
	}
	// In a JSON body, it matters whether the number is written as a string.
	if _, isText := position.(string); isText {
		return strconv.FormatInt(next, 10)
	}
	return tagNode(next)
}

// numberOf reads a whole number, which may be written as a string.
func numberOf(node jsonNode) (number int64, ok bool) {
	if entriesOf(node) != nil {
		return 0, false
	}
	text, err := nodeText(node)
	ok = err == nil && setNumber(text, reflect.ValueOf(&number).Elem())
	return number, ok
}
