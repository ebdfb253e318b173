"""Names that the launcher and the simulated house share."""

DOMAIN = "demo_house"
# In Home Assistant's folder; the launcher writes it before each start.
PRICES_FILE = "prices.json"
