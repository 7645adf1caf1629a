const assert = require('node:assert');
const money = require('../src');

assert.strictEqual(money.format(1250), '12.50');
assert.deepStrictEqual(money.split(100, 3), [34, 33, 33]);
