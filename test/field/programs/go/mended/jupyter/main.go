package main

import (
	"context"
	"strings"

	"example.test/app/jupyter/sdk"
	. "example.test/app/steps"
)

func main() {
	ctx := context.Background()
	api := sdk.NewClient(sdk.WithBaseURL(BaseURL), sdk.WithAuth("bearerAuth", sdk.Bearer(Secret)))
	save := func(path string, body sdk.PutAPIContentsByPathBody) *sdk.Contents {
		return Must(api.Contents.PutAPIContentsByPath(ctx, sdk.PutAPIContentsByPathParams{Path: path, Body: &body}))
	}

	Step("read identity", func() {
		me := Must(api.Identity.GetAPIMe(ctx, sdk.GetAPIMeParams{}))
		Same(strings.HasPrefix(*me.Identity.Name, "Anonymous"), true)
	})

	Step("create folder", func() {
		Same(save("notes", sdk.PutAPIContentsByPathBody{Type: sdk.Ptr("directory")}).Size.IsNull(), true)
	})

	Step("list folder", func() {
		save("notes/a.txt", sdk.PutAPIContentsByPathBody{Type: sdk.Ptr("file"), Format: sdk.Ptr("text"), Content: sdk.Ptr("Fern")})
		folder := Must(api.Contents.GetAPIContentsByPath(ctx, sdk.GetAPIContentsByPathParams{Path: "notes"}))
		files, _ := folder.Content.AsContentsList()
		Same(files[0].Name, "a.txt")
	})
}
