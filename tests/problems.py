def told(part):
    """The problems of a feed or a link that would open a repair issue."""
    return tuple(each for each in part.problems() if not each.pending)
