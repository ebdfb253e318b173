"""The demo as a user meets it: started by its command, and opened in a real browser."""

import asyncio
import os
import re
import signal
import sys
import threading
from contextlib import asynccontextmanager
from pathlib import Path

import aiohttp
import pytest
from playwright.async_api import async_playwright, expect

from demo.client import Client
from demo.pictures.screen import OFFLINE, find_chromium

ROOT = Path(__file__).parents[2]
MARKUP = "<b>Cooker</b> {name}"
WITHOUT_A_PLAN = """card => {
    card.feed = {...card.feed, timeline: {slots: []}};
    card.performUpdate();
    return [...card.shadowRoot.querySelectorAll("button")].map(each => each.ariaLabel);
}"""

WITH_A_PROBLEM = """async (card, name) => {
    const localize = await card.hass.loadBackendTranslation("issues", "spotplan");
    card.hass = {...card.hass, localize};
    const problems = [{key: "appliance_no_response", placeholders: {name}}];
    card.feed = {...card.feed, home: {...card.feed.home, problems}};
    card.performUpdate();
    return card.shadowRoot.querySelector(".notice p").textContent;
}"""


@pytest.fixture
def chromium():
    path = find_chromium()
    if path is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("there is no Chromium on PATH")
    return path


@pytest.fixture(autouse=True)
def ended_watchers(verify_cleanup):
    """Without pidfds, asyncio watches a process in a thread, which outlives it by a moment."""
    yield
    for thread in threading.enumerate():
        if thread.name.startswith("asyncio-waitpid"):
            thread.join(10)


@asynccontextmanager
async def demo(folder, port, stop_with):
    command = (sys.executable, "-m", "demo", "--dir", folder, "--port", str(port))
    process = await asyncio.create_subprocess_exec(
        *command, cwd=ROOT, stdout=asyncio.subprocess.PIPE
    )
    try:
        said = (await asyncio.wait_for(process.stdout.readuntil(b"ready: "), 400)).decode()
        assert "prices: generated" in said
        url = (await process.stdout.readline()).decode().strip()
        async with aiohttp.ClientSession() as session:
            yield Client(session, url, (folder / "token").read_text())
    finally:
        if process.returncode is None:
            process.send_signal(stop_with)
        await process.communicate()
    assert process.returncode == (-signal.SIGKILL if stop_with == signal.SIGKILL else 0)


@asynccontextmanager
async def browse(chromium, url):
    """Fails on any error in the console, and on any request to another host."""
    async with async_playwright() as playwright:
        browser = await playwright.chromium.launch(executable_path=chromium, args=OFFLINE)
        page = await browser.new_page(viewport={"width": 1300, "height": 1000}, locale="en-GB")
        page.set_default_timeout(90_000)
        faults = []
        page.on("pageerror", faults.append)
        page.on("console", lambda line: line.type == "error" and faults.append(line.text))
        page.on("request", lambda asked: asked.url.startswith(url) or faults.append(asked.url))
        await page.goto(url)
        yield page
        assert faults == []
        await browser.close()


async def rename(client, old, new):
    entry_id = (await client.entries("spotplan"))[0]["entry_id"]
    devices = await client.command("config_entries/subentries/list", entry_id=entry_id)
    subentry_id = next(each["subentry_id"] for each in devices if each["title"] == old)
    await client.command(
        "config_entries/subentries/update", entry_id=entry_id, subentry_id=subentry_id, title=new
    )


async def use_the_card(page, client):
    card = page.locator("spotplan-card")
    await card.locator(".run .bar").first.wait_for()
    await card.get_by_role("button", name="36 h").click()
    assert (await card.locator("path.price.line").bounding_box())["width"] > 100
    await expect(card.locator(".estimate.line")).to_have_attribute("d", re.compile("M"))

    await card.get_by_role("slider").press("ArrowRight")
    await expect(card.get_by_role("tooltip")).to_contain_text("/kWh")

    await expect(card.locator("path.foreseen").last).to_have_attribute("d", re.compile("M"))
    await card.get_by_role("button", name="Details and controls: Heat pump").click()
    await expect(card.locator(".drawer")).to_contain_text("with a plain thermostat")

    await card.get_by_role("button", name="Details and controls: Battery").click()
    # The battery is full or empty at some times of day, and can then not be forced.
    mode = "no_charge" if (await client.states())["sensor.inverter_mode"] == "hold" else "hold"
    await card.get_by_label("Mode").select_option(mode)
    await card.get_by_role("button", name="Override").click()
    await client.wait_for("select.battery_override", mode)
    await client.wait_for("sensor.inverter_mode", mode)
    await card.get_by_role("button", name="Back to the plan").click()
    await client.wait_for("select.battery_override", "none")

    await client.call("switch.turn_off", {"entity_id": "switch.battery_control"})
    notice = card.locator(".notice", has_text="Control of Battery is off")
    await notice.get_by_role("button", name="Turn its control on").click()
    await client.wait_for("switch.battery_control", "on")

    await card.get_by_role("button", name="Details and controls: Dishwasher").click()
    await card.get_by_label("Ready by").select_option("06:30")
    await card.get_by_role("button", name="Set", exact=True).click()
    await client.wait_for("time.dishwasher_ready_by", "06:30:00")

    await rename(client, "Cooker", MARKUP)
    await card.get_by_text(MARKUP, exact=True).wait_for()
    problem = await card.evaluate(WITH_A_PROBLEM, "**Oven**")
    assert problem.startswith("**Oven** does not respond **Oven** has not obeyed")

    # At some times of day the plan has the washer running already.
    if (await client.states())["switch.washer_plug"] == "on":
        await client.call("spotplan.cancel", {"entity_id": "switch.washer_control"})
    await client.wait_for("switch.washer_plug", "off")
    await card.get_by_role("button", name="Run now: Washer").click()
    await client.wait_for("switch.washer_plug", "on")
    await expect(card.locator(".headline")).to_contain_text("Washer", timeout=30_000)

    await page.set_viewport_size({"width": 360, "height": 800})
    await card.locator("ha-card.narrow").wait_for()
    await page.wait_for_function(
        "card => card.scrollWidth <= card.clientWidth", arg=await card.element_handle()
    )

    # What the card is sent while there are no prices. It is drawn in the same step, since the
    # next real message replaces it.
    buttons = await card.evaluate(WITHOUT_A_PLAN)
    assert "Run now: Washer" in buttons


async def arrange_things(page, client):
    card = page.locator("spotplan-card")
    in_force = card.get_by_role("list", name="In force")
    await expect(in_force).to_contain_text("from a calendar")
    await card.get_by_role("button", name="Limit import").click()
    form = card.get_by_role("form", name="Limit import")
    await form.get_by_label("Limit, kW").fill("8.5")
    await form.get_by_role("button", name="Set").click()
    await in_force.get_by_role("button", name="End: Import limited to 8.5").click()
    await expect(in_force).not_to_contain_text("Import limited")

    await card.get_by_role("button", name="Away", exact=True).click()
    form = card.get_by_role("form", name="Away")
    await form.get_by_label("Computer").click()
    await client.wait_for("switch.computer_carry_on", "on")
    await form.get_by_role("button", name="Set").click()
    await client.wait_for("switch.spotplan_away", "on")
    await in_force.get_by_role("button", name="End: Away").click()
    await client.wait_for("switch.spotplan_away", "off")


async def change_your_mind(page, client):
    card = page.locator("spotplan-card")

    def button(name):
        return card.get_by_role("button", name=name, exact=True)

    await button("Details and controls: Battery").click()
    # What is refused slides back.
    await card.get_by_label("Reserve").fill("100")
    await expect(card.get_by_label("Reserve")).to_have_value("10", timeout=30_000)
    await card.get_by_label("Reserve").fill("15")
    await client.wait_for("number.battery_reserve", "15.0")
    await button("Set target").click()
    await card.locator(".drawer").get_by_role("button", name="Take back: 100%").click()
    await button("Set target").wait_for()

    await button("Details and controls: Computer").click()
    await button("Boost").click()
    await client.wait_for("switch.computer_plug", "on")
    await card.locator(".drawer").get_by_role("button", name="End boost").click()
    await button("Add: Quiet hours").click()
    await card.locator(".drawer").get_by_role("button", name="Remove: Quiet from").click()
    await expect(card.locator(".drawer .line")).to_have_count(0, timeout=30_000)
    await button("Details and controls: Computer").click()


async def use_the_editor(page):
    await page.set_viewport_size({"width": 1300, "height": 1000})
    await page.goto(f"{page.url}?edit=1")
    await page.locator("hui-card-edit-mode").first.click(position={"x": 200, "y": 20})
    editor = page.locator("hui-dialog-edit-card")
    await editor.locator("input[type=number]").last.press_sequentially("12", delay=300)
    preview = editor.locator("spotplan-card")
    await preview.get_by_role("button", name="12 h", pressed=True).wait_for()

    await editor.get_by_text("Buttons", exact=True).click()
    await preview.get_by_role("button", name="Details: Battery").click()
    await expect(preview.locator(".drawer")).to_contain_text("Commanded")
    await expect(preview.locator(".drawer button")).to_have_count(0)


async def speak_dutch(page, client):
    await client.command("frontend/set_user_data", key="language", value={"language": "nl"})
    await page.goto(client.url)
    await page.locator("spotplan-card").get_by_role("button", name="Afwezig", exact=True).wait_for()
    offered = await page.evaluate("customCards.find(each => each.name == 'Spotplan').description")
    assert "apparaten" in offered


async def test_the_card_runs_the_demo_house_which_survives_a_kill(
    chromium, tmp_path, socket_enabled
):
    async with demo(tmp_path, 0, signal.SIGKILL) as client, browse(chromium, client.url) as page:
        scenario = (await client.call("spotplan.get_plan", response=True))["scenario"]
        # Learned from the house's history; the plain daily spread has five levels.
        assert len(set(scenario["base_load_w"])) > 20
        await change_your_mind(page, client)
        await arrange_things(page, client)
        await use_the_card(page, client)
        await use_the_editor(page)
        await speak_dutch(page, client)

    port = client.url.rpartition(":")[2]
    async with demo(tmp_path, port, signal.SIGINT) as client:
        states = await client.states()
        assert states["switch.washer_plug"] == states["switch.spotplan_control"] == "on"
        assert states["sensor.washer_run_state"] == "running"
