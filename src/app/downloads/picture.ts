import { useResults } from "../state/design-store.ts";
import { runJob } from "../state/notices.ts";
import { download } from "../storage/files.ts";
import { useStage } from "../viewer/stage.ts";
import { inDarkroom } from "./camera.ts";

const LONGEST_SIDE = 2048;

/** The 3D view as it stands, as a PNG. */
export function savePicture(backdrop = true): Promise<void> {
  return runJob("Picture", async () => {
    const { width = 1, height = 1 } = useStage.getState().stage?.size ?? {};
    const scale = LONGEST_SIDE / Math.max(width, height);
    const blob = await inDarkroom(Math.round(scale * width), Math.round(scale * height), backdrop, (darkroom) => {
      darkroom.expose();
      return new Promise<Blob | null>((done) => darkroom.canvas.toBlob(done));
    });
    if (!blob) throw new Error("the browser could not encode it");
    download(useResults.getState().model?.assembly.name ?? "", "png", blob);
  });
}
