"""The simulated house that the backtest, the demo and the tests all run Spotplan against.

It imports no numpy, so that the demo's house adds none to a Home Assistant that is being measured.
"""
