import unittest

import tax


class TaxTest(unittest.TestCase):
    def test_food_has_the_low_rate(self):
        self.assertEqual(tax.gross(1000, "food"), 1070)
