"""How the house behaves. Nothing here knows Home Assistant or reads a clock."""
