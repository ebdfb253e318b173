"""The deciding code. It has no clock, no network and no Home Assistant."""
