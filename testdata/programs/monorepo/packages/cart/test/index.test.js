const cart = require('../src');

test('adds up the items', () => {
  expect(cart.total([{ cents: 250, count: 2 }, { cents: 100, count: 1 }])).toBe(600);
});

test('takes off a coupon', () => {
  expect(cart.withCoupon(600, 'HALF')).toBe(300);
});
