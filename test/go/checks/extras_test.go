package checks

import (
	"context"
	"crypto/hmac"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"testing"
	"time"

	"example.test/app/flat"
	"example.test/app/sdk"
)

// A schema and an operation keep their names against new ones of the SDK.
var _, _ = (*flat.Edges).Request, (*flat.Edges).RequestUnlisted
var _, _ = sdk.WithServer{}, sdk.WithServerOption("live")

func TestConstructorsByTag(t *testing.T) {
	notes := []sdk.Note{sdk.NoteOfSaid("a"), sdk.NoteOfSaid([]string{"b"}), sdk.NoteOfCounted(sdk.Counted{To: "c"})}
	want := `[{"kind":"said","text":"a"},{"kind":"said","text":["b"]},{"kind":"counted","from":"","to":"c"}]`
	if data, err := json.Marshal(notes); string(data) != want {
		t.Errorf("got %s, %v", data, err)
	}
}

func TestSharedFields(t *testing.T) {
	var unknown sdk.Note
	if err := json.Unmarshal([]byte(`{"kind":"new","by":"Al"}`), &unknown); err != nil {
		t.Fatal(err)
	}
	for want, note := range map[string]sdk.Note{
		"said,,false":     sdk.NoteFromSaid(sdk.Said{By: sdk.Null[string]()}),
		"said,Bo,true":    sdk.NoteFromSaid(sdk.Said{By: sdk.NullableOf("Bo")}),
		"counted,,false":  sdk.NoteOfCounted(sdk.Counted{}),
		"counted,Cy,true": sdk.NoteOfCounted(sdk.Counted{By: sdk.Ptr("Cy")}),
		"new,Al,true":     unknown,
		",,false":         {},
	} {
		by, ok := note.GetBy()
		if got := fmt.Sprintf("%s,%s,%v", note.GetKind(), by, ok); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestRawStream(t *testing.T) {
	const line = `{"kind":"said","text":"a","wings":2}`
	api := sdk.NewClient(sdk.WithBaseURL(serve(t, func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "application/jsonl")
		fmt.Fprint(w, line)
	})))
	params := sdk.AddNoteParams{Body: sdk.NoteOfSaid("a")}
	var item json.RawMessage
	for range api.Test.AddNote(context.Background(), params, sdk.WithRawJSON(&item)) {
	}
	var response *http.Response
	for note, err := range api.Test.AddNote(context.Background(), params, sdk.WithRawResponse(&response)) {
		t.Fatal(note, err)
	}
	defer response.Body.Close()
	if whole, err := io.ReadAll(response.Body); string(whole) != line || string(item) != line {
		t.Errorf("got %s and %s, %v", whole, item, err)
	}
}

func TestRequestTakesAnyType(t *testing.T) {
	api := sdk.NewClient(sdk.WithBaseURL(serve(t, func(w http.ResponseWriter, r *http.Request) {
		io.Copy(w, r.Body)
	})))
	var own struct{ Wings uint8 }
	var counts map[string]int
	var model *sdk.Said
	for _, result := range []any{&own, &counts, &model, nil} {
		if err := api.Request(context.Background(), "put", "a", map[string]int{"wings": 2}, result); err != nil {
			t.Errorf("%T: %v", result, err)
		}
	}
	if own.Wings != 2 || counts["wings"] != 2 || model == nil {
		t.Errorf("got %v, %v, %v", own, counts, model)
	}
	for _, err := range []error{
		api.Request(context.Background(), "PUT", "a", nil, own),
		api.Request(context.Background(), "GET", "a", 1, nil),
		api.Request(context.Background(), "GET", "a", nil, nil, sdk.WithParameter("lost", "")),
	} {
		if !errors.As(err, new(*sdk.InvalidRequestError)) {
			t.Errorf("got %v", err)
		}
	}
}

func TestFreshWebhook(t *testing.T) {
	now, mac := time.Now().Unix(), hmac.New(sha256.New, []byte("key"))
	fmt.Fprintf(mac, "%d.{}", now)
	header := http.Header{"Stripe-Signature": {fmt.Sprintf("t=%d,v1=%x", now, mac.Sum(nil))}}
	if event, err := sdk.VerifyWebhook([]byte("{}"), header, "key"); event == nil {
		t.Error(err)
	}
}
