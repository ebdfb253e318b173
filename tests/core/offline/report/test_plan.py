from html.parser import HTMLParser

from custom_components.spotplan.core.formats import parse_scenario
from custom_components.spotplan.core.offline.report.plan import plan_report
from custom_components.spotplan.core.planner import solve

NAMES = ["<script>x</script>", "$\\frac{$ & 洗濯機", "{{ 7 * 7 }}"]
BATTERY = {"capacity_kwh": 5, "initial_kwh": 1, "charge_w": 2000, "discharge_w": 2000}
TWO_HOURS = {"start": "2026-01-12T12:00:00+02:00", "import_price": [0.3] * 4 + [0.1] * 4}


class Page(HTMLParser):
    def __init__(self, data, name="plan.json"):
        super().__init__()
        self.tags, self.links, self.drawn, self.written = [], [], [], []
        scenario = parse_scenario(data)
        self.feed(plan_report(scenario, solve(scenario, cp_sat=None), name))

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.links += [value for name, value in attributes if name.endswith(("href", "src"))]

    def handle_data(self, text):
        (self.drawn if self.tags[-1:] == ["text"] else self.written).append(text)


def test_all_panels_in_one_file_with_names_as_text():
    tasks = [{"name": name, "power_w": 1000, "minutes": 60} for name in NAMES]
    tasks[0]["minutes"] = 600
    tasks[0]["latest_end"] = "2026-01-12T13:00:00+02:00"
    batteries = [{"name": "_<b>", **BATTERY}, {"name": "Two", **BATTERY}]
    page = Page(TWO_HOURS | {"tasks": tasks, "batteries": batteries}, "<img src=x>.json")

    titles = ["Price per kWh", "Power, kW", "Battery power, kW (+ charge)", "Battery level, kWh"]
    titles += ["Cumulative cost", "Appliances in their windows"]
    assert [text for text in page.drawn if text in titles] == titles
    assert {*NAMES, " _<b>", " not planned"} <= set(page.drawn)
    assert {*NAMES, "Shortfalls", "Plan for <img src=x>.json"} <= set(page.written)
    assert not {"script", "img", "b"} & set(page.tags)
    assert all(link.startswith(("#", "data:")) for link in page.links)


def test_solar_limits_and_estimates_are_drawn_where_they_matter():
    sunny = TWO_HOURS | {
        "export_price": [0.05] * 8,
        "known_slots": 4,
        "base_load_w": [500] * 8,
        "pv_w": [4000] * 4 + [0] * 4,
    }
    limited = Page(sunny | {"grid": {"export_limit_w": 1000, "curtail_pv": True}}).drawn
    assert {"Export", "Estimated", "Base load", "Solar", "Solar uncurtailed"} <= set(limited)
    assert limited.count("Line limit") == 1
    roomy = Page(sunny | {"grid": {"import_limit_w": 17000, "export_limit_w": 17000}}).drawn
    assert not {"Line limit", "Solar uncurtailed"} & set(roomy)


def test_a_home_with_nothing_to_plan_is_drawn_in_its_own_time():
    page = Page(TWO_HOURS)
    assert {"Price per kWh", "12:00", "14:00"} <= set(page.drawn)
    assert "Battery level, kWh" not in page.drawn


def test_a_zone_has_a_panel_and_a_table():
    sizes = {"initial_c": 20, "capacity_kwh_per_k": 1, "max_w": 2000, "min_c": 20, "max_c": 22}
    page = Page(TWO_HOURS | {"zones": [{"name": NAMES[0], "final_c": 22, **sizes}]})
    assert {f"{NAMES[0]}, °C", "Band", "Zones"} <= set(page.drawn)
    assert {f"Zone: {NAMES[0]}", "2000", "22.0"} <= set(page.written)
    assert "script" not in page.tags
