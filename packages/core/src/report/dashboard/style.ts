import { Html } from "./html.js";

export const STYLE = new Html(`
:root { color-scheme: light dark; --page: #f4f5f7; --card: #fff; --ink: #1b2027; --soft: #59636f; --rule: #dde1e6;
  --accent: #2f6fdb; --good: #1a7f4b; --bad: #c9333c; --warn: #a86500; }
@media (prefers-color-scheme: dark) { :root { --page: #101317; --card: #191d23; --ink: #e7eaee; --soft: #9aa4b1; --rule: #2d343d;
  --accent: #6ea3ff; --good: #4cc38a; --bad: #ff7b81; --warn: #e9ac4a; } }
* { box-sizing: border-box; }
body { max-width: 72rem; margin: 0 auto; padding: 1.5rem 1rem 3rem; background: var(--page); color: var(--ink);
  font: 15px/1.45 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 1.6rem; } h2 { margin: 0 0 .75rem; font-size: 1.05rem; } p { margin: .5rem 0; }
.soft, .scale, .days, small { color: var(--soft); } small, code { font-size: .82rem; }
.accent { color: var(--accent); } .good { color: var(--good); } .bad, .error { color: var(--bad); } .warn, .warning { color: var(--warn); }
.tiles, main { display: grid; gap: 1rem; margin-top: 1rem; }
.tiles { grid-template-columns: repeat(auto-fit, minmax(9rem, 1fr)); }
main { grid-template-columns: repeat(auto-fit, minmax(min(100%, 26rem), 1fr)); } .wide { grid-column: 1 / -1; }
section, .tile { min-width: 0; padding: 1rem 1.1rem; background: var(--card); border: 1px solid var(--rule); border-radius: 10px; }
.tile b { display: block; font-size: 1.9rem; line-height: 1.15; } b { font-variant-numeric: tabular-nums; }
details { padding: .5rem 0; border-top: 1px solid var(--rule); } summary { cursor: pointer; } summary b { margin-left: .35rem; }
ul { margin: .5rem 0 0; padding: 0; list-style: none; } li + li { margin-top: .45rem; } li small { display: block; }
.chips { display: flex; flex-wrap: wrap; gap: .35rem; }
.chips li { margin: 0; padding: .15rem .6rem; border: 1px solid var(--rule); border-radius: .8rem; font-size: .87rem; } .chips small { display: inline; }
.bars { display: grid; grid-template-columns: fit-content(50%) minmax(3rem, 1fr) auto; gap: .4rem .75rem; align-items: center; font-size: .9rem; margin: .6rem 0; }
.bars b { text-align: right; white-space: nowrap; font-weight: 600; }
.track { height: .55rem; background: var(--rule); border-radius: 1rem; overflow: hidden; } .track i { display: block; height: 100%; background: currentColor; }
.chart { display: grid; grid-template-columns: auto minmax(0, 1fr); gap: .3rem .5rem; font-size: .8rem; }
.scale, .days { display: flex; justify-content: space-between; } .scale { flex-direction: column; text-align: right; margin: -.55em 0; } .days { grid-column: 2; }
svg { width: 100%; height: 9rem; overflow: visible; border-block: 1px solid var(--rule); }
svg * { fill: none; stroke: currentColor; stroke-width: 2; stroke-linejoin: round; stroke-linecap: round; vector-effect: non-scaling-stroke; } svg .dot { stroke-width: 7; }
.legend { display: flex; flex-wrap: wrap; gap: .2rem 1rem; font-size: .87rem; }
.legend i { display: inline-block; width: .65rem; height: .65rem; margin-right: .35rem; border-radius: 50%; background: currentColor; }
`);
