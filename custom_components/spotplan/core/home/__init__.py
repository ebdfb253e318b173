"""The live home: the controller, and the rules for each kind of device."""
