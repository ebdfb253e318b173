"""What every rule builds on: the scenario as arrays, and the mixed-integer program's builder."""
