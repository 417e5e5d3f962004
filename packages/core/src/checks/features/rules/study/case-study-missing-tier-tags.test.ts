import { STUDY, study } from "../../../../testing/records.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { caseStudyMissingTierTags } from "./case-study-missing-tier-tags.js";

const dated = (body: string) => study(body, "2026-04-21");

testRule(caseStudyMissingTierTags, {
  valid: {
    "a figure about tasks": study("It had 12 tasks (T1).", "2026-05-01"),

    brackets: dated("42% [T1]"),
    parentheses: dated("42% (T2, counted)"),
    bold: dated("**T3**"),
    "a table cell": dated("| speed | 42 | T1 |"),
    "a tag after a figure in the first column": dated("| 42% [T1] | speed |"),
  },
  unaffected: {
    "an older study": study("42%", "2026-04-20"),
  },
  invalid: {
    "a task's id in prose": [study("Task T1 came first, then tasks T2 and T3.", "2026-05-01"), "no T1"],
    "a tag in a comment": [study("<!-- Tag figures\n\nwith [T1]. -->", "2026-05-01"), "no T1"],
    "a study in MDX": [
      { "docs/case-studies/a.mdx": "---\ndate: 2026-05-01\n---\nIt took 12 minutes." },
      { file: "docs/case-studies/a.mdx" },
    ],

    "no tag": [dated("42%"), { subject: STUDY }],
    "task ids": [dated("| T1 | build it |\n| **T2** | test it |"), "no T1"],
    "a task id in a table without outer pipes": [dated("Task | What\n--|--\nT1 | build it"), "no T1"],
    "a date after another label": [{ [STUDY]: "1. **Team:** shop · **Date**: 2026-05-01" }, "no T1"],
    "parts of words": [dated("T10, GPT1, T1_DONE"), "no T1"],
    "a date in front matter": [{ [STUDY]: "---\ndate: '2026-04-21'\n---\n" }, "no T1"],
    "a date in a quote": [{ [STUDY]: "> **Generated:** 2026-05-01T10:00:00Z" }, "no T1"],
    "a date in a table": [{ [STUDY]: "| Date | Event |\n\n| Date written | 2026-05-01 |" }, "no T1"],
    "a date that is late in both readings": [study("", "05/06/2026"), "no T1"],
  },
  skipped: {
    "an undated study": [{ [STUDY]: "# Checkout" }, "no date"],
    "a date that is late in one reading": [study("", "04/05/2026"), "ambiguous"],
  },
});
