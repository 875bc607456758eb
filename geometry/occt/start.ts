import { replaceGuards, type Unwinding } from "./guarded-calls.ts";
import { kernelOf, type Kernel, type OpenCascade, type Runtime } from "./kernel.ts";
import { LATE_BINDINGS, type Patch } from "./late-bindings.ts";

/** These make the pinned build quick, and suit no other. */
const FOR_SPEED: readonly Patch[] = [
  ...LATE_BINDINGS,
  // What guarded-calls.ts and kernel.ts need. "Et" and "It" are this build's names for the table and for stackSave.
  [
    "var asmLibraryArg=",
    `Module.unwinding=({Et,It})=>({table:Et,stackSave:It,unwind(stack){
       stackRestore(stack);if(exceptionLast)_setThrew(1,0);return exceptionLast!==0}});
     Module.forgetExceptions=()=>{exceptionLast=exceptionCaught.length=uncaughtExceptionCount=0};
     var asmLibraryArg=`,
  ],
];

/** Only the pinned build has these names for its table and for stackSave. */
const MARKS = ['wasmTable=Module["asm"]["Et"]', 'Module["stackSave"]=Module["asm"]["It"]'];

/** These let any build that Emscripten made as an ES module run as a function's body. */
const FOR_ANY_BUILD: readonly (readonly [found: RegExp, replacement: string])[] = [
  // Its Node branch wants CommonJS globals, and takes over the process's handlers of uncaught errors.
  [/var ENVIRONMENT_IS_NODE\s*=/, "$&false&&"],
  [/import\.meta\.url/g, '"file:///"'],
  [/export default (\w+);?/, "return $1;"],
];

function holdsOnce(source: string, text: string): boolean {
  const at = source.indexOf(text);
  return at >= 0 && !source.includes(text, at + 1);
}

export const isPinnedBuild = (glue: string): boolean =>
  [...MARKS, ...FOR_SPEED.map(([found]) => found)].every((text) => holdsOnce(glue, text));

/** The body of a function that returns the module's factory. Another build keeps its own bindings, and is slower. */
export function patchGlue(source: string, isPinned = isPinnedBuild(source)): string {
  if (!source.includes("export default")) throw new Error("This is not a build of opencascade.js as an ES module.");
  const quick = (isPinned ? FOR_SPEED : []).reduce((text, [found, put]) => text.replace(found, () => put), source);
  return FOR_ANY_BUILD.reduce((text, [found, replacement]) => text.replace(found, replacement), quick);
}

/** The factory fills in the object that it is given. Only the pinned build has these. */
interface Hooks {
  readonly unwinding?: (exports: WebAssembly.Exports) => Unwinding;
  readonly bindings?: unknown;
}

async function instantiate(
  wasm: WebAssembly.Module,
  imports: WebAssembly.Imports,
  hooks: Hooks,
): Promise<WebAssembly.Instance> {
  if (!hooks.unwinding) return WebAssembly.instantiate(wasm, imports);
  const connectGuards = await replaceGuards(Object.values(imports)[0]);
  const instance = await WebAssembly.instantiate(wasm, imports);
  await connectGuards(hooks.unwinding(instance.exports));
  return instance;
}

export async function startKernel(glue: string, wasm: WebAssembly.Module): Promise<Kernel> {
  const factory = new Function(patchGlue(glue))() as (settings: object) => Promise<unknown>;
  const oc = await new Promise<unknown>((resolve, reject) => {
    factory({
      // Some algorithms print, and standard output belongs to the caller.
      print: () => {},
      printErr: () => {},
      instantiateWasm(this: Hooks, imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void) {
        instantiate(wasm, imports, this).then(receive).catch(reject);
        return {};
      },
    }).then(resolve, reject);
  });
  return kernelOf(((oc as Hooks).bindings ?? oc) as OpenCascade, oc as Runtime);
}

/** Loads on the first call and shares the result, but tries again after a failure. */
export function loadOnce(load: () => Promise<Kernel>): () => Promise<Kernel> {
  let loading: Promise<Kernel> | undefined;
  return () =>
    (loading ??= load().catch((error: unknown) => {
      loading = undefined;
      throw error;
    }));
}
