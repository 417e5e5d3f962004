import type { Subject } from "../../engine/subject.js";
import { packSettings } from "./settings.js";

export const packSubject: Subject = { settings: packSettings, load: () => import("./checks.js") };
