import { fileURLToPath } from "node:url";

export const COMMAND = fileURLToPath(new URL("../../bin/gearwright.js", import.meta.url));
