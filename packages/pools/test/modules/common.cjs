module.exports = Object.fromEntries([["triple", (n) => 3 * n]]);
