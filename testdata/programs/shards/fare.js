exports.free = () => 0;
exports.half = (price) => price / 2; exports.twice = (price) => price * 2;
exports.round = (price) => Math.ceil(price);
exports.fare = function fare(stops, age = 30, peak = false) {
  const price = stops > 4 ? 3 : stops > 2 ? 2 : age > 64 ? 0 : 1;
  if (age < 6 || peak) return 0;
  return age < 18 ? exports.round(price) : exports.twice(price);
};
