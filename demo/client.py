"""A small client for Home Assistant's REST and websocket APIs."""

import asyncio
from collections.abc import Awaitable, Callable, Mapping
from typing import Any

import aiohttp

from .errors import DemoError

Json = dict[str, Any]

ENTRIES_API = "/api/config/config_entries"


class Client:
    """Whatever Home Assistant refuses raises DemoError."""

    def __init__(self, session: aiohttp.ClientSession, url: str, token: str) -> None:
        self._session = session
        self.url = url
        self.token = token

    async def request(self, method: str, path: str, body: Json | None = None) -> Any:
        headers = {"Authorization": f"Bearer {self.token}"}
        async with self._session.request(
            method, self.url + path, json=body, headers=headers
        ) as reply:
            if not reply.ok:
                raise DemoError(f"{method} {path}: {reply.status} {await reply.text()}")
            return await (
                reply.json() if reply.content_type == "application/json" else reply.text()
            )

    async def command(self, kind: str, /, **fields: Any) -> Any:
        """Sends one websocket command, and returns its result."""
        async with self._session.ws_connect(f"{self.url}/api/websocket", max_msg_size=0) as socket:
            await socket.receive_json()
            await socket.send_json({"type": "auth", "access_token": self.token})
            if (await socket.receive_json())["type"] != "auth_ok":
                raise DemoError("the access token was refused")
            await socket.send_json({"id": 1, "type": kind, **fields})
            while (reply := await socket.receive_json())["type"] != "result":
                pass
        if not reply["success"]:
            raise DemoError(f"{kind}: {reply['error']['message']}")
        return reply["result"]

    async def call(self, action: str, data: Json | None = None, *, response: bool = False) -> Any:
        domain, service = action.split(".")
        result = await self.command(
            "call_service",
            domain=domain,
            service=service,
            service_data=data or {},
            return_response=response,
        )
        return result.get("response")

    async def states(self) -> dict[str, str]:
        states = await self.request("GET", "/api/states")
        return {each["entity_id"]: each["state"] for each in states}

    async def wait_for(self, entity_id: str, *states: str) -> None:
        async def reached() -> bool:
            return (await self.states()).get(entity_id) in states

        await until(reached, f"{entity_id} to be {' or '.join(states)}")

    async def entries(self, domain: str) -> list[Json]:
        return list(await self.command("config_entries/get", domain=domain))

    async def flow(
        self, handler: str | tuple[str, str], answers: Mapping[str, Json], **start: str
    ) -> Json:
        """Goes through a config flow, or the subentry flow `(entry id, type)`, to its end.

        `answers` are by step id; a menu's is `{"next_step_id": ...}`. As in the browser, a field
        without an answer keeps the value that the form shows. `start` may name the `entry_id` or
        `subentry_id` to reconfigure.
        """
        path = (
            f"{ENTRIES_API}/flow" if isinstance(handler, str) else f"{ENTRIES_API}/subentries/flow"
        )
        step: Json = await self.request("POST", path, {"handler": handler, **start})
        seen = set()
        while step["type"] in ("form", "menu"):
            name = step["step_id"]
            if step.get("errors") or name in seen:
                raise DemoError(f"the form {name} was not accepted: {step.get('errors')}")
            if step["type"] == "menu" and name not in answers:
                raise DemoError(
                    ": ".join([name, *(step["description_placeholders"] or {}).values()])
                )
            seen.add(name)
            fields = step["data_schema"] if step["type"] == "form" else None
            answer = _filled_in(fields or [], answers.get(name, {}))
            step = await self.request("POST", f"{path}/{step['flow_id']}", answer)
        # Reconfiguring always ends in an abort.
        if step["type"] == "abort" and not start:
            raise DemoError(f"the flow {handler} gave up: {step['reason']}")
        return step


def _filled_in(fields: list[Json], answer: Json) -> Json:
    values = dict(answer)
    for field in fields:
        name = field["name"]
        suggested = (field.get("description") or {}).get("suggested_value")
        if field.get("type") == "expandable":
            values[name] = _filled_in(field["schema"], answer.get(name, {}))
        elif suggested is not None:
            values.setdefault(name, suggested)
    return {name: value for name, value in values.items() if value is not None}


async def until[T](probe: Callable[[], Awaitable[T | None]], what: str, seconds: float = 180) -> T:
    """Asks until the answer is true, and returns it."""
    try:
        async with asyncio.timeout(seconds):
            while not (answer := await probe()):  # noqa: ASYNC110 (another process is watched)
                await asyncio.sleep(0.25)
    except TimeoutError:
        raise DemoError(f"waited {seconds:.0f} s in vain for {what}") from None
    return answer
