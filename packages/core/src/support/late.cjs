// What takes longer to load than many runs take to finish. A `require` in a function is the only import that a bundle
// evaluates both late and synchronously.
exports.crypto = () => require("node:crypto");
exports.picomatch = () => require("picomatch/posix");
