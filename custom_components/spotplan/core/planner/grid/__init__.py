"""The rules of the connection and of a capacity tariff."""
