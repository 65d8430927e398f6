"""Module-level functions, against the server in dataframes.test.ts."""

import asyncio
import os
import unittest

import httpx
import sdk

URL = os.environ["BASE_URL"]


class Functions(unittest.TestCase):
    def test_a_sync_default_serves_each_new_loop(self) -> None:
        with sdk.Client(base_url=URL, auth={"bearerAuth": "key"}) as api:
            sdk.set_default_client(api)
            for _ in range(3):
                self.assertEqual(asyncio.run(sdk.aget_caller()), "Bearer key")

    def test_its_own_httpx_client_serves_async_calls(self) -> None:
        with httpx.Client(base_url=URL, headers={"Authorization": "Mine"}) as http:
            sdk.set_default_client(sdk.Client(http_client=http))
            self.assertEqual(asyncio.run(sdk.aget_caller()), "Mine")

    def test_an_async_client_outlasts_a_loop_until_it_is_closed(self) -> None:
        api = sdk.AsyncClient(base_url=URL, auth={"bearerAuth": "own"})
        for _ in range(3):
            self.assertEqual(asyncio.run(sdk.aget_caller(client=api)), "Bearer own")
        asyncio.run(api.aclose())
        with self.assertRaisesRegex(RuntimeError, "closed"):
            asyncio.run(sdk.aget_caller(client=api))

    def test_frames_have_functions_for_the_libraries_chosen(self) -> None:
        with sdk.Client(base_url=URL) as api:
            sdk.set_default_client(api)
            self.assertEqual(sdk.list_items_df(all_pages=True)["id"].tolist(), [1, 2, 3])
            days = asyncio.run(sdk.aget_report_pl(data_path="days"))
        self.assertEqual(len(days), 1)
        self.assertFalse(hasattr(sdk, "get_report_df"))
