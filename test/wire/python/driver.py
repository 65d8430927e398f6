"""Makes the calls of job.json through the sync or the async client, and prints them."""

import asyncio
import importlib
import inspect
import json
import signal
import sys
import threading
import traceback
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

from clients import make_client
from values import options_of

WORKERS = 12
PACK = importlib.import_module(sys.argv[2])
to_wire, variant_of = PACK.to_wire, PACK.variant_of
IS_ASYNC = sys.argv[1] == "async"
JOB = json.loads(Path("job.json").read_text("utf-8"))
PRINTING = threading.Lock()


class Case:
    """Its coroutines never suspend with the sync client, which needs no event loop."""

    def __init__(self, case):
        self.case, self.log, self.results = case, [], {}
        self.routes = JOB["sdks"][case["spec"]]["routes"]
        self.extras = JOB["sdks"][case["spec"]]["extras"]
        self.sdk = importlib.import_module(JOB["sdks"][case["spec"]]["module"])
        self.client = make_client(
            self.sdk, case["client"], self.log, IS_ASYNC, PACK.EXTENSIONS
        )

    async def report(self, index):
        call = self.case["calls"][index]
        outcome = {"case": self.case["id"], "call": index}
        if "cancel" in call:
            cancel_after(call["cancel"] / 1000)
        try:
            await self.make(call, outcome)
        except (Exception, KeyboardInterrupt, asyncio.CancelledError) as error:
            outcome["error"] = self.failure(error, outcome)
        outcome["log"], self.log[:] = self.log[:], []
        with PRINTING:
            print(json.dumps(outcome))

    async def make(self, call, outcome):
        special = {"request": self.request, "webhook": self.verify}
        await special.get(call["mode"], self.operate)(call, outcome)

    async def request(self, call, outcome):
        result = getattr(self.client, self.extras["request"])(
            *call["route"].split(" "),
            body=call.get("body"),
            request_options=options_of(call.get("options", {})),
        )
        outcome["value"] = await result if IS_ASYNC else result

    async def verify(self, call, outcome):
        sdk, body = self.sdk, call["body"].encode() if IS_ASYNC else call["body"]
        options = {"tolerance": call["tolerance"]} if "tolerance" in call else {}
        event = sdk.verify_webhook(body, call["headers"], call["secrets"], **options)
        outcome.update(value=to_wire(sdk, event), variant=variant_of(sdk, event))

    async def operate(self, call, outcome):
        sdk, route = self.sdk, self.routes[call["op"]]
        method, arguments = PACK.method_of(sdk, self.client, route, call, IS_ASYNC)
        if "bodyFrom" in call:
            body = self.results[call["bodyFrom"]]
            arguments.update(PACK.spread(route, body, arguments["request_options"]))
        if call["mode"] == "raw":
            method = partial(getattr(self.client, self.extras["raw"]), method)
        result = method(**arguments)
        result = await result if inspect.isawaitable(result) else result
        if call["mode"] == "raw":
            outcome.update(status=result.status, headers=dict(result.headers))
        else:
            result = PACK.checked(result, call)
        if call["mode"] == "field":
            result = PACK.field_of(result, call["field"])
        if call["mode"] == "withResponse":
            outcome.update(status=result.status, headers=dict(result.headers))
            result = result.data
        self.results[outcome["call"]] = result
        take = call.get("take")
        if call["mode"] in ("paginated", "stream"):
            items = outcome["items"] = []
            await loop(
                result,
                lambda own: items.append(to_wire(sdk, own)) or len(items) == take,
            )
        elif isinstance(result, sdk.Download | sdk.AsyncDownload):
            content = bytearray()
            await loop(result, lambda own: content.extend(own) or len(content) == take)
            named = {"fileName": result.file_name} if result.file_name else {}
            outcome["download"] = {"bytes": content.hex(), **named}
        # Python has one `None` for a body of null and for no body.
        elif result is not None or ("body" in arguments and arguments["body"] is None):
            outcome.update(value=to_wire(sdk, result), variant=variant_of(sdk, result))

    def failure(self, error, outcome):
        sdk = self.sdk
        kinds = {
            sdk.HttpError: "http",
            sdk.ApiConnectionError: "connection",
            sdk.ApiTimeoutError: "timeout",
            sdk.DecodingError: "decoding",
            sdk.InvalidRequestError: "invalidRequest",
            (KeyboardInterrupt, asyncio.CancelledError): "cancelled",
            getattr(sdk, "WebhookSignatureError", ()): "signature",
        }
        kind = next((kinds[own] for own in kinds if isinstance(error, own)), "other")
        message = "".join(traceback.format_exception(error)) + repr(error)
        failure = {"kind": kind, "message": message}
        if kind == "decoding":
            failure["body"] = error.text
        if kind == "http":
            failure.update(
                status=error.status,
                headers=dict(error.headers),
                body=error.text,
                json=error.json,
                serverMessage=error.server_message,
                requestId=error.request_id,
            )
            if isinstance(error, sdk.ClientError | sdk.ServerError):
                failure["side"] = (
                    "client" if isinstance(error, sdk.ClientError) else "server"
                )
            if error.data is not None:
                failure["data"] = to_wire(sdk, error.data)
                outcome["variant"] = variant_of(sdk, error.data)
        return failure


async def loop(source, is_enough):
    if IS_ASYNC:
        async for item in source:
            if is_enough(item):
                break
    else:
        for item in source:
            if is_enough(item):
                break


def cancel_after(seconds):
    if IS_ASYNC:
        asyncio.get_running_loop().call_later(seconds, asyncio.current_task().cancel)
    else:
        main = threading.main_thread().ident
        threading.Timer(seconds, signal.pthread_kill, [main, signal.SIGINT]).start()


def opened(given):
    """Nothing if the client refuses its options, which is then each call's outcome."""
    try:
        return Case(given)
    except TypeError as error:
        refusal = {"error": {"kind": "invalidRequest", "message": str(error)}}
    with PRINTING:
        for index in range(len(given["calls"])):
            print(json.dumps({"case": given["id"], "call": index, **refusal}))
    return None


def run_sync(given):
    if not (case := opened(given)):
        return
    indexes = range(len(given["calls"]))

    def report(index):
        list(case.report(index).__await__())

    with PACK.opened(case.client), ThreadPoolExecutor(WORKERS) as pool:
        list((pool.map if given["concurrent"] else map)(report, indexes))


async def run_async(given, turns):
    async with turns:
        if not (case := opened(given)):
            return
        async with PACK.opened(case.client):
            tasks = []
            for index in range(len(given["calls"])):
                tasks.append(asyncio.create_task(case.report(index)))
                if not given["concurrent"]:
                    await tasks[-1]
            await asyncio.gather(*tasks)


async def main_async():
    turns = asyncio.Semaphore(WORKERS)
    await asyncio.gather(*(run_async(case, turns) for case in JOB["cases"]))


def main_sync():
    # A sync call is cancelled by an interrupt, which only the main thread gets.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    cancelled = [c for c in JOB["cases"] if any("cancel" in own for own in c["calls"])]
    with ThreadPoolExecutor(WORKERS) as pool:
        list(pool.map(run_sync, [c for c in JOB["cases"] if c not in cancelled]))
    for case in cancelled:
        run_sync(case)


# An import would hold up the other cases' timers.
for sdk in JOB["sdks"].values():
    importlib.import_module(sdk["module"])
asyncio.run(main_async()) if IS_ASYNC else main_sync()
