export interface Plastic {
  readonly name: string;
  /** kg/m³ */
  readonly density: number;
  readonly color: string;
  /** σ_FlimN at 20 °C and 10⁶ cycles, in MPa. */
  readonly rootStrength: number;
  readonly source: string;
}

const PRINTED = "an estimate: about 0.3 of the tensile strength that filament makers give along the layers";

export const PLASTICS = {
  PLA: { name: "PLA", density: 1240, color: "#e8853a", rootStrength: 15, source: PRINTED },
  PETG: { name: "PETG", density: 1270, color: "#3aa6a0", rootStrength: 13, source: PRINTED },
  PA: {
    name: "PA",
    density: 1140,
    color: "#e6e0cf",
    rootStrength: 18,
    source: "an estimate: 0.6 of the 30 MPa that is usual for moulded PA 66",
  },
  POM: {
    name: "POM",
    density: 1410,
    color: "#f2f2f0",
    rootStrength: 21,
    source: "an estimate: 0.6 of the 35 MPa that is usual for moulded POM",
  },
} as const satisfies Record<string, Plastic>;
