// Loaded into each Node process of a command, to note its peak memory in KiB.
"use strict";
process.on("exit", () => {
  require("node:fs").appendFileSync(process.env.BENCH_MEMORY_FILE ?? "", `${process.resourceUsage().maxRSS}\n`);
});
