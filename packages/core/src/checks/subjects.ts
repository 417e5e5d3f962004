// One line for each subject. Reports list them in the order of their names.
export { referenceSubject } from "./claims/index.js";
export { clientSubject } from "./clients/index.js";
export { featureSubject } from "./features/index.js";
export { packSubject } from "./packs/index.js";
export { specSubject } from "./specs/index.js";
export { workflowSubject } from "./workflows/index.js";
