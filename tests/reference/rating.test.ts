import { testPublished } from "./published.ts";
import { STANDARD_CASES } from "./rating-standards.ts";
import { THESIS_CASES } from "./rating-theses.ts";

testPublished([...STANDARD_CASES, ...THESIS_CASES]);
