const { go } = require("@chymyst/core");
const { show } = require("@chymyst/core/seams");
const { semaphore } = require("@chymyst/patterns");

module.exports = { go, show, semaphore };
