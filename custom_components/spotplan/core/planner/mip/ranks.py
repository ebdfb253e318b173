"""The order in which goals are given up, lowest first, and the weights that make plans calm.

A goal's slack is weighted so that 0.005 of it, the search's gap, is too little to notice.
"""

FINAL_LEVEL = (0, 0)
# A zone's mean and final temperature.
WARMTH = (0, 1)
TARGET_LEVEL = (0, 2)
# A minimum on time or a longest pause that began before the plan did.
RHYTHM = (1, 0)
# Above every task: outside its band a thermostat takes its power, whatever is planned.
COMFORT = (3, -1)
RUN_UNDER_WAY = (3, 0)
LINE_LIMIT = (4, 0)


def task(priority: int) -> tuple[int, int]:
    return 2, priority


PER_KW = 10.0
PER_TASK = 100.0
PER_KELVIN_HOUR = 10.0

# The most money that each preference may cost in a whole plan.
EARLY_FINISH = 0.0008
FEW_STARTS = 0.0008
LITTLE_CYCLING = 0.0006
LITTLE_CURTAILMENT = 0.0002
LITTLE_HEATING = 0.0004
