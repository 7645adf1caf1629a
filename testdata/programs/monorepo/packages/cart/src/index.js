function total(items) {
  let sum = 0;
  for (const item of items) {
    if (item.count < 0) {
      throw new RangeError('negative count');
    }
    sum += item.cents * item.count;
  }
  return sum;
}

function withCoupon(cents, coupon) {
  if (coupon === 'HALF') {
    return Math.round(cents / 2);
  }
  return cents;
}

function names(items) {
  return items.map((item) => item.name);
}

module.exports = { total, withCoupon, names };
