"""What Spotplan has saved."""
