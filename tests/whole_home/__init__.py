"""Uses a whole home at random, and compares what Spotplan claims with what its devices do."""
