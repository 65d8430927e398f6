package sdk

import (
	"context"
	"errors"
	"iter"
	"reflect"
	"regexp"
	"slices"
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
}

// paginate starts afresh for each loop, and fetches a page only when the loop gets there.
func paginate[T any](ctx context.Context, core *clientCore, op *operationSpec, params any, opts []RequestOption) iter.Seq2[T, error] {
	return func(yield func(T, error) bool) {
		c, err := core.newCall(ctx, op, params, opts)
		walk := pageWalk{apiCall: c, seen: map[string]bool{}}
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
	seen  map[string]bool
	count int64
	done  bool
}

// fetch gets one page and moves on. The page may have items even when moving on fails.
func (w *pageWalk) fetch(items any) error {
	reply, err := w.execute()
	if err != nil {
		return err
	}
	if w.done = reply.content.format != asJSON; w.done {
		return nil
	}
	page, err := parseJSON(reply.data)
	if err == nil {
		err = w.decodeItems(reply, page, items)
	}
	if err == nil {
		err = w.advance(reply, page)
	}
	if err != nil {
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
	if err = fromNode(nodeAt(page, w.op.paging.items...), items); err != nil {
		reflect.ValueOf(items).Elem().SetZero()
	}
	return err
}

func (w *pageWalk) advance(reply *apiReply, page jsonNode) error {
	paging := w.op.paging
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

// nextPosition gives what picks the next page, or nil after the last.
func (w *pageWalk) nextPosition(reply *apiReply, page, position jsonNode) jsonNode {
	paging := w.op.paging
	items, _ := nodeAt(page, paging.items...).([]jsonNode)
	w.count += int64(len(items))
	switch {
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

// As in RFC 8288, commas and semicolons may also stand within a URL or a quoted value.
var (
	linkPattern          = regexp.MustCompile(`<([^>]*)>((?:"(?:[^"\\]|\\.)*"|[^",])*)`)
	linkParameterPattern = regexp.MustCompile(`([\w*-]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^;\s]*))`)
)

func nextLink(header string) string {
	for _, link := range linkPattern.FindAllStringSubmatch(header, -1) {
		for _, parameter := range linkParameterPattern.FindAllStringSubmatch(strings.ToLower(link[2]), -1) {
			if parameter[1] == "rel" && slices.Contains(strings.Fields(parameter[2]+parameter[3]), "next") {
				return link[1]
			}
		}
	}
	return ""
}
