import type { Camera } from "../../src/model/painting/camera";
import type { Stage } from "../../src/model/painting/marks";
import { sceneMarks } from "../../src/model/painting/paint";
import type { Scene } from "../../src/model/scene";
import { drawMark, prepare } from "./canvas";

const sliceMilliseconds = 12;
/** A picture that takes longer than this is not painted while it moves. */
const frameMilliseconds = 10;
const restMilliseconds = 120;

export interface Sight {
  readonly scene: Scene;
  readonly stage: Stage;
  /** The camera shows the whole scene. */
  readonly whole: boolean;
}

/** A finished bitmap, which can stand in for any other camera's until that is painted. */
interface Sheet {
  readonly canvas: HTMLCanvasElement;
  camera: Camera | null;
}

function place({ canvas, camera: painted }: Sheet, camera: Camera): void {
  canvas.hidden = !painted;
  if (!painted) return;
  const [x, y] = [camera.scaleX / painted.scaleX, camera.scaleY / painted.scaleY];
  const shift = [camera.x - x * painted.x, camera.y - y * painted.y];
  canvas.style.transform = `matrix(${x},0,0,${y},${shift.join()})`;
}

/** Keeps a picture on the screen: painted in slices out of sight, and moved as a bitmap. */
export class Easel {
  /** Behind `front`, so that zooming out uncovers the whole scene and not a blank. */
  private readonly overview: Sheet = { canvas: document.createElement("canvas"), camera: null };
  private readonly front: Sheet = { canvas: document.createElement("canvas"), camera: null };
  private readonly back = document.createElement("canvas");
  private wanted: Sight | null = null;
  private painting = false;
  private slow = false;
  private timer: number | undefined;
  private frame = 0;

  constructor(
    private readonly element: HTMLElement,
    private readonly onPainted: (sight: Sight, oneIn: number) => void,
  ) {
    element.append(this.overview.canvas, this.front.canvas);
  }

  /** With `follows`, a scene under way is finished first, or quick changes would starve it. */
  show(sight: Sight, follows: boolean): void {
    if (sight.scene !== this.wanted?.scene) this.overview.camera = null;
    this.want(sight);
    if (!(follows && this.painting)) this.paint();
  }

  move(sight: Sight): void {
    this.want(sight);
    this.stop();
    if (!this.slow) {
      this.frame = requestAnimationFrame(() => this.paint());
      return;
    }
    place(this.overview, sight.stage.camera);
    place(this.front, sight.stage.camera);
    this.timer = setTimeout(() => this.paint(), restMilliseconds);
  }

  stop(): void {
    clearTimeout(this.timer);
    cancelAnimationFrame(this.frame);
    this.painting = false;
  }

  private want(sight: Sight): void {
    this.wanted = sight;
    this.element.dataset.painted = "false";
  }

  private paint(): void {
    this.stop();
    const sight = this.wanted;
    if (!sight) return;
    const context = prepare(this.back, sight.stage);
    const marks = sceneMarks(sight.scene, sight.stage);
    let [spent, oneIn] = [0, 1];
    const slice = (): void => {
      const start = performance.now();
      for (let next = marks.next(); !next.done; next = marks.next()) {
        if (next.value.kind === "thinned") oneIn = next.value.oneIn;
        drawMark(context, next.value);
        // The canvas only records until it is read, and would then do all the work in one go.
        context.getImageData(0, 0, 1, 1);
        if (performance.now() - start < sliceMilliseconds) continue;
        spent += performance.now() - start;
        this.slow = true;
        this.timer = setTimeout(slice);
        return;
      }
      this.slow = spent + performance.now() - start > frameMilliseconds;
      this.present(sight, oneIn);
    };
    this.painting = true;
    slice();
  }

  private present(sight: Sight, oneIn: number): void {
    const { stage } = sight;
    for (const sheet of sight.whole ? [this.overview, this.front] : [this.front]) {
      prepare(sheet.canvas, stage).drawImage(this.back, 0, 0, stage.width, stage.height);
      sheet.camera = stage.camera;
    }
    place(this.front, stage.camera);
    this.overview.canvas.hidden = true;
    this.painting = false;
    this.onPainted(sight, oneIn);
    if (this.wanted === sight) this.element.dataset.painted = "true";
    else this.timer = setTimeout(() => this.paint());
  }
}
