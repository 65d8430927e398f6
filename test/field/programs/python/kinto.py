from kinto_sdk import BasicAuth, Client, HttpError, NotFoundError
from kinto_sdk.models import (
    CreateAccountBody,
    CreateBucketBody,
    CreateCollectionBody,
    CreateRecordBody,
    GetRecord404Error,
    PatchRecordBody,
    UpdateRecordBody,
    UpdateRecord412Error,
)
from steps import base_url, error_of, same, secret, step

with Client(base_url=base_url) as anonymous, step("create account"):
    account = anonymous.accounts.create_account(
        body=CreateAccountBody.model_validate({"data": {"id": "ada", "password": secret}})
    )
    same(account.permissions and account.permissions.write, ["account:ada"])

with Client(base_url=base_url, auth={"basicAuth": BasicAuth("ada", secret)}) as api:
    with step("create bucket"):
        bucket = api.buckets.create_bucket(
            body=CreateBucketBody.model_validate({"data": {"id": "shop"}})
        )
        assert bucket.data and bucket.data.model_extra
        same(bucket.data.model_extra["id"], "shop")

    with step("create collection"):
        books = api.collections.create_collection(
            bucket_id="shop", body=CreateCollectionBody.model_validate({"data": {"id": "books"}})
        )
        assert books.data and books.data.model_extra
        same(books.data.model_extra["id"], "books")

    with step("create records"):
        for rank in range(1, 6):
            made = api.records.create_record(
                bucket_id="shop",
                collection_id="books",
                body=CreateRecordBody(data={"id": f"b{rank}", "title": "Mø 苔", "rank": rank}),
            )
            same(made.data and made.data["rank"], rank)

    with step("read record"):
        record = api.records.get_record(bucket_id="shop", collection_id="books", id="b1")
        same(record.data and record.data["title"], "Mø 苔")

    with step("list records"):
        page = api.records.get_records(
            bucket_id="shop", collection_id="books", sort=["title", "-rank"], limit=2
        )
        same([item["id"] for item in page.data or []], ["b5", "b4"])

    with step("page records"):
        items = api.records.get_records_paginated(
            bucket_id="shop", collection_id="books", sort=["rank"], limit=2
        )
        same([item["id"] for item in items], ["b1", "b2", "b3", "b4", "b5"])

    with step("patch record"):
        patched = api.records.patch_record(
            bucket_id="shop",
            collection_id="books",
            id="b1",
            body=PatchRecordBody(data={"title": "Fern"}),
        )
        assert patched.data
        same((patched.data["title"], patched.data["rank"]), ("Fern", 1))

    with step("replace record"):
        read = api.records.get_record_with_response(
            bucket_id="shop", collection_id="books", id="b1"
        )
        replaced = api.records.update_record(
            bucket_id="shop",
            collection_id="books",
            id="b1",
            if_match=read.headers["ETag"],
            body=UpdateRecordBody(data={"title": "Oak"}),
        )
        assert replaced.data
        same((replaced.data["title"], replaced.data.get("rank")), ("Oak", None))

    with step("stale write"):
        stale = error_of(
            HttpError,
            lambda: api.records.update_record(
                bucket_id="shop",
                collection_id="books",
                id="b1",
                if_match='"1"',
                body=UpdateRecordBody(data={}),
            ),
        )
        assert isinstance(stale.data, UpdateRecord412Error), stale
        same((stale.status, stale.data.errno), (412, 114))

    with step("delete record"):
        deleted = api.records.delete_record(bucket_id="shop", collection_id="books", id="b1")
        same(deleted.data and deleted.data["deleted"], True)

    with step("missing record"):
        missing = error_of(
            NotFoundError,
            lambda: api.records.get_record(bucket_id="shop", collection_id="books", id="b1"),
        )
        assert isinstance(missing.data, GetRecord404Error), missing
        same(missing.data.errno, 110)
