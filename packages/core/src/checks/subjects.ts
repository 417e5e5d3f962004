// One line for each subject. Reports list them in the order of their names.
export { features } from "./features/index.js";
export { packs } from "./packs/index.js";
export { references } from "./references/index.js";
export { workflows } from "./workflows/index.js";
