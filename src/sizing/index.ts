export { identifyGear } from "./identify/identify.ts";
export type { Identification, IdentifiedGear } from "./identify/identify.ts";
export type { Readings } from "./identify/readings.ts";
export type { Candidate, Miss } from "./search/finalists.ts";
export type { SizingRequest } from "./search/request.ts";
export { sizeGearbox } from "./search/search.ts";
export type { SearchOptions, Sizing } from "./search/search.ts";
