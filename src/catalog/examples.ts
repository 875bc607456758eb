interface Example {
  /** Its file is public/examples/NAME.json. */
  readonly name: string;
  readonly title: string;
  readonly summary: string;
  /** What our checks found in a published gearbox. */
  readonly found?: string;
  /** The name of its twin, which does the same duty and fails no check. */
  readonly mended?: string;
}

/** The app opens on the first. */
export const EXAMPLES: readonly Example[] = [
  { name: "helical-reducer", title: "Helical reducer", summary: "Two helical stages, 7.5 kW from 1450 to 125 rpm." },
  {
    name: "conveyor-reducer",
    title: "Conveyor reducer",
    summary: "15 kW at 25:1, with an IEC motor flange and a chain pull of 20 kN.",
  },
  {
    name: "metro-reducer",
    title: "Metro axle drive",
    summary: "Two helical stages, 300 kW at 3460 rpm, in both directions.",
    found: "The teeth are oversized and too fast for an oil bath, nothing cools the oil, and keys are overloaded.",
    mended: "metro-reducer-mended",
  },
  {
    name: "wind-increaser",
    title: "Wind turbine increaser",
    summary: "Four folded helical stages, 670 kW from 30 to 1505 rpm.",
    found: "The teeth of every stage are overloaded, nothing locates the gears, and nothing cools the oil.",
    mended: "wind-increaser-mended",
  },
  {
    name: "hub-planetary",
    title: "Racing wheel hub",
    summary: "Three stepped planets, 13:1, 30 N·m at 18,000 rpm.",
    found:
      "The sun pits, the ring's mesh is weak at the root, and a wheel bearing and the ring's bolts are overloaded.",
    mended: "hub-planetary-mended",
  },
  {
    name: "asymmetric-wind",
    title: "Small wind turbine drive",
    summary: "Torque limiter, asymmetric teeth, coupling and a governed variable belt.",
    found: "The soft teeth are far overloaded, and a shaft, the belt and most bearings fall short.",
    mended: "asymmetric-wind-mended",
  },
  {
    name: "eccentric-reducer",
    title: "Eccentric two-ring reducer",
    summary: "436:1 in one stage, from rings three teeth larger than their planet.",
    found: "At the nameplate's torque the teeth, the crank's pilot bearing and the output shaft are too weak.",
    mended: "eccentric-reducer-mended",
  },
  { name: "cycloidal-drive", title: "Cycloidal robot joint", summary: "29:1, with a flange on crossed rollers." },
  {
    name: "servo-gearhead",
    title: "Servo gearhead",
    summary: "Two planetary stages on a NEMA 23 motor, 25:1 and 30 N·m.",
  },
  {
    name: "printed-actuator",
    title: "Printed actuator",
    summary: "A 20:1 cycloidal drive in PLA, for a NEMA 17 stepper.",
  },
  {
    name: "bevel-helical",
    title: "Bevel-helical conveyor drive",
    summary: "11 kW at 28:1 round a corner, on a hollow shaft with a torque arm.",
  },
  { name: "worm-hoist", title: "Worm hoist", summary: "40:1 in one stage, with a bronze rim and a finned housing." },
  { name: "rack-axis", title: "Rack axis", summary: "A planetary gearhead that drives a helical pinion along a rack." },
];

/** The examples, and the twins and variants that open by name but have no card in the gallery. */
export const EXAMPLE_NAMES: readonly string[] = [
  ...EXAMPLES.map(({ name }) => name),
  ...EXAMPLES.flatMap(({ mended }) => mended ?? []),
  "eccentric-reducer-chain",
  "eccentric-reducer-measured",
];
