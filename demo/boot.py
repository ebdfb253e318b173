"""Home Assistant's own entry point, less all that reaches beyond the loopback interface.

`instance.py` runs this file as a script, perhaps under another Python environment, so it imports
nothing of the project. Arguments are Home Assistant's, plus `--online` to let names resolve.
"""

import asyncio
import os
import sys
import threading
from datetime import timedelta
from typing import Any

import aiohttp
from homeassistant import __main__ as entry_point
from homeassistant import bootstrap
from homeassistant.auth.const import GROUP_ID_ADMIN
from homeassistant.components.network import util as network
from homeassistant.core import HomeAssistant
from homeassistant.helpers import aiohttp_client
from homeassistant.util.file import write_utf8_file

CLIENT_ID = "http://127.0.0.1/"
TOKEN_LIFE = timedelta(days=365)
CALLS_OUT = {"analytics", "brands", "marketplace"}

_set_up = bootstrap.async_from_config_dict


class PlainResolver(aiohttp.ThreadedResolver):
    """Home Assistant's own resolver starts multicast DNS."""

    async def real_close(self) -> None:
        await self.close()


class NoResolver(PlainResolver):
    async def resolve(self, host: str, *args: Any, **kwargs: Any) -> Any:
        raise OSError(f"this Home Assistant is offline, and does not look up {host}")


async def set_up_with_owner(config: dict[str, Any], hass: HomeAssistant) -> HomeAssistant | None:
    if hass.config.recovery_mode:
        # It would load the cloud integration, and may listen on every interface.
        print("Refusing to start in recovery mode; the cause is above.", flush=True)
        os._exit(3)
    if result := await _set_up(config, hass):
        token = await owner_token(hass)
        await asyncio.to_thread(write_utf8_file, hass.config.path("token"), token, private=True)
    return result


async def owner_token(hass: HomeAssistant) -> str:
    auth = hass.auth
    owner = await auth.async_get_owner() or await auth.async_create_user(
        "Demo", group_ids=[GROUP_ID_ADMIN]
    )
    kept = [each for each in owner.refresh_tokens.values() if each.client_id == CLIENT_ID]
    if kept:
        return auth.async_create_access_token(kept[0])
    return auth.async_create_access_token(
        await auth.async_create_refresh_token(owner, CLIENT_ID, access_token_expiration=TOKEN_LIFE)
    )


def die_with_launcher() -> None:
    """The launcher holds our input open. If it is killed, no orphan may keep the port."""
    while os.read(0, 1):
        pass
    os._exit(1)


def main() -> int:
    online = "--online" in sys.argv
    if online:
        sys.argv.remove("--online")
    resolver = PlainResolver if online else NoResolver
    threading.Thread(target=die_with_launcher, daemon=True).start()
    bootstrap.DEFAULT_INTEGRATIONS -= CALLS_OUT
    for module, name, replacement in (
        (bootstrap, "async_from_config_dict", set_up_with_owner),
        (aiohttp_client, "_async_make_resolver", lambda hass: resolver()),
        # The original connects a UDP socket to a public address.
        (network, "async_get_source_ip", lambda target_ip: "127.0.0.1"),
    ):
        if not hasattr(module, name):
            sys.exit(f"This Home Assistant has no {module.__name__}.{name} to keep it offline by.")
        setattr(module, name, replacement)
    return entry_point.main()


if __name__ == "__main__":
    sys.exit(main())
