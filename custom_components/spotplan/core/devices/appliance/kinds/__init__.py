"""One module for each kind of appliance."""
