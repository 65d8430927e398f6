// Prints the exported names of the Go package in a folder, as the lines of a surface.
package main

import (
	"fmt"
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

func main() {
	fset := token.NewFileSet()
	var files []*ast.File
	for _, path := range must(filepath.Glob(filepath.Join(os.Args[1], "*.go"))) {
		files = append(files, must(parser.ParseFile(fset, path, nil, 0)))
	}
	config := types.Config{Importer: importer.ForCompiler(fset, "gc", compiled), IgnoreFuncBodies: true}
	scope := must(config.Check("sdk", fset, files, nil)).Scope()
	for _, name := range scope.Names() {
		object := scope.Lookup(name)
		if _, isType := object.(*types.TypeName); isType && object.Exported() {
			printType(name, object.Type())
		} else if object.Exported() {
			fmt.Printf("sdk %s: %s\n", name, spell(object.Type()))
		}
	}
}

// compiled opens a package of the standard library in the build cache.
func compiled(path string) (io.ReadCloser, error) {
	file := must(exec.Command("go", "list", "-export", "-f", "{{.Export}}", path).Output())
	return os.Open(strings.TrimSpace(string(file)))
}

func printType(name string, named types.Type) {
	receiver := types.Type(types.NewPointer(named))
	switch under := named.Underlying().(type) {
	case *types.Struct:
		fmt.Println(name, "is struct")
		if types.Comparable(named) {
			fmt.Println(name, "is comparable")
		}
		for at := range under.NumFields() {
			if field := under.Field(at); field.Exported() {
				fmt.Printf("%s %s: %s\n", name, field.Name(), spell(field.Type()))
			}
		}
	case *types.Interface:
		fmt.Println(name, "is interface")
		receiver = named
		if !isSealed(under) {
			fmt.Println(name, "is implemented by users")
		}
	default:
		fmt.Printf("%s underlying: %s\n", name, spell(under))
	}
	methods, ofValue := types.NewMethodSet(receiver), types.NewMethodSet(named)
	for at := range methods.Len() {
		method := methods.At(at).Obj()
		if !method.Exported() {
			continue
		}
		fmt.Printf("%s %s: %s\n", name, method.Name(), spell(method.Type()))
		if receiver != named && ofValue.Lookup(method.Pkg(), method.Name()) != nil {
			fmt.Println(name, method.Name(), "works on a value")
		}
	}
}

func isSealed(face *types.Interface) bool {
	for at := range face.NumMethods() {
		if !face.Method(at).Exported() {
			return true
		}
	}
	return false
}

// spell leaves out the names of parameters, which callers do not write.
func spell(of types.Type) string {
	switch of := of.(type) {
	case *types.Signature:
		parameters := spellAll(of.Params(), "_: ")
		if last := len(parameters) - 1; of.Variadic() {
			parameters[last] = strings.Replace(parameters[last], "_: []", "_?: ...", 1)
		}
		results := strings.Join(spellAll(of.Results(), ""), ", ")
		return "fn(" + strings.TrimSpace(strings.Join(parameters, ", ")+" => ("+results+")") + ")"
	case *types.Pointer:
		if named, ok := of.Elem().(*types.Named); ok && !named.Obj().Exported() {
			return "internal"
		}
	}
	return types.TypeString(of, func(from *types.Package) string {
		return strings.TrimPrefix(from.Name(), "sdk")
	})
}

func spellAll(list *types.Tuple, prefix string) (spelt []string) {
	for at := range list.Len() {
		spelt = append(spelt, prefix+spell(list.At(at).Type()))
	}
	return spelt
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
