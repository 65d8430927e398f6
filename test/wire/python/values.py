"""From the table's JSON to arguments."""

PLACES = {"path": "path", "query": "query", "headers": "header", "cookies": "cookie"}


def with_files(sdk, value, is_async):
    if isinstance(value, list):
        return [with_files(sdk, item, is_async) for item in value]
    if not isinstance(value, dict):
        return value
    if "$stream" in value:
        chunks = (bytes.fromhex(chunk) for chunk in value["$stream"])
        return slowly(chunks) if is_async else chunks
    if "$bytes" in value:
        content = bytes.fromhex(value["$bytes"])
        is_named = "name" in value
        return (
            sdk.File(content, value["name"], value.get("type")) if is_named else content
        )
    return {key: with_files(sdk, own, is_async) for key, own in value.items()}


async def slowly(chunks):
    for chunk in chunks:
        yield chunk


def options_of(given):
    names = {
        "baseUrl": "base_url",
        "retryUnsafe": "retry_unsafe",
        "extraQuery": "extra_query",
        "extraBody": "extra_body",
    }
    shared = ("headers", "timeout", "retries", "server", "parameters", *names)
    options = {names.get(key, key): given[key] for key in shared if key in given}
    if "timeout" in options:
        options["timeout"] /= 1000
    return options
