"""The code behind the SDK's methods and models. It knows nothing about any one API.

`core` and `files` need only the standard library, `modeling` needs pydantic, and
`transport` joins them to httpx.
"""
