"""The fields and steps that choose a price source and a tariff."""
