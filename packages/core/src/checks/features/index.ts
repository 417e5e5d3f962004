import type { Subject } from "../../engine/subject.js";
import { featureSettings } from "./settings.js";

export const featureSubject: Subject = { settings: featureSettings, load: () => import("./checks.js") };
