"""Has the test fill real ids and credentials into each of schemathesis's requests.

The test listens at NARTHEX_TEST_FIXTURES, and is told each reply's status too.
"""

import os
from typing import Any

import requests
import schemathesis
from schemathesis import Case, HookContext, Response

FIXTURES = os.environ["NARTHEX_TEST_FIXTURES"]


def tell(route: str, case: Case, message: dict[str, Any]) -> requests.Response:
    """Posts a message about the case's operation. If that fails, the case is not sent."""
    operation = case.operation.definition.raw["operationId"]
    reply = requests.post(f"{FIXTURES}/{route}/{operation}", json=message, timeout=60)
    reply.raise_for_status()
    return reply


@schemathesis.hook
def before_call(ctx: HookContext, case: Case, kwargs: dict[str, Any]) -> None:
    components = case.meta.components.items()
    generated = {
        "invalid": [place.value for place, part in components if part.mode.is_negative],
        "path": case.path_parameters,
        "query": case.query,
        "body": case.body if isinstance(case.body, dict) else None,
    }
    filled = tell("fill", case, generated).json()
    case.headers.update(filled["headers"])
    for key, attribute in [("path", "path_parameters"), ("query", "query"), ("body", "body")]:
        if filled[key] != generated[key]:
            setattr(case, attribute, filled[key])


@schemathesis.hook
def after_call(ctx: HookContext, case: Case, response: Response) -> None:
    tell("answered", case, {"status": response.status_code, "text": response.text[:300]})
