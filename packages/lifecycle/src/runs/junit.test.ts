import { expect, test } from "vitest";
import { isCalled, readJunit } from "./junit.js";

const results = (xml: string) => readJunit(xml).map(({ name, result }) => `${name} ${result}`);

test("each case has its result, in suites of any depth, whatever the totals say", () => {
  expect(
    results(`\n<?xml version="1.0"?><testsuites failures="0"><testcase name="a &amp; b"/><testsuite><testsuite>
      <testcase name="c"><failure>\u001b[31mred&#x1B;[0m&#27;&#10;</failure></testcase><testcase name="d"><error/></testcase>
      <testcase name="e"><skipped/></testcase><testcase name="f"><system-out><![CDATA[<failure/>]]></system-out></testcase>
    </testsuite></testsuite></testsuites>`),
  ).toEqual(["a & b passed", "c failed", "d failed", "e skipped", "f passed"]);
});

test("a suite without cases counts by its totals, and text that is no XML is an error", () => {
  expect(results('<testsuite tests="3" errors="1" skipped="1"/>')).toEqual([" passed", " failed", " skipped"]);
  expect(() => readJunit("<testsuite><testcase")).toThrow(/line 1/);
});

test.each([
  ["tests.test_pay.TestGuest", "test_pays[visa]", "test_pays", true],
  ["tests.test_pay.TestGuest", "test_pays", "tests/test_pay.py::TestGuest::test_pays", true],
  ["pay.test.ts", "a guest > pays", "pays", true],
  ["pay.test.ts", "a guest > pays", "pay.test.ts > a guest > pays", true],
  ["test", "pays", "Checkout > pays", true],
  ["pay.test.ts", "a guest never pays", "pays", false],
  ["tests.test_pay", "test_pays_twice", "test_pays", false],
  ["tests.test_pay", "test_pays", "test_refund.test_pays", false],
])("%s, %s is called %s: %s", (classname, name, wanted, expected) => {
  const cases = readJunit(`<testsuite name="Checkout"><testcase classname="${classname}" name="${name}"/></testsuite>`);
  expect(cases.map((one) => isCalled(one, wanted))).toEqual([expected]);
});
