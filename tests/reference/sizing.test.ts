import { testPublished } from "./published.ts";
import { SIZING_CASES } from "./sizing-cases.ts";

testPublished(SIZING_CASES);
