"""JSON as we write it, whatever the report."""

import json
from json.encoder import encode_basestring
from typing import Any

REPORT_FORMAT = 1
_FLAT = json.JSONEncoder(ensure_ascii=False, allow_nan=False, check_circular=False)


def flat_json(data: Any) -> bytes:
    return _FLAT.encode(data).encode(errors="replace")  # a file's name may not be valid Unicode


def quoted_json(text: str) -> bytes:
    return encode_basestring(text).encode(errors="replace")


def as_json(data: Any) -> bytes:
    return (json.dumps(data, ensure_ascii=False, indent=2, allow_nan=False) + "\n").encode(errors="replace")
