import { AGMA_CASES } from "./agma-cases.ts";
import { testPublished } from "./published.ts";

testPublished(AGMA_CASES);
