import { BEARING_CASES } from "./elements-bearings.ts";
import { JOINT_AND_OIL_CASES } from "./elements-joints.ts";
import { SHAFT_CASES } from "./elements-shafts.ts";
import { STANDARD_SHAFT_CASES } from "./elements-standards.ts";
import { testPublished } from "./published.ts";

testPublished([...STANDARD_SHAFT_CASES, ...SHAFT_CASES, ...BEARING_CASES, ...JOINT_AND_OIL_CASES]);
