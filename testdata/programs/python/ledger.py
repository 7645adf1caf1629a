"""Keeps the entries of an account."""


class Ledger:
    """A list of amounts."""

    def __init__(self):
        self.entries = []

    def book(self, amount):
        if amount == 0:  # pragma: no cover
            raise ValueError(amount)
        if amount > 0:
            self.entries.append(amount)

    def largest(self):
        def size(entry):
            return abs(entry)

        if not self.entries:
            return None
        return max(self.entries, key=size)

    def __repr__(self):  # pragma: no cover
        return "Ledger"


ledger = Ledger()
for amount in (5, 7):
    ledger.book(amount)
