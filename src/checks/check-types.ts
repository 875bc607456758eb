/** Every check, by its ID. IDs are public and never change; titles are only ever shown. */

export type Category =
  | "strength"
  | "running"
  | "form"
  | "fouling"
  | "fit-up"
  | "shaft"
  | "bearing"
  | "joint"
  | "heat"
  | "oil"
  | "drive"
  | "input"
  | "analysis"
  | "reading"
  | "search";

export interface CheckType {
  readonly title: string;
  readonly category: Category;
  /** "size" where a larger part helps, so that sizing may grow one for it. */
  readonly cure: "size" | "other";
}

const of = (title: string, category: Category, cure: CheckType["cure"]): CheckType => ({ title, category, cure });

export const CHECKS = {
  // The strength of teeth, lobes and pins
  pitting: of("Pitting", "strength", "size"),
  bending: of("Bending", "strength", "size"),
  "pitting-at-peak-load": of("Pitting at peak load", "strength", "size"),
  "bending-at-peak-load": of("Bending at peak load", "strength", "size"),
  scuffing: of("Scuffing", "strength", "size"),
  micropitting: of("Micropitting", "strength", "size"),
  "case-depth": of("Case depth", "strength", "size"),
  "tooth-temperature": of("Tooth temperature", "strength", "size"),
  "tooth-deflection": of("Tooth deflection", "strength", "size"),
  "tooth-wear": of("Tooth wear", "strength", "size"),
  "pin-bending": of("Pin bending", "strength", "size"),
  "rim-thickness": of("Rim thickness", "strength", "size"),
  "worm-deflection": of("Worm deflection", "strength", "size"),
  "not-rated": of("Strength not rated", "running", "other"),
  "outside-the-method": of("Outside the method", "running", "other"),
  // How the teeth run
  "face-width-over-cone-distance": of("Face width over cone distance", "running", "other"),
  "spiral-hand": of("Hand of the spiral", "running", "other"),
  "thread-length": of("Thread length", "running", "other"),
  resonance: of("Resonance", "running", "other"),
  "dynamic-factor": of("Dynamic factor", "running", "other"),
  "face-load-factor": of("Face load factor", "running", "other"),
  "crowning-height": of("Crowning height", "running", "other"),
  "helix-correction": of("Helix correction", "running", "other"),
  "face-width-over-pinion-diameter": of("Face width over pinion diameter", "running", "other"),
  "oversized-teeth": of("Oversized teeth", "running", "other"),
  "planet-timing": of("Planet timing", "running", "other"),
  "planets-differ": of("Planets differ", "running", "other"),
  "common-tooth-factor": of("Common tooth factor", "running", "other"),
  "planets-in-phase": of("Planets in phase", "running", "other"),
  // The form of teeth
  undercut: of("Undercut", "form", "other"),
  "tip-thickness": of("Tip thickness", "form", "other"),
  "trimmed-tip": of("Trimmed tip", "form", "other"),
  crowning: of("Crowning", "form", "other"),
  "loose-mesh": of("Loose mesh", "form", "other"),
  "involute-interference": of("Involute interference", "form", "other"),
  "trimming-by-the-shaper": of("Trimming by the shaper", "form", "other"),
  "trimming-on-assembly": of("Trimming on assembly", "form", "other"),
  "room-in-the-ring": of("Room in the ring", "form", "other"),
  neighbours: of("Neighbours", "form", "other"),
  "meshes-agree-on-the-eccentricity": of("Meshes agree on the eccentricity", "form", "other"),
  "undercut-margin": of("Undercut margin", "form", "other"),
  "wall-round-the-holes": of("Wall round the holes", "form", "other"),
  // Teeth that do not turn together
  "contact-ratio": of("Contact ratio", "fouling", "other"),
  backlash: of("Backlash", "fouling", "other"),
  "tip-clearance": of("Tip clearance", "fouling", "other"),
  "tip-interference": of("Tip interference", "fouling", "other"),
  "root-interference": of("Root interference", "fouling", "other"),
  // Whether the parts go together
  clearance: of("Clearance", "fit-up", "size"),
  assembly: of("Assembly", "fit-up", "size"),
  "axial-location": of("Axial location", "fit-up", "size"),
  "room-for-the-journals": of("Room for the journals", "fit-up", "size"),
  "way-in": of("Way in", "fit-up", "other"),
  "screw-access": of("Screw access", "fit-up", "other"),
  "held-in-place": of("Held in place", "fit-up", "other"),
  "rack-clearance": of("Rack clearance", "fit-up", "other"),
  "room-for-plugs": of("Room for plugs", "oil", "other"),
  // The mounting
  "mounting-bolts": of("Mounting bolts", "joint", "other"),
  "torque-arm-lug": of("Torque arm lug", "joint", "other"),
  "motor-size": of("Motor size", "input", "other"),
  "housing-wall": of("Housing wall", "input", "other"),
  "torque-arm-pin": of("Torque arm pin", "joint", "other"),
  // Shafts
  "shaft-yield": of("Shaft yield", "shaft", "size"),
  "shaft-fatigue": of("Shaft fatigue", "shaft", "size"),
  "shaft-deflection": of("Shaft deflection", "shaft", "size"),
  "shaft-twist": of("Shaft twist", "shaft", "size"),
  "slope-at-bearing": of("Slope at bearing", "shaft", "size"),
  "slope-at-gear": of("Slope at gear", "shaft", "size"),
  "critical-speed": of("Critical speed", "shaft", "size"),
  "axle-stress": of("Axle stress", "shaft", "size"),
  "circlip-thrust": of("Circlip thrust", "shaft", "size"),
  "lock-nut-thrust": of("Lock nut thrust", "shaft", "size"),
  "thrusts-add": of("Thrusts add", "shaft", "other"),
  "locating-bearings": of("Locating bearings", "shaft", "other"),
  "size-across-flats": of("Size across flats", "shaft", "other"),
  "one-steel": of("One steel", "shaft", "other"),
  "standard-seat": of("Standard seat", "shaft", "other"),
  "shafts-that-hold-the-herringbone": of("Shafts that hold the herringbone", "shaft", "other"),
  // Bearings
  "bearing-life": of("Bearing life", "bearing", "size"),
  "basic-bearing-life": of("Basic bearing life", "bearing", "size"),
  "bearing-life-with-shocks": of("Bearing life with shocks", "bearing", "size"),
  "bearing-static-safety": of("Bearing static safety", "bearing", "size"),
  "bearing-thrust": of("Bearing thrust", "bearing", "size"),
  "bearing-speed": of("Bearing speed", "bearing", "size"),
  "bearing-bore": of("Bearing bore", "bearing", "size"),
  "bush-pressure": of("Bush pressure", "bearing", "size"),
  "bush-heating": of("Bush heating", "bearing", "size"),
  "thrust-washer-heating": of("Thrust washer heating", "bearing", "size"),
  "bearing-minimum-load": of("Bearing minimum load", "bearing", "other"),
  "bearing-seating": of("Bearing seating", "bearing", "other"),
  "bearing-oil-feed": of("Oil to the bearing", "bearing", "other"),
  // Joints
  "key-pressure": of("Key pressure", "joint", "size"),
  "key-shear": of("Key shear", "joint", "size"),
  "key-at-peak-load": of("Key at peak load", "joint", "size"),
  "key-length": of("Key length", "joint", "size"),
  "standard-key": of("Standard key", "joint", "size"),
  "fit-slip": of("Fit slip", "joint", "size"),
  "fit-at-peak-load": of("Fit at peak load", "joint", "size"),
  "fit-yield": of("Fit yield", "joint", "size"),
  "fitting-temperature": of("Fitting temperature", "joint", "size"),
  "flat-pressure": of("Flat pressure", "joint", "size"),
  "spline-pressure": of("Spline pressure", "joint", "size"),
  "standard-spline": of("Standard spline", "joint", "size"),
  "hollow-shaft-wall": of("Hollow shaft wall", "joint", "size"),
  "shrink-disc-slip": of("Shrink disc slip", "joint", "other"),
  "clamp-slip": of("Clamp slip", "joint", "other"),
  "knurl-shear": of("Knurl shear", "joint", "size"),
  "flange-bolts": of("Flange bolts", "joint", "size"),
  "hub-wall": of("Hub wall", "joint", "size"),
  "flange-slip": of("Flange slip", "joint", "size"),
  "rim-slip": of("Rim slip", "joint", "other"),
  // Heat
  "sump-temperature": of("Sump temperature", "heat", "other"),
  cooling: of("Cooling", "heat", "other"),
  // Oil and seals
  efficiency: of("Efficiency", "oil", "other"),
  "oil-viscosity": of("Oil viscosity", "oil", "other"),
  "oil-thickness": of("Oil thickness", "oil", "other"),
  "splash-lubrication": of("Splash lubrication", "oil", "other"),
  "grease-speed": of("Grease speed", "oil", "other"),
  "dry-running": of("Dry running", "oil", "other"),
  "seal-seat": of("Seal seat", "oil", "other"),
  "labyrinth-above-oil": of("Labyrinth above the oil", "oil", "other"),
  "seal-speed": of("Seal speed", "oil", "other"),
  "seal-temperature": of("Seal temperature", "oil", "other"),
  // Belts, chains and couplings
  "belt-power": of("Belt power", "drive", "other"),
  "belt-speed": of("Belt speed", "drive", "other"),
  "pulley-diameter": of("Pulley diameter", "drive", "other"),
  wrap: of("Wrap", "drive", "other"),
  "output-speed": of("Output speed", "drive", "other"),
  "chain-power": of("Chain power", "drive", "other"),
  "chain-strength": of("Chain strength", "drive", "other"),
  "chain-at-peak-load": of("Chain at peak load", "drive", "other"),
  "chain-speed": of("Chain speed", "drive", "other"),
  "chain-length": of("Chain length", "drive", "other"),
  "chain-slack": of("Chain slack", "drive", "other"),
  "short-centres": of("Short centres", "drive", "other"),
  "sprocket-teeth": of("Sprocket teeth", "drive", "other"),
  "rated-torque": of("Rated torque", "drive", "other"),
  "rated-speed": of("Rated speed", "drive", "other"),
  "slip-torque": of("Slip torque", "drive", "other"),
  // What the design states
  "unused-fields": of("Unused fields", "input", "other"),
  "unused-gear-field": of("Unused field", "input", "other"),
  "unused-factors": of("Unused factors", "input", "other"),
  "given-strength-against-the-catalogue": of("Given strength against the catalogue", "input", "other"),
  // Finite elements and loaded contact
  analysed: of("Analysed", "analysis", "other"),
  "solid-yield": of("Static strength of the solid", "analysis", "other"),
  "root-stress-against-the-rating": of("Root stress against the rating", "analysis", "other"),
  "scuffing-in-loaded-contact": of("Scuffing in loaded contact", "analysis", "other"),
  // Identifying a gear
  "agreement-of-the-readings": of("Agreement of the readings", "reading", "other"),
  readings: of("Readings", "reading", "other"),
  "clear-match": of("Clear match", "reading", "other"),
  "pin-above-the-tips": of("Pin above the tips", "reading", "other"),
  "pin-on-the-involutes": of("Pin on the involutes", "reading", "other"),
  "span-on-the-involutes": of("Span on the involutes", "reading", "other"),
  // The limits of a search
  "envelope-length": of("Envelope length", "search", "size"),
  "envelope-width": of("Envelope width", "search", "size"),
  "envelope-height": of("Envelope height", "search", "size"),
  "room-for-the-parts": of("Room for the parts", "search", "size"),
} satisfies Record<string, CheckType>;

export type CheckId = keyof typeof CHECKS;

/** Those that the assembly plan makes. */
export const isOfPlan = (id: CheckId): boolean => id === "way-in" || id === "screw-access" || id === "held-in-place";
