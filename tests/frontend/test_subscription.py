"""What the card is sent, and when."""

from dataclasses import replace

import pytest
from homeassistant.auth.models import Group
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import CLIENT_ID, MockUser

from custom_components.spotplan.core.plan import Reason
from custom_components.spotplan.frontend import CARD, CARD_URL
from custom_components.spotplan.frontend.timeline import timeline

SLOT_MS = 900_000


class Card:
    """Merges messages as the card does."""

    def __init__(self, socket):
        self.socket, self.feed = socket, {}

    async def subscribe(self, **fields):
        await self.socket.send_json_auto_id({"type": "spotplan/subscribe", **fields})
        return await self.socket.receive_json()

    async def news(self):
        """The messages since the last look."""
        await self.socket.send_json_auto_id({"type": "ping"})
        events = []
        while (message := await self.socket.receive_json())["type"] != "pong":
            events.append(message["event"])
            self.feed |= message["event"]
        return events

    def appliance(self, name):
        return next(each for each in self.feed["appliances"] if each["name"] == name)


@pytest.fixture
async def connect(house, hass, hass_ws_client):
    await house.set_up()

    async def connect(entity_policy=True):
        user = MockUser(groups=[Group(name="Group", policy={"entities": entity_policy})])
        refresh = await hass.auth.async_create_refresh_token(user.add_to_hass(hass), CLIENT_ID)
        return Card(await hass_ws_client(hass, hass.auth.async_create_access_token(refresh)))

    return connect


@pytest.fixture
async def card(connect):
    card = await connect()
    await card.subscribe()
    await card.news()
    return card


async def test_the_timeline_is_the_plan(house, card):
    answer = await house.call("spotplan.get_plan", response=True)
    scenario, plan = answer["scenario"], answer["plan"]
    slots = card.feed["timeline"]["slots"][-144:]
    assert [slot["import_price"] for slot in slots] == pytest.approx(
        scenario["import_price"], abs=1e-5
    )
    assert [slot["grid_w"] for slot in slots] == pytest.approx(plan["grid_w"], abs=1)
    assert [slot["batteries"]["battery"]["mode"] for slot in slots] == plan["batteries"][0]["mode"]
    assert [slot["kind"] for slot in slots].index("estimated") == scenario["known_slots"]
    assert card.appliance("Washer")["entities"]["run_now"] == "button.washer_run_now"


async def test_nothing_is_sent_while_nothing_changes(house, card):
    house.entry.runtime_data.async_update_listeners()
    assert await card.news() == []
    await house.call("switch.turn_off", entity_id="switch.washer_control")
    assert (await card.news())[0].keys() == {"appliances"}


async def test_past_slots_show_what_was_measured(house, connect):
    await house.live(minutes=41)
    card = await connect()
    await card.subscribe()
    await card.news()
    slots = card.feed["timeline"]["slots"]
    past = [slot for slot in slots if slot["kind"] == "measured"]
    assert len(past) >= 2
    assert past[-1]["load_w"] == pytest.approx(house.load_w, abs=5)
    assert [slot["start"] - slots[0]["start"] for slot in slots] == [
        index * SLOT_MS for index in range(len(slots))
    ]


async def test_past_charging_keeps_its_reason(house, connect):
    await house.call("spotplan.override_battery", mode="charge")
    await house.live(minutes=41)
    card = await connect()
    await card.subscribe()
    await card.news()
    past = [slot for slot in card.feed["timeline"]["slots"] if slot["kind"] == "measured"]
    battery = past[-1]["batteries"]["battery"]
    assert battery["mode"] == "charge"
    assert battery["reason"]["key"].startswith("battery_")


@pytest.mark.parametrize(
    ("mode", "flow"), [("charge", "storing"), ("discharge", "supplying"), ("hold", None)]
)
async def test_a_battery_shows_which_way_it_flows(house, card, mode, flow):
    await house.call("spotplan.override_battery", mode=mode, power_w=1000)
    await house.live(minutes=2)
    await card.news()
    assert card.feed["batteries"][0]["flow"] == flow


async def test_it_follows_a_reload_and_a_removal(house, hass, card):
    await house.reload()
    assert [news["state"] for news in await card.news() if "state" in news] == ["starting", "ready"]
    await house.call("spotplan.run_now", entity_id="switch.washer_control")
    await card.news()
    assert card.appliance("Washer")["run_state"] == "running"
    await hass.config_entries.async_remove("home")
    await card.news()
    assert card.feed["state"] == "no_home"


async def test_it_follows_a_renamed_entity(house, hass, card):
    er.async_get(hass).async_update_entity("button.washer_skip", new_entity_id="button.not_today")
    await house.settle()
    await card.news()
    assert card.appliance("Washer")["entities"]["skip"] == "button.not_today"


async def test_an_unknown_home_is_no_home(connect):
    card = await connect()
    await card.subscribe(config_entry_id="elsewhere")
    assert await card.news() == [{"state": "no_home"}]


@pytest.mark.parametrize("fields", [{}, {"config_entry_id": "home"}])
async def test_a_user_who_may_not_read_the_home_gets_nothing(connect, fields):
    card = await connect({"domains": {"light": True}})
    assert (await card.subscribe(**fields))["error"]["code"] == "unauthorized"
    assert await card.news() == []


async def test_a_user_who_may_only_read_gets_no_buttons(connect):
    card = await connect({"all": {"read": True}})
    await card.subscribe()
    await card.news()
    assert set(card.appliance("Washer")["entities"].values()) == {None}
    assert card.feed["batteries"][0]["entity"] is card.feed["home"]["control_entity"] is None


async def test_closing_leaves_no_listener(house, hass, connect):
    listeners = house.entry.runtime_data._listeners
    before = len(listeners)
    card = await connect()
    number = (await card.subscribe())["id"]
    await card.news()
    assert len(listeners) == before + 1
    await card.socket.send_json_auto_id({"type": "unsubscribe_events", "subscription": number})
    await card.socket.receive_json()
    assert len(listeners) == before


async def test_the_card_is_served_once_there_is_a_front_end(house, hass, hass_client):
    await house.set_up()
    assert await async_setup_component(hass, "frontend", {})
    await house.settle()
    (url,) = hass.data["frontend_extra_module_url"].urls
    assert url.startswith(f"{CARD_URL}?v=")
    assert await (await (await hass_client()).get(url)).read() == CARD.read_bytes()


async def test_it_says_which_appliances_have_nothing_to_command(house, card):
    washer = house.entry.subentries["washer"]
    data = {key: each for key, each in washer.data.items() if key != "switch"}
    house.hass.config_entries.async_update_subentry(house.entry, washer, data=data)
    await house.settle()
    await card.news()
    assert [card.appliance(name)["switched"] for name in ("Washer", "Computer")] == [False, True]


async def test_a_run_with_control_off_is_advice_and_is_not_running(house, card):
    await house.call("switch.turn_off", entity_id="switch.washer_control")
    await house.call("button.press", entity_id="button.washer_run_now")
    await card.news()
    washer = card.appliance("Washer")
    (run,) = (each for each in washer["runs"] if each["id"] == washer["present_run"])
    assert (run["state"], run["advice"], washer["advice"]) == ("running", True, True)
    assert washer["running"] is washer["reported_on"] is False


async def test_an_empty_machine_has_no_start(house, card):
    await house.call("button.press", entity_id="button.dishwasher_request")
    await card.news()
    (run,) = card.appliance("Dishwasher")["runs"]
    assert (run["waits_for"], run["periods"]) == ("machine_start", [])


async def test_a_skip_is_announced_and_can_be_undone(house, card):
    before = card.appliance("Washer")
    assert (before["skip_effect"], before["undo_run"]) == ("skips_run", None)
    await house.call("button.press", entity_id=before["entities"]["skip"])
    await card.news()
    assert card.appliance("Washer")["undo_run"] == before["skip_run"]
    await house.call("button.press", entity_id=before["entities"]["undo_skip"])
    await card.news()
    assert card.appliance("Washer")["present_run"] == before["skip_run"]


async def test_a_battery_s_command_is_kept_apart_from_its_meter(house, card):
    house.sensor_faults["sensor.inverter_power"] = lambda _, unit: (0, unit)
    await house.call("spotplan.override_battery", mode="charge")
    await house.live(seconds=20)
    await card.news()
    (battery,) = card.feed["batteries"]
    assert (battery["commanded"], battery["activity"]) == ("charge", "idle")
    assert battery["restriction"]["key"] == "battery_not_following"


async def test_a_battery_with_control_off_is_advice_and_shows_its_test(house, card):
    await house.call("switch.turn_off", entity_id="switch.battery_control")
    await house.live(minutes=2)
    await house.call("button.press", entity_id=card.feed["batteries"][0]["test_entity"])
    await card.news()
    (battery,) = card.feed["batteries"]
    assert battery["driven"] is battery["advice"] is battery["testing"] is True


async def test_a_past_slot_s_reason_has_that_slot_s_price(house, card):
    home = house.entry.runtime_data
    await house.call("spotplan.override_battery", mode="charge")
    await house.live(minutes=41)
    why = Reason(key="battery_charge", text="", values={"price": 9.0, "worth_price": 10.0})
    forced = tuple(replace(period, reason=why) for period in home.data.forced)
    slots = timeline(replace(home.data, forced=forced))["slots"]
    last = [slot for slot in slots if slot["kind"] == "measured"][-1]
    assert last["batteries"]["battery"]["reason"]["values"]["price"] == last["import_price"]
