// js-yaml's ES module lacks the slow spread helpers of its CommonJS build, which a `require` of the package would get.
export { CORE_SCHEMA, EVENT_ID, floatJsonTag, loadAll, mergeTag, parseEvents, YAMLException } from "js-yaml";
