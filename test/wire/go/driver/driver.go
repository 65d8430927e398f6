// Package driver plays the wire suite's cases through an SDK's public methods.
package driver

import (
	"context"
	"encoding/json"
	"fmt"
	"net/http"
	"os"
	"reflect"
	"sync"
	"time"

	"example.test/app/sdk"
)

type wireCase struct {
	ID         string
	Client     options
	Concurrent bool
	Calls      []json.RawMessage
}

type call struct {
	Op, Mode, As, ContentType, Field, Route string
	BodyFrom                                *int
	Options                                 options
	Take, Cancel                            int
}

type route struct {
	Group                 []string
	Methods, Alternatives map[string]string
	Fields                []struct {
		Name              string
		Place, MediaTypes []string
	}
	HasResult bool
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func decode[T any](data []byte) (value T) {
	err := json.Unmarshal(data, &value)
	return must(value, err)
}

// Run plays the cases in a file, a dozen at a time.
func Run(path string) {
	job := decode[struct {
		Cases  []wireCase
		Routes map[string]route
	}](must(os.ReadFile(path)))
	var running sync.WaitGroup
	slots := make(chan bool, 12)
	for _, own := range job.Cases {
		slots <- true
		running.Add(1)
		go func() {
			defer running.Done()
			runCase(own, job.Routes)
			<-slots
		}()
	}
	running.Wait()
}

func runCase(own wireCase, routes map[string]route) {
	var log lineLog
	client := sdk.NewClient(own.Client.list(&log)...)
	outcomes := make([]outcome, len(own.Calls))
	var running sync.WaitGroup
	for at, raw := range own.Calls {
		running.Add(1)
		go func() {
			defer running.Done()
			out := perform(client, raw, routes, outcomes)
			out["case"], out["call"], out["log"] = own.ID, at, log.take()
			outcomes[at] = out
			fmt.Printf("%s\n", must(json.Marshal(out)))
		}()
		if !own.Concurrent {
			running.Wait()
		}
	}
	running.Wait()
}

func perform(client *sdk.Client, raw json.RawMessage, routes map[string]route, earlier []outcome) outcome {
	own, given := decode[call](raw), decode[map[string]json.RawMessage](raw)
	switch own.Mode {
	case "request":
		return request(client, own, given["body"])
	case "webhook":
		return deliver(decode[delivery](raw))
	}
	route := routes[own.Op]
	if own.BodyFrom != nil {
		given["body"] = must(json.Marshal(earlier[*own.BodyFrom]["value"]))
	}
	service := reflect.ValueOf(client)
	for _, name := range route.Group {
		service = service.Elem().FieldByName(name)
	}
	name := route.Methods[own.Mode]
	if own.Mode == "stream" {
		name = route.Methods["events"] + route.Methods["items"]
	}
	if own.Mode == "alternative" {
		name = route.Alternatives[own.As]
	}
	opts := own.Options.list(nil)
	var response *http.Response
	if own.Mode == "raw" {
		name, opts = route.Methods["plain"], append(opts, sdk.WithRawResponse(&response))
	}
	if own.Mode == "field" {
		name = route.Methods["withResponse"]
	}
	method := service.MethodByName(name)

	ctx, cancel := context.WithCancel(context.Background())
	if own.Cancel > 0 {
		time.AfterFunc(time.Duration(own.Cancel)*time.Millisecond, cancel)
	}
	// Cancelling sooner would close a connection that the SDK has left open.
	time.AfterFunc(time.Minute, cancel)
	args := []reflect.Value{reflect.ValueOf(ctx)}
	if route.Fields != nil {
		args = append(args, paramsOf(method.Type().In(1), route, own, given))
	}
	results := method.CallSlice(append(args, reflect.ValueOf(opts)))

	out := outcome{}
	if own.Mode == "paginated" || own.Mode == "stream" {
		out.addItems(results[0], own.Take)
	} else if err, failed := results[len(results)-1].Interface().(error); failed {
		out.addError(err)
	} else if own.Mode == "raw" {
		out["status"], out["headers"] = response.StatusCode, flat(response.Header)
		out.addDownload(&sdk.DownloadStream{ReadCloser: response.Body}, 0)
	} else if own.Mode == "field" {
		out["value"] = results[0].Interface().(interface{ JSON() any }).JSON().(map[string]any)[own.Field]
	} else if len(results) > 1 {
		out.addResult(results[0], own, route)
	}
	return out
}
