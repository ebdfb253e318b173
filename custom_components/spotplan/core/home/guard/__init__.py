"""The fuse guard."""
