const stage = (module, faceWidth, helixAngle, pinion, wheel) => ({
  kind: "parallel",
  module,
  faceWidth,
  helixAngle,
  gears: [{ teeth: pinion, shift: 0.3 }, { teeth: wheel }],
});
export const FOUR_STAGES = {
  duty: { power: 7.5, speed: 1450, applicationFactor: 1.25 },
  stages: [stage(2, 28, 15, 19, 59), stage(3, 40, -12, 19, 56), stage(4, 58, 10, 20, 57), stage(6, 80, -8, 19, 50)],
};
