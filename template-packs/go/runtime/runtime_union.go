package sdk

import (
	"encoding/json"
	"fmt"
	"reflect"
	"slices"
)

// A union holds one of several types. Each of the API's unions embeds it.
type union struct{ value any }

// An unknownVariant is the JSON of a variant that is newer than this SDK.
type unknownVariant string

// Value returns the variant that is set, for a type switch.
// It is a [json.RawMessage] if this SDK does not know the variant, and nil if none is set.
func (u union) Value() any {
	if raw, ok := u.Unknown(); ok {
		return raw
	}
	return u.value
}

// Unknown returns the JSON of a variant that this SDK does not know. It is sent back unchanged.
func (u union) Unknown() (json.RawMessage, bool) {
	if raw, ok := u.value.(unknownVariant); ok {
		return json.RawMessage(raw), true
	}
	return nil, false
}

func (u *union) setVariant(value any) { u.value = value }

type unionValue interface {
	Value() any
	variants() variantSet
}

type unionTarget interface {
	unionValue
	setVariant(value any)
}

type variantSet struct {
	// The key whose value picks the variant, if there is one.
	discriminator string
	list          []variant
}

func (s variantSet) isTagged(node jsonNode) bool {
	tag := nodeAt(node, s.discriminator)
	return s.discriminator != "" && slices.ContainsFunc(s.list, func(v variant) bool { return v.hasTag(tag) })
}

type variant struct {
	// A nil pointer to its type.
	model any
	tags  []any
	// Whether it is the one for a missing or unlisted tag.
	isDefault bool
}

func (v variant) goType() reflect.Type { return reflect.TypeOf(v.model).Elem() }

func (v variant) hasTag(tag jsonNode) bool {
	return slices.ContainsFunc(v.tags, func(own any) bool { return tagNode(own) == tag })
}

func tagNode(tag any) jsonNode {
	switch tag.(type) {
	case string, bool:
		return tag
	}
	return json.Number(fmt.Sprint(tag))
}

// unionNode fills in the tag where the caller has left it unset.
func unionNode(u unionValue, depth int) (jsonNode, error) {
	value, set := u.Value(), u.variants()
	node, err := toNode(reflect.ValueOf(value), depth)
	if holder, ok := u.(interface{ restore(jsonNode) error }); ok && err == nil {
		err = holder.restore(node)
	}
	object, isObject := node.(*jsonObject)
	if err != nil || !isObject {
		return node, err
	}
	tag := object.values[set.discriminator]
	isZero := tag == nil || tag == "" || tag == false || tag == json.Number("0")
	for _, own := range set.list {
		if own.goType() != reflect.TypeOf(value) || len(own.tags) == 0 || own.isDefault && tag == nil {
			continue
		}
		if isZero && !own.hasTag(tag) {
			object.set(set.discriminator, tagNode(own.tags[0]))
		}
	}
	if _, isUnknown := value.(json.RawMessage); !isUnknown && set.discriminator != "" {
		object.putFirst(set.discriminator)
	}
	return object, nil
}

func (d *nodeDecoder) decodeUnion(node jsonNode, target unionTarget) error {
	set := target.variants()
	t, _ := d.pick(node, set)
	if holder, ok := target.(interface{ keep(jsonNode) error }); ok {
		var lost jsonNode
		// A tag names the one variant. Without one, the value may fit others as well.
		if t != nil && !set.isTagged(node) {
			lost = surplusOf(node, t)
		}
		if err := holder.keep(lost); err != nil {
			return err
		}
	}
	if t == nil {
		raw, err := formatJSON(node)
		target.setVariant(unknownVariant(raw))
		return err
	}
	value := reflect.New(t).Elem()
	err := d.decode(node, value)
	target.setVariant(value.Interface())
	return err
}

// pick gives the type of the variant that a value belongs to, or nil.
func (d *nodeDecoder) pick(node jsonNode, set variantSet) (reflect.Type, int) {
	if _, isObject := node.(*jsonObject); !isObject || set.discriminator == "" {
		return d.bestFit(node, set.list)
	}
	tag := nodeAt(node, set.discriminator)
	var tagged, others []variant
	for _, own := range set.list {
		if own.hasTag(tag) {
			tagged = append(tagged, own)
		} else if tag == nil || len(own.tags) == 0 {
			// An unlisted tag is a new variant, however familiar the rest looks.
			others = append(others, own)
		}
	}
	if len(tagged) > 1 {
		if t, score := d.bestFit(node, tagged); t != nil {
			return t, score + scoreConstant
		}
	}
	if len(tagged) > 0 {
		return tagged[0].goType(), scoreConstant
	}
	if at := slices.IndexFunc(set.list, func(own variant) bool { return own.isDefault }); at >= 0 {
		return set.list[at].goType(), 0
	}
	return d.bestFit(node, others)
}

func (d *nodeDecoder) bestFit(node jsonNode, candidates []variant) (best reflect.Type, most int) {
	for _, own := range candidates {
		t := own.goType()
		score, ok := d.strictFit(node, t)
		if ok && (best == nil || score > most) && !knowsNoKey(node, t) && !hasOtherTag(node, t, candidates) {
			best, most = t, score
		}
	}
	return best, most
}

// hasOtherTag reports whether an object differs from a type in a constant that tells it from a rival.
func hasOtherTag(node jsonNode, t reflect.Type, rivals []variant) bool {
	if !isModel(t) {
		return false
	}
	for _, field := range layoutOf(t).fields {
		if tag := nodeAt(node, field.key); field.constant == nil || tag == nil || tag == field.constant {
			continue
		}
		for _, rival := range rivals {
			if !isModel(rival.goType()) {
				continue
			}
			if other := layoutOf(rival.goType()).byKey[field.key].constant; other != nil && other != field.constant {
				return true
			}
		}
	}
	return false
}

// strictFit is like fit, but a union must have a variant for the value.
func (d *nodeDecoder) strictFit(node jsonNode, t reflect.Type) (score int, ok bool) {
	if inner, isUnion := reflect.Zero(t).Interface().(unionValue); isUnion && !isForeign(t) {
		picked, score := d.pick(node, inner.variants())
		return score, picked != nil
	}
	return d.fit(node, t)
}
