import type { Assembly } from "../../assembly/assembly.ts";

const fastest = new WeakMap<Assembly, number>();

/** The input shaft's rpm at which the fastest gear or shaft turns at `speed`, so that any train starts at a readable pace. */
export function inputSpeed(assembly: Assembly, speed: number): number {
  let ratio = fastest.get(assembly);
  if (ratio === undefined) {
    const turning = assembly.instances.filter(({ part }) => part.role === "gear" || part.role === "shaft");
    ratio = Math.max(1, ...turning.map(({ spin }) => Math.abs(spin?.ratio ?? 0)));
    fastest.set(assembly, ratio);
  }
  return speed / ratio;
}
