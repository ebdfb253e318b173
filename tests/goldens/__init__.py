"""What release 0.1 of the core did, recorded to show that restructuring it changes nothing.

These modules import only public names by their released `spotplan.*` paths, and no other test kit.

    pytest tests/goldens
    python -m tests.goldens.show TRACE STEP    # the difference from the release at that step
    python -m tests.goldens.record [NAME ...]  # only for a change of behaviour that is meant
"""
