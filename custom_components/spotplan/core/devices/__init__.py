"""The rules of each kind of device, in a folder of its own."""
