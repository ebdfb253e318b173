"""The pages of meters and of the capacity tariff."""
