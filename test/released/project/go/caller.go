package app

import (
	"context"
	"errors"
	"strings"

	"example.test/app/sdk"
)

type fakeHealth struct{}

func (fakeHealth) Ping(context.Context, ...sdk.RequestOption) error { return nil }

func (fakeHealth) PingWithResponse(context.Context, ...sdk.RequestOption) (*sdk.TypedResponse[struct{}], error) {
	return &sdk.TypedResponse[struct{}]{StatusCode: 204}, nil
}

var _ sdk.HealthAPI = fakeHealth{}

// Keys of a map must be comparable.
var seen = map[sdk.GetBookParams]map[sdk.Problem]bool{}

func Run(ctx context.Context) ([]string, error) {
	client := sdk.NewClient(sdk.WithBaseURL("http://localhost:8080"), sdk.WithRetries(0))
	var books sdk.BooksAPI = client.Books
	var titles []string
	var refused *sdk.StatusError
	if _, err := books.GetBook(ctx, sdk.GetBookParams{ID: 1}); errors.As(err, &refused) {
		titles = append(titles, string(refused.Body))
	}
	for book, err := range books.ListBooksPaginated(ctx, sdk.ListBooksParams{Genre: sdk.Ptr(sdk.GenreNature)}) {
		if err != nil {
			return nil, err
		}
		titles = append(titles, book.Title)
	}
	input := sdk.BookInput{Title: "Moss", Subtitle: sdk.Null[string](), Price: sdk.Ptr(sdk.PriceFromNumber(3))}
	if added, err := books.AddBook(ctx, sdk.AddBookParams{Body: input}); err == nil {
		titles = append(titles, added.Status202...)
	}
	if _, err := books.ChangeBook(ctx, sdk.ChangeBookParams{IDPath: 1, Authorization: "token"}); err != nil {
		return nil, err
	}
	file := sdk.FilePart{Name: "moss.txt", Content: strings.NewReader("text")}
	name, err := client.Files.Upload(ctx, sdk.UploadParams{Body: sdk.UploadBody{File: file}})
	return append(titles, name), err
}
