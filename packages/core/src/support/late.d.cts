import type * as Crypto from "node:crypto";
import type Picomatch from "picomatch";

export function crypto(): typeof Crypto;
export function picomatch(): typeof Picomatch;
