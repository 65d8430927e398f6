package checks

import (
	"encoding/json"
	"testing"

	differs "example.test/app/union-tag-differs-by-union"
	first "example.test/app/union-tag-goes-first"
	base "example.test/app/union-untagged-base"
	several "example.test/app/union-value-fits-several"
)

func TestUnsetTagsAreFilledInAndGoFirst(t *testing.T) {
	legs := int64(4)
	one, two := differs.HOneFromA(differs.A{}), differs.HTwoFromA(differs.A{})
	for want, value := range map[string]any{
		`{"$type":"desk","legs":4}`:                first.ThingFromThingDesk(first.ThingDesk{Legs: &legs}),
		`{"one":{"kind":"aa"},"two":{"kind":"A"}}`: differs.H{One: &one, Two: &two},
	} {
		if got, err := json.Marshal(value); string(got) != want {
			t.Errorf("got %s and %v, want %s", got, err, want)
		}
	}
}

func TestADecodedUnionEqualsABuiltOneUnlessItHoldsMore(t *testing.T) {
	built := several.ThingFromPostal(several.Postal{Street: "Elm"})
	for text, isEqual := range map[string]bool{`{"street":"Elm"}`: true, `{"street":"Elm","digits":"1"}`: false} {
		var decoded several.Thing
		if err := json.Unmarshal([]byte(text), &decoded); err != nil || (decoded == built) != isEqual {
			t.Errorf("%s gives %v and %v", text, decoded, err)
		}
	}
}

func TestAnUnlistedTagIsNoKnownVariant(t *testing.T) {
	var thing base.Thing
	err := json.Unmarshal([]byte(`{"$type":"sofa","seats":3}`), &thing)
	if _, isUnknown := thing.Unknown(); err != nil || !isUnknown {
		t.Errorf("got %#v and %v", thing.Value(), err)
	}
}
