package checks

import (
	"encoding/json"
	"math/big"
	"strings"
	"testing"
	"time"

	"example.test/app/mapped"
	"example.test/app/sdk"
)

func encodes(t *testing.T, value any, want string) {
	t.Helper()
	if got, err := json.Marshal(value); err != nil || string(got) != want {
		t.Errorf("got %s, %v; want %s", got, err, want)
	}
}

func decode[T any](t *testing.T, text string) (value T) {
	t.Helper()
	if err := json.Unmarshal([]byte(text), &value); err != nil {
		t.Fatal(err)
	}
	return value
}

func TestNilEmptyAndNull(t *testing.T) {
	encodes(t, sdk.Thing{}, `{"list":[],"maybeList":null,"object":"thing"}`)
	encodes(t, sdk.Thing{MaybeList: []string{}, OptionalList: []string{}, Nick: sdk.Null[string]()},
		`{"list":[],"maybeList":[],"optionalList":[],"object":"thing","nick":null}`)
}

func TestKeysThatTagsCannotHold(t *testing.T) {
	text := `{"a,b":"1","q\"\\":"2","-":"3","":"4","` + "`" + `":"5","url":"6","URL":"7","MarshalJSON":"8"}`
	encodes(t, decode[sdk.Keys](t, text), text)
	encodes(t, decode[sdk.Keys](t, `{"Url":"x"}`), `{}`)
}

func TestRecursion(t *testing.T) {
	encodes(t, sdk.Chicken{Egg: &sdk.Egg{}}, `{"egg":{"chicken":null}}`)
	encodes(t, sdk.Tree{{}, {{}}}, `[[],[[]]]`)
	if n, _ := decode[sdk.Ping](t, `7`).AsInteger(); n != 7 {
		t.Errorf("got %d from unions that hold each other", n)
	}
	loop := &sdk.Chicken{Egg: &sdk.Egg{}}
	loop.Egg.Chicken = loop
	if _, err := json.Marshal(loop); err == nil {
		t.Error("a value that holds itself was encoded")
	}
	// Both variants fit at every level, which takes 2^60 steps unless fits are remembered.
	deep := strings.Repeat(`{"v":1,"name":"a","title":"b","next":`, 60) + "null" + strings.Repeat("}", 60)
	if _, ok := decode[sdk.Doc](t, deep).AsOld(); !ok {
		t.Error("the best match did not win")
	}
}

func TestVariants(t *testing.T) {
	encodes(t, sdk.PetFromDog(sdk.Dog{}), `{"kind":"Dog"}`)
	if old, ok := decode[sdk.Doc](t, `{"v":2,"name":"a"}`).AsOld(); !ok || old.V != 2 {
		t.Errorf("a new constant gave %+v, %v", old, ok)
	}
	for _, text := range []string{`7`, `"2030-01-31T12:00:00Z"`, `"soon"`, `""`, `[1.50]`} {
		encodes(t, decode[sdk.When](t, text), text)
	}
}

func TestScalarsAsServersWriteThem(t *testing.T) {
	want := time.Date(2030, 1, 31, 12, 0, 0, 0, time.UTC)
	for _, text := range []string{"2030-01-31T12:00:00", "2030-01-31 13:00:00.000+0100", "2030-01-31t12:00z"} {
		if got := decode[sdk.Thing](t, `{"at":"`+text+`"}`).At; !got.Equal(want) {
			t.Errorf("%s gave %v", text, got)
		}
	}
	if got := *decode[sdk.Thing](t, `{"count":1e3}`).Count; got != 1000 {
		t.Errorf("1e3 gave %d", got)
	}
	err := json.Unmarshal([]byte(`{"list":["a",1]}`), new(sdk.Thing))
	if err == nil || err.Error() != "at /list/1: a number does not fit string" {
		t.Errorf("got %v", err)
	}
}

func TestMappedTypes(t *testing.T) {
	text := `{"list":[],"maybeList":null,"object":"thing","price":"150c","big":123456789012345678901234567890,"owner":{"a":1}}`
	thing := decode[mapped.Thing](t, text)
	var owner *json.RawMessage = thing.Owner
	if thing.Price.Cents != 150 || thing.Big.Cmp(big.NewInt(1<<62)) <= 0 || owner == nil {
		t.Errorf("got %+v", thing)
	}
	encodes(t, thing, text)
}
