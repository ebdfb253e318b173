"""Where the released names of the command line, its readers and the formats are now."""

MOVED: dict[str, tuple[str, ...]] = {
    "formats.scenario_reader": ("formats.reader",),
    "formats.scenario_writer": ("formats.writer",),
    "offline.backtest.house": ("offline.backtest.house",),
    "offline.backtest.living": ("offline.backtest.replay", "simulation.market"),
    "offline.backtest.period": ("offline.backtest.period",),
    "offline.backtest.rivals": ("offline.backtest.baselines",),
    "offline.document": ("offline.readers.document",),
    "offline.history_file": ("offline.readers.history",),
    "offline.history_power": ("offline.readers.power",),
    "offline.price_file": ("offline.readers.prices",),
    "offline.price_unit": ("offline.readers.price_unit",),
    "offline.tables": ("offline.readers.tables",),
    "offline.tables.layout": ("offline.readers.tables.layout",),
    "offline.tables.names": ("offline.readers.tables.names",),
    "offline.tables.numbers": ("offline.readers.tables.numbers",),
    "offline.tables.periods": ("offline.readers.tables.periods",),
    "offline.tables.sources": ("offline.readers.tables.sources",),
    "offline.tables.stamps": ("offline.readers.tables.stamps",),
    "offline.tables.table": ("offline.readers.tables.table",),
    "offline.tables.times": ("offline.readers.tables.times",),
    "offline.tabulation": ("offline.report.tabulation",),
    "offline.text": ("offline.text.files", "offline.text.messages"),
}
RENAMED: dict[str, dict[str, str]] = {
    "offline.backtest.house": {"Flows": "HouseFlows"},
    "offline.backtest.living": {"Life": "Replay"},
    "offline.backtest.period": {"Run": "DailyRun"},
    "offline.tables.sources": {"Source": "RowSource"},
    "offline.tables.stamps": {"Clock": "TimeOfDay"},
}
