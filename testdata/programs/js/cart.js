function total(items, discount = 0) {
  const sum = items.reduce((soFar, item) => soFar + item.price, 0);
  if (discount > 0 && sum > 10) {
    return sum - discount;
  }
  return sum;
}

function describe(items) {
  return items.length === 1 ? "one item" : `${items.length} items`;
}

total([{ price: 4 }, { price: 9 }], 2);
total([]);
module.exports = { total, describe };
