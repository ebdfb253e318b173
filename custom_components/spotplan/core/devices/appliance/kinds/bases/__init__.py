"""What the kinds of appliance are built from."""
