package checks

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/cookiejar"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"example.test/app/flat"
	"example.test/app/sdk"
)

var thing = sdk.SaveThingParams{IDPath: "a", IDQuery: sdk.Ptr("b"), BodyQuery: sdk.Ptr("c")}

func serve(t *testing.T, handle http.HandlerFunc) string {
	server := httptest.NewServer(handle)
	t.Cleanup(server.Close)
	return server.URL
}

func TestTypedError(t *testing.T) {
	api := sdk.NewClient(sdk.WithBaseURL(serve(t, func(w http.ResponseWriter, r *http.Request) {
		w.WriteHeader(http.StatusNotFound)
		fmt.Fprintf(w, `{"message":%q}`, r.RequestURI)
	})))
	var service sdk.LinuxAPI = api.Linux
	_, err := service.SaveThing(context.Background(), thing)
	data, ok := sdk.ErrorDataAs[sdk.Error](fmt.Errorf("wrapped: %w", err))
	if !ok || data.Message != "/things/a?id=b&v=2&body=c" {
		t.Errorf("got %+v from %v", data, err)
	}
	var failure sdk.CallError
	if !errors.As(err, &failure) || failure.Call().ID != "saveThing" {
		t.Errorf("got %v", err)
	}
}

func TestNullIsNoValue(t *testing.T) {
	url := serve(t, func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, "null") })
	_, err := flat.NewEdges(flat.WithBaseURL(url)).SaveThing(context.Background(), flat.SaveThingParams{IDPath: "a"})
	if !errors.As(err, new(*flat.DecodingError)) {
		t.Errorf("got %v", err)
	}
}

func TestMisspelledScheme(t *testing.T) {
	url := serve(t, func(http.ResponseWriter, *http.Request) { t.Error("a request was sent") })
	api := sdk.NewClient(sdk.WithBaseURL(url), sdk.WithAuth("baerer", sdk.Bearer("t")))
	_, err := api.Linux.SaveThing(context.Background(), thing)
	if !errors.As(err, new(*sdk.InvalidRequestError)) || !strings.Contains(err.Error(), "baerer") {
		t.Errorf("got %v", err)
	}
}

func TestFileIsSentAgainFromWhereItStood(t *testing.T) {
	seen := make(chan string, 3)
	api := sdk.NewClient(sdk.WithRetries(1), sdk.WithBaseURL(serve(t, func(w http.ResponseWriter, r *http.Request) {
		if part, head, err := r.FormFile("file"); err == nil && r.ContentLength > 0 {
			content, _ := io.ReadAll(part)
			seen <- head.Filename + " " + string(content)
		}
		w.Header().Set("Retry-After", "0")
		w.WriteHeader(http.StatusTooManyRequests)
	})))
	path := filepath.Join(t.TempDir(), "a.txt")
	written := os.WriteFile(path, []byte("-rest"), 0o600)
	file, err := os.Open(path)
	if err != nil {
		t.Fatal(written, err)
	}
	defer file.Close()
	if _, err := file.Seek(1, io.SeekStart); err != nil {
		t.Fatal(err)
	}
	body := sdk.ReadByteBody{File: sdk.FilePart{Content: file}}
	err = api.Test.ReadByte2(context.Background(), sdk.ReadByteParams{Body: body})
	if len(seen) != 2 || <-seen != "a.txt rest" || <-seen != "a.txt rest" {
		t.Errorf("the file was not sent twice: %v", err)
	}
}

func TestRedirectReplacesCookie(t *testing.T) {
	var seen string
	url := serve(t, func(w http.ResponseWriter, r *http.Request) {
		seen = r.Header.Get("Cookie")
		if next, ok := map[string]string{"": "old", "session=old": "new"}[seen]; ok {
			http.SetCookie(w, &http.Cookie{Name: "session", Value: next, Path: "/"})
			http.Redirect(w, r, "/next", http.StatusSeeOther)
		}
	})
	jar, _ := cookiejar.New(nil)
	api := sdk.NewClient(sdk.WithBaseURL(url), sdk.WithHTTPClient(&http.Client{Jar: jar}))
	_, err := api.Linux.SaveThing(context.Background(), thing)
	if seen != "session=new" {
		t.Errorf("sent %q, and got %v", seen, err)
	}
}
