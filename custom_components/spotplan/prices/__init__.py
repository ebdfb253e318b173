"""Reads prices from the web and from other integrations, and applies the home's tariff."""

from .feed import PriceFeed
from .settings import PRIVATE_KEYS

__all__ = ["PRIVATE_KEYS", "PriceFeed"]
