"""Spotplan's files in `.storage`, as a mapping from each one's name to its JSON."""

import json
from collections.abc import MutableMapping


class StoredFiles(MutableMapping):
    def __init__(self, folder):
        self.folder = folder

    def __getitem__(self, key):
        try:
            return json.loads((self.folder / key).read_bytes())
        except FileNotFoundError:
            raise KeyError(key) from None

    def __setitem__(self, key, value):
        self.folder.mkdir(exist_ok=True)
        (self.folder / key).write_text(json.dumps(value))

    def __delitem__(self, key):
        (self.folder / key).unlink()

    def __iter__(self):
        return iter(sorted(path.name for path in self.folder.glob("spotplan.*")))

    def __len__(self):
        return sum(1 for _ in self)
