"""SG Ready's four states, as two contacts and as the options of a select."""

import re
from collections.abc import Sequence

from homeassistant.const import STATE_OFF, STATE_ON

from ...core.devices.belief import meaning
from ...core.devices.heat.dial import BLOCKED, NORMAL, ORDERED_ON, RAISED

CONTACTS = {
    BLOCKED: (STATE_ON, STATE_OFF),
    NORMAL: (STATE_OFF, STATE_OFF),
    RAISED: (STATE_OFF, STATE_ON),
    ORDERED_ON: (STATE_ON, STATE_ON),
}
# The stored key of each state's option.
OPTION_KEYS = {BLOCKED: "sg_blocked", NORMAL: "sg_normal", RAISED: "sg_raised", ORDERED_ON: "sg_on"}
_WORDS = {
    **dict.fromkeys(("block", "blocked", "blocking", "lock", "locked", "sperre"), BLOCKED),
    **dict.fromkeys(("normal", "standard", "normalbetrieb"), NORMAL),
    **dict.fromkeys(("plus", "raised", "recommended", "low price", "einschaltempfehlung"), RAISED),
    **dict.fromkeys(("max", "forced", "ordered", "overcapacity", "anlaufbefehl"), ORDERED_ON),
}


def known_options(options: Sequence[str]) -> dict[str, str]:
    """By stored key, the options whose words or numbers say which state they are."""
    found = {state: option for option in options if (state := meaning(option, _WORDS))}
    # Beside a word for blocked, "off" is SG Ready's being off, and not the pump's.
    if BLOCKED in found and NORMAL not in found and STATE_OFF in options:
        found[NORMAL] = STATE_OFF
    numbered = {float(n[0]): each for each in options if len(n := re.findall(r"\d+", each)) == 1}
    if not found and numbered.keys() == CONTACTS.keys():
        found = numbered
    return {OPTION_KEYS[state]: option for state, option in found.items()}
