import type { Shape } from "../shapes/shape.ts";
import { writeAssembly, type StepAssembly } from "../step/assembly.ts";
import { bodiesOf } from "./bodies.ts";
import type { Kernel } from "./kernel.ts";

/** An assembly of shapes as STEP. `onPart` is told before each part is built. Extrusions need no `kernel`. */
export function stepFile(
  kernel: Kernel | undefined,
  assembly: StepAssembly<{ readonly shape: Shape }>,
  onPart: (index: number) => void,
): Uint8Array {
  return writeAssembly(assembly, (index) => {
    onPart(index);
    const { id, shape } = assembly.parts[index];
    return bodiesOf(kernel, shape, id);
  });
}
