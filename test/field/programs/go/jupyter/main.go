package main

import (
	"context"
	"errors"
	"strings"

	"example.test/app/jupyter/sdk"
	. "example.test/app/steps"
)

const draft, final = "notes/mø 1.txt", "notes/final.txt"

func main() {
	ctx := context.Background()
	api := sdk.NewClient(sdk.WithBaseURL(BaseURL), sdk.WithAuth("bearerAuth", sdk.Bearer(Secret)))
	save := func(text string) (*sdk.Contents, error) {
		body := &sdk.PutAPIContentsByPathBody{Type: sdk.Ptr("file"), Format: sdk.Ptr("text"), Content: &text}
		return api.Contents.PutAPIContentsByPath(ctx, sdk.PutAPIContentsByPathParams{Path: draft, Body: body})
	}

	Step("read identity", func() {
		me := Must(api.Identity.GetAPIMe(ctx, sdk.GetAPIMeParams{Permissions: sdk.Ptr(`{"contents":["read"]}`)}))
		Same(me.Permissions["contents"], []string{"read"})
		Same(strings.HasPrefix(*me.Identity.Name, "Anonymous"), true)
	})

	Step("create folder", func() {
		body := &sdk.PutAPIContentsByPathBody{Type: sdk.Ptr("directory")}
		folder := Must(api.Contents.PutAPIContentsByPath(ctx, sdk.PutAPIContentsByPathParams{Path: "notes", Body: body}))
		Same(folder.Type, sdk.ContentsTypeDirectory)
	})

	Step("create file", func() {
		file := Must(save("Mø 苔"))
		Same(file.Path, draft)
		Same(*file.Size, 7)
	})

	Step("read file", func() {
		params := sdk.GetAPIContentsByPathParams{Path: draft, Format: sdk.Ptr(sdk.GetAPIContentsByPathFormatText)}
		Same(Must(api.Contents.GetAPIContentsByPath(ctx, params)).Content, "Mø 苔")
	})

	Step("list folder", func() {
		folder := Must(api.Contents.GetAPIContentsByPath(ctx, sdk.GetAPIContentsByPathParams{Path: "notes"}))
		Same(strings.Contains(folder.Content, "mø 1.txt"), true)
	})

	Step("create checkpoint", func() {
		params := sdk.PostAPIContentsByPathCheckpointsParams{Path: draft}
		Same(Must(api.Contents.PostAPIContentsByPathCheckpoints(ctx, params)).ID, "checkpoint")
	})

	Step("list checkpoints", func() {
		params := sdk.GetAPIContentsByPathCheckpointsParams{Path: draft}
		checkpoints := Must(api.Contents.GetAPIContentsByPathCheckpoints(ctx, params))
		Same(len(checkpoints), 1)
		Same(checkpoints[0].ID, "checkpoint")
	})

	Step("update file", func() {
		Same(*Must(save("Fern")).Size, 4)
	})

	Step("rename file", func() {
		params := sdk.PatchAPIContentsByPathParams{Path: draft, Body: sdk.PatchAPIContentsByPathBody{Path: sdk.Ptr(final)}}
		Same(Must(api.Contents.PatchAPIContentsByPath(ctx, params)).Name, "final.txt")
	})

	Step("delete file", func() {
		params := sdk.DeleteAPIContentsByPathParams{Path: final}
		Same(Must(api.Contents.DeleteAPIContentsByPathWithResponse(ctx, params)).StatusCode, 204)
	})

	Step("missing file", func() {
		_, err := api.Contents.GetAPIContentsByPath(ctx, sdk.GetAPIContentsByPathParams{Path: final})
		var status *sdk.StatusError
		Failed(errors.As(err, &status), err)
		Same(status.StatusCode, 404)
		Same(strings.Contains(string(status.Body), "final.txt"), true)
	})
}
