"""Home Assistant's side of each kind of device, in a folder of its own."""
