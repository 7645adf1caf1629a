exports.format = function format(cents) {
  if (cents < 0) {
    return `(${format(-cents)})`;
  }
  return (cents / 100).toFixed(2);
};

exports.parse = function parse(text) {
  const amount = Number(text.trim());
  return Math.round(amount * 100);
};

exports.split = function split(cents, ways) {
  const shares = Array(ways).fill(Math.floor(cents / ways));
  shares[0] += cents % ways;
  return shares;
};
