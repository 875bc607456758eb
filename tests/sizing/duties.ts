import { seeded } from "../support/random.ts";

/** From 10 W to 2 MW and from 1:100 to 500:1, the corners first. Large powers keep their fast shaft slower. */
export function seededDuties(count) {
  const random = seeded(6336);
  const corners = [
    [0.01, 500],
    [2000, 0.01],
    [0.01, 0.01],
    [2000, 500],
  ];
  return Array.from({ length: count }, (_, i) => {
    const drawn = [random.logBetween(0.01, 2000), random.logBetween(0.01, 500)];
    const [power, ratio] = (corners[i] ?? drawn).map((value) => Number(value.toPrecision(3)));
    const fast = random.between(900, power > 200 ? 1800 : 3600);
    const duty = {
      power,
      speed: Number((fast * Math.min(1, ratio)).toPrecision(3)),
      life: random.pick([5000, 20_000, 50_000]),
      applicationFactor: random.pick([1, 1.25, 1.5]),
      reversing: random.chance(0.2),
    };
    return { duty, ratio };
  });
}
