import type { Subject } from "../../engine/subject.js";
import { clientSettings } from "./settings.js";

export const clientSubject: Subject = { settings: clientSettings, load: () => import("./checks.js") };
