import { expect } from "vitest";

/** Asserts on what `read` comes to give, allowing for a slow machine. */
export const soon = (read, message) => expect.poll(read, { timeout: 40_000, message });
