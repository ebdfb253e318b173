"""What all kinds of appliance share: settings, state, and the handling of runs."""
