import { choice, group } from "../../inputs/fields.ts";

export const [OWN_METHOD, BOTH_METHODS] = ["the design's method", "ISO and AGMA side by side"] as const;

export const reportSchema = group(
  {
    rating: choice([OWN_METHOD, BOTH_METHODS], {
      title: "Teeth rated by",
      description: "The verdict is that of the design's method either way.",
    }).default(OWN_METHOD),
  },
  { title: "Report", description: "The calculation report." },
);
