import { STUDY, study } from "../../../../testing/records.js";
import { testRule } from "../../../../testing/rule-tester.js";
import { caseStudyMissingTierTags } from "./case-study-missing-tier-tags.js";

const dated = (body: string) => study(body, "2026-04-21");

testRule(caseStudyMissingTierTags, {
  valid: {
    brackets: dated("42% [T1]"),
    parentheses: dated("42% (T2, counted)"),
    bold: dated("**T3**"),
    "a table cell": dated("| speed | 42 | T1 |"),
    "a tag after a figure in the first column": dated("| 42% [T1] | speed |"),
    "an older study": study("42%", "2026-04-20"),
  },
  invalid: {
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
