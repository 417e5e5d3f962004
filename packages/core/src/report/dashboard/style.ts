import { Html } from "./html.js";

export const STYLE = new Html(`
:root { color-scheme: light dark; --page: #f4f5f7; --card: #fff; --ink: #1b2027; --soft: #59636f; --rule: #dde1e6;
  --accent: #2563c9; --good: #1a7f4b; --bad: #c9333c; --warn: #955900; }
@media (prefers-color-scheme: dark) { :root { --page: #101317; --card: #191d23; --ink: #e7eaee; --soft: #9aa4b1; --rule: #2d343d;
  --accent: #6ea3ff; --good: #4cc38a; --bad: #ff7b81; --warn: #e9ac4a; } }
* { box-sizing: border-box; }
body { max-width: 72rem; margin: 0 auto; padding: 1.5rem 1rem 3rem; background: var(--page); color: var(--ink);
  font: 15px/1.45 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 1.6rem; } h2 { margin: 0; font-size: 1.15rem; } h3 { margin: 0; font-size: 1rem; } p { margin: .25rem 0 .6rem; }
a { color: var(--accent); text-underline-offset: .15em; } :focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
.soft, .scale, .days, small { color: var(--soft); } small { font-size: .85rem; } code { font-size: .85em; } b { font-variant-numeric: tabular-nums; }
.accent { color: var(--accent); } .good { color: var(--good); } .bad, .error { color: var(--bad); } .warn, .warning { color: var(--warn); }
main, .pairs, .queues { display: grid; gap: 1rem; grid-template-columns: minmax(0, 1fr); }
.pairs { grid-template-columns: repeat(auto-fit, minmax(min(100%, 26rem), 1fr)); } .pairs:not(:has(section)) { display: none; }
.queues { grid-template-columns: repeat(auto-fit, minmax(min(100%, 18rem), 1fr)); gap: 1.25rem 2rem; margin-top: .75rem; }
.queues h3 b { margin-right: .2rem; font-size: 1.9rem; line-height: 1.15; }
section { min-width: 0; padding: 1rem 1.1rem; background: var(--card); border: 1px solid var(--rule); border-radius: 10px; }
details, .rows > li { padding: .5rem 0; border-top: 1px solid var(--rule); } summary { min-height: 24px; cursor: pointer; }
details > ul { margin-top: .5rem; } details > .rows { margin-left: 1rem; } .more > .rows { margin-left: 0; }
ul { margin: 0; padding: 0; list-style: none; } li small, summary small { display: block; } summary small { margin-left: 1rem; }
li a { display: inline-block; min-height: 24px; }
.work { display: grid; gap: .1rem 1.5rem; } .work > :first-child a { font-weight: 600; }
@media (min-width: 48rem) { .work { grid-template-columns: minmax(0, 3fr) minmax(0, 2.5fr) minmax(0, 4.5fr); } }
.badge { padding: 0 .5rem; border: 1px solid; border-radius: .8rem; font-size: .8rem; white-space: nowrap; }
.chips { display: flex; flex-wrap: wrap; gap: .35rem 1rem; }
.bars { margin: .75rem 0; } .bars li { display: grid; grid-template-columns: minmax(0, 1fr) auto; gap: .15rem .75rem; margin-top: .7rem; }
.bars b { white-space: nowrap; font-weight: 600; } .bars .track, .bars small { grid-column: 1 / -1; }
.track { height: .4rem; background: var(--rule); border-radius: 1rem; overflow: hidden; } .track i { display: block; height: 100%; background: currentColor; }
.chart { margin: 1rem 0 .5rem; display: grid; grid-template-columns: auto minmax(0, 1fr); gap: .3rem .5rem; font-size: .8rem; }
.scale, .days { display: flex; justify-content: space-between; } .scale { flex-direction: column; text-align: right; margin: -.55em 0; } .days { grid-column: 2; }
svg { width: 100%; height: 9rem; overflow: visible; border-block: 1px solid var(--rule); }
svg * { fill: none; stroke: currentColor; stroke-width: 2; stroke-linejoin: round; stroke-linecap: round; vector-effect: non-scaling-stroke; } svg .dot { stroke-width: 7; }
.legend { display: flex; flex-wrap: wrap; gap: .2rem 1rem; font-size: .87rem; }
.legend i { display: inline-block; width: .65rem; height: .65rem; margin-right: .35rem; border-radius: 50%; background: currentColor; }
`);
