// Package steps has what the programs share.
package steps

import (
	"fmt"
	"os"
	"reflect"
	"strings"
)

var BaseURL, Secret = os.Args[1], os.Args[2]

// Step makes a call, and prints how it went. The helpers below end it by a panic.
func Step(name string, call func()) {
	defer func() {
		if failure := recover(); failure != nil {
			fmt.Printf("failed %s: %s\n", name, strings.ReplaceAll(fmt.Sprint(failure), "\n", " "))
		} else {
			fmt.Println("ok", name)
		}
	}()
	call()
}

func Check(err error) {
	if err != nil {
		panic(fmt.Sprintf("%T: %v", err, err))
	}
}

func Must[T any](value T, err error) T {
	Check(err)
	return value
}

func Same[T any](actual, expected T) {
	if !reflect.DeepEqual(actual, expected) {
		panic(fmt.Sprintf("got %#v, wanted %#v", actual, expected))
	}
}

// Failed checks that a call's error was of the kind that the caller looked for.
func Failed(found bool, err error) {
	if !found {
		Check(err)
		panic("the call succeeded")
	}
}
