function shipping(grams) {
  return grams > 2000 ? 900 : 400;
}

module.exports = { shipping };
