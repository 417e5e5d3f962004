// As support/late.cjs. These are large, so they stay apart from what every command loads first.
exports.markdownIt = () => require("markdown-it");
exports.yaml = () => require("./yaml-library.mjs");
