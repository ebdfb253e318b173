"""Models of rooms and tanks: what they learn, their zones, and how a zone's plan is followed."""
