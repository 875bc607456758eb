/** Letters by the names that symbols use for them. */
export const GREEK: Readonly<Record<string, string>> = {
  alpha: "α",
  beta: "β",
  gamma: "γ",
  delta: "δ",
  eps: "ε",
  zeta: "ζ",
  theta: "θ",
  eta: "η",
  kappa: "κ",
  lambda: "λ",
  mu: "μ",
  nu: "ν",
  rho: "ρ",
  sigma: "σ",
  Sigma: "Σ",
  tau: "τ",
  phi: "φ",
  psi: "ψ",
  omega: "ω",
  xi: "ξ",
  chi: "χ",
  pi: "π",
};

export interface Run {
  readonly text: string;
  readonly subscript?: boolean;
}

const LETTER = new RegExp(`(?<![a-z])(${Object.keys(GREEK).join("|")})(?=rel|[^a-z]|$)`, "g");

/** `sigma_H0` becomes σ with the subscript H0. */
export function notation(text: string): Run[] {
  return text
    .replace(LETTER, (name) => GREEK[name])
    .split(/_([\wα-ω]+)/)
    .map((piece, i) => (i % 2 === 0 ? { text: piece } : { text: piece.replaceAll("_", ","), subscript: true }))
    .filter((run) => run.text !== "");
}
