package main

import (
	"context"
	"encoding/json"
	"fmt"

	"example.test/app/kinto/sdk"
	. "example.test/app/steps"
)

type fields = map[string]any

func main() {
	ctx := context.Background()
	api := sdk.NewClient(sdk.WithBaseURL(BaseURL), sdk.WithAuth("basicAuth", sdk.BasicAuth("ada", Secret)))
	first := sdk.GetRecordParams{BucketID: "shop", CollectionID: "books", ID: "b1"}
	replace := func(etag string, data fields) (*sdk.UpdateRecordResult, error) {
		return api.Records.UpdateRecord(ctx, sdk.UpdateRecordParams{
			BucketID: "shop", CollectionID: "books", ID: "b1", IfMatch: &etag,
			Body: sdk.UpdateRecordBody{Data: data},
		})
	}

	Step("create account", func() {
		anonymous := sdk.NewClient(sdk.WithBaseURL(BaseURL))
		data := sdk.CreateAccountBodyData{Password: Secret, AdditionalProperties: fields{"id": "ada"}}
		params := sdk.CreateAccountParams{Body: sdk.CreateAccountBody{Data: data}}
		account := Must(anonymous.Accounts.CreateAccount(ctx, params))
		Same(account.Status201.Permissions.Write, []string{"account:ada"})
	})

	Step("create bucket", func() {
		data := &sdk.CreateBucketBodyData{AdditionalProperties: fields{"id": "shop"}}
		bucket := Must(api.Buckets.CreateBucket(ctx, sdk.CreateBucketParams{Body: sdk.CreateBucketBody{Data: data}}))
		Same(bucket.Status201.Data.AdditionalProperties["id"], "shop")
	})

	Step("create collection", func() {
		data := &sdk.CreateCollectionBodyData{AdditionalProperties: fields{"id": "books"}}
		params := sdk.CreateCollectionParams{BucketID: "shop", Body: sdk.CreateCollectionBody{Data: data}}
		collection := Must(api.Collections.CreateCollection(ctx, params))
		Same(collection.Status201.Data.AdditionalProperties["id"], "books")
	})

	Step("create records", func() {
		for rank := 1; rank <= 5; rank++ {
			record := Must(api.Records.CreateRecord(ctx, sdk.CreateRecordParams{
				BucketID: "shop", CollectionID: "books",
				Body: sdk.CreateRecordBody{Data: fields{"id": fmt.Sprint("b", rank), "title": "Mø 苔", "rank": rank}},
			}))
			Same[any](record.Status201.Data["rank"], json.Number(fmt.Sprint(rank)))
		}
	})

	Step("read record", func() {
		Same(Must(api.Records.GetRecord(ctx, first)).Data["title"], "Mø 苔")
	})

	Step("list records", func() {
		params := sdk.GetRecordsParams{
			BucketID: "shop", CollectionID: "books", Sort: []string{"title", "-rank"}, Limit: sdk.Ptr[int64](2),
		}
		var ids []any
		for _, record := range Must(api.Records.GetRecords(ctx, params)).Data {
			ids = append(ids, record["id"])
		}
		Same(ids, []any{"b5", "b4"})
	})

	Step("page records", func() {
		params := sdk.GetRecordsParams{
			BucketID: "shop", CollectionID: "books", Sort: []string{"rank"}, Limit: sdk.Ptr[int64](2),
		}
		var ids []any
		for record, err := range api.Records.GetRecordsPaginated(ctx, params) {
			Check(err)
			ids = append(ids, record["id"])
		}
		Same(ids, []any{"b1", "b2", "b3", "b4", "b5"})
	})

	Step("patch record", func() {
		record := Must(api.Records.PatchRecord(ctx, sdk.PatchRecordParams{
			BucketID: "shop", CollectionID: "books", ID: "b1",
			Body: sdk.PatchRecordBody{Data: fields{"title": "Fern"}},
		}))
		Same([]any{record.Data["title"], record.Data["rank"]}, []any{"Fern", json.Number("1")})
	})

	Step("replace record", func() {
		read := Must(api.Records.GetRecordWithResponse(ctx, first))
		data := Must(replace(read.Header.Get("ETag"), fields{"title": "Oak"})).Status200.Data
		Same([]any{data["title"], data["rank"]}, []any{"Oak", nil})
	})

	Step("stale write", func() {
		_, err := replace(`"1"`, fields{})
		stale, ok := sdk.ErrorDataAs[sdk.UpdateRecord412Error](err)
		Failed(ok, err)
		Same(stale.Errno, 114)
	})

	Step("delete record", func() {
		params := sdk.DeleteRecordParams{BucketID: "shop", CollectionID: "books", ID: "b1"}
		Same(Must(api.Records.DeleteRecord(ctx, params)).Data["deleted"], true)
	})

	Step("missing record", func() {
		_, err := api.Records.GetRecord(ctx, first)
		missing, ok := sdk.ErrorDataAs[sdk.GetRecord404Error](err)
		Failed(ok, err)
		Same(missing.Errno, 110)
	})
}
