// Prints the closing line of CI from Vitest's JSON report. A file that fails outside any test counts as one failure.
import { readFileSync } from "node:fs";

const report = JSON.parse(
  readFileSync(process.argv[2], "utf8") || '{ "numPassedTests": 0, "numFailedTests": 1, "testResults": [] }',
);
const brokenFiles = report.testResults.filter(
  (file) => file.status === "failed" && file.assertionResults.every((test) => test.status !== "failed"),
);
console.log(`${report.numPassedTests} passed, ${report.numFailedTests + brokenFiles.length} failed`);
