package sdk

import "reflect"

// Ptr returns a pointer to a value, for an optional field.
func Ptr[T any](value T) *T {
	return &value
}

// Nullable is a field that may be absent, null or a value. Its zero value is absent.
type Nullable[T any] struct {
	value   *T
	present bool
}

// NullableOf returns a [Nullable] that holds a value.
func NullableOf[T any](value T) Nullable[T] {
	return Nullable[T]{value: &value, present: true}
}

// Null returns a [Nullable] that is sent as null.
func Null[T any]() Nullable[T] {
	return Nullable[T]{present: true}
}

// Get returns the value, and whether there is one.
func (n Nullable[T]) Get() (value T, ok bool) {
	if n.value == nil {
		return value, false
	}
	return *n.value, true
}

// IsNull reports whether the field is present and null.
func (n Nullable[T]) IsNull() bool { return n.present && n.value == nil }

// IsZero reports whether the field is absent.
func (n Nullable[T]) IsZero() bool { return !n.present }

// MarshalJSON implements [encoding/json.Marshaler].
func (n Nullable[T]) MarshalJSON() ([]byte, error) { return marshalModel(n.value) }

// UnmarshalJSON implements [encoding/json.Unmarshaler].
func (n *Nullable[T]) UnmarshalJSON(data []byte) error { return unmarshalModel(data, n) }

func (n Nullable[T]) pointer() reflect.Value { return reflect.ValueOf(n.value) }

func (n *Nullable[T]) setNull() { n.value, n.present = nil, true }

func (n *Nullable[T]) allocate() reflect.Value {
	n.value, n.present = new(T), true
	return reflect.ValueOf(n.value).Elem()
}

type nullableValue interface{ pointer() reflect.Value }

type nullableTarget interface {
	setNull()
	allocate() reflect.Value
}
