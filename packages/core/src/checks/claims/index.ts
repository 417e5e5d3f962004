import type { Subject } from "../../engine/subject.js";
import { referenceSettings } from "./settings.js";

export const referenceSubject: Subject = { settings: referenceSettings, load: () => import("./checks.js") };
