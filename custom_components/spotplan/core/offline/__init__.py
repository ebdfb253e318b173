"""The command line: file readers, the backtest and reports."""
