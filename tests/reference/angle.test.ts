import { ANGLE_CASES } from "./angle-cases.ts";
import { testPublished } from "./published.ts";

testPublished(ANGLE_CASES);
