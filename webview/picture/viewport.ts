import { select } from "d3-selection";
import { zoom, zoomIdentity, type D3ZoomEvent } from "d3-zoom";
import { fitted, focused, moved, type Camera, type Size } from "../../src/model/painting/camera";
import { focusOf, onSpot } from "../../src/model/painting/focus";
import { clamp } from "../../src/model/painting/marks";
import { stageOf } from "../../src/model/painting/paint";
import type { Palette } from "../../src/model/painting/palette";
import type { Box, Scene } from "../../src/model/scene";
import { prefersStillness } from "../theme";
import { Easel, type Sight } from "./easel";

const zoomRange: [number, number] = [0.5, 100_000];
const glideMilliseconds = 280;

export interface ViewportOptions {
  /** Viewports in one set move together. */
  readonly twins?: Set<Viewport>;
  readonly onMove: () => void;
  readonly onPainted: (sight: Sight, oneIn: number) => void;
}

/** The camera on a scene, and the gestures that move it. */
export class Viewport {
  sight: Sight | null = null;
  private subject: { scene: Scene; palette: Palette } | null = null;
  private size: Size = { width: 0, height: 0 };
  /** Null while the camera follows the scene. */
  private chosen: Camera | null = null;
  private gesture = zoomIdentity;
  private glide = 0;
  private readonly easel: Easel;
  private readonly observer = new ResizeObserver(() => this.resize());
  private readonly behavior = zoom<HTMLElement, unknown>().scaleExtent(zoomRange).clickDistance(4);

  constructor(
    private readonly element: HTMLElement,
    private readonly options: ViewportOptions,
  ) {
    this.easel = new Easel(element, options.onPainted);
    this.behavior.on("zoom", ({ transform }: D3ZoomEvent<HTMLElement, unknown>) => {
      const { gesture, sight } = this;
      if (transform === gesture || !sight) return;
      this.gesture = transform;
      cancelAnimationFrame(this.glide);
      const factor = transform.k / gesture.k;
      const [dx, dy] = [transform.x - factor * gesture.x, transform.y - factor * gesture.y];
      this.look(moved(sight.stage.camera, factor, dx, dy));
    });
    select(element).call(this.behavior).on("dblclick.zoom", null);
    this.observer.observe(element);
    options.twins?.add(this);
  }

  /** A `fresh` scene is of something else, so the camera starts over. */
  show(scene: Scene, palette: Palette, fresh: boolean): void {
    if (fresh) {
      cancelAnimationFrame(this.glide);
      this.chosen = null;
    }
    this.subject = { scene, palette };
    this.resize();
    const sight = this.aim();
    if (sight) this.easel.show(sight, !fresh);
    if (!this.chosen) this.syncGesture();
  }

  zoomTo(box: Box): void {
    if (this.subject) this.glideTo(onSpot(this.subject.scene, box, this.size));
  }

  fit(): void {
    if (!this.subject) return;
    const { scene } = this.subject;
    this.glideTo(fitted(scene, this.size), focusOf(scene) === null);
  }

  /** Zooms about the centre, and pans by so many pixels. */
  nudge(wish: number, dx = 0, dy = 0): void {
    if (!this.sight) return;
    const now = this.magnification();
    const factor = clamp(wish * now, ...zoomRange) / now;
    const [x, y] = [this.size.width, this.size.height].map((side) => ((1 - factor) * side) / 2);
    cancelAnimationFrame(this.glide);
    this.look(moved(this.sight.stage.camera, factor, x + dx, y + dy));
    this.syncGesture();
  }

  dispose(): void {
    this.easel.stop();
    this.observer.disconnect();
    this.options.twins?.delete(this);
    cancelAnimationFrame(this.glide);
  }

  private magnification(): number {
    const { sight } = this;
    return sight ? sight.stage.camera.scaleY / fitted(sight.scene, sight.stage).scaleY : 1;
  }

  private aim(): Sight | null {
    const { subject, size, chosen } = this;
    if (!subject || size.width === 0 || size.height === 0) return null;
    const { scene, palette } = subject;
    const focus = chosen ? null : focusOf(scene);
    const camera = chosen ?? (focus ? focused(scene, focus, size) : fitted(scene, size));
    const stage = stageOf(scene, camera, size, palette, devicePixelRatio);
    this.sight = { scene, stage, whole: !chosen && !focus };
    this.element.dataset.zoom = this.magnification().toFixed(2);
    this.options.onMove();
    return this.sight;
  }

  private look(camera: Camera | null): void {
    for (const viewport of this.options.twins ?? [this]) {
      viewport.chosen = camera;
      const sight = viewport.aim();
      if (sight) viewport.easel.move(sight);
      if (viewport !== this) viewport.syncGesture();
    }
  }

  /** d3 limits the zoom by its own count, which must agree with the camera's. */
  private syncGesture(): void {
    this.gesture = zoomIdentity.scale(this.magnification());
    select(this.element).property("__zoom", this.gesture);
  }

  private glideTo(target: Camera, thenFollow = false): void {
    cancelAnimationFrame(this.glide);
    const from = this.sight?.stage.camera ?? target;
    const start = performance.now();
    const ratio = target.scaleY / from.scaleY;
    const step = (): void => {
      const time = prefersStillness() ? 1 : (performance.now() - start) / glideMilliseconds;
      if (time >= 1) {
        this.look(thenFollow ? null : target);
        this.syncGesture();
        return;
      }
      const eased = time * time * (3 - 2 * time);
      const share = Math.abs(ratio - 1) < 0.01 ? eased : (ratio ** eased - 1) / (ratio - 1);
      const part = (key: keyof Camera): number => from[key] + share * (target[key] - from[key]);
      this.look({
        ...target,
        x: part("x"),
        y: part("y"),
        scaleX: part("scaleX"),
        scaleY: part("scaleY"),
      });
      this.glide = requestAnimationFrame(step);
    };
    step();
  }

  private resize(): void {
    const { clientWidth: width, clientHeight: height } = this.element;
    const [dx, dy] = [(width - this.size.width) / 2, (height - this.size.height) / 2];
    if (dx === 0 && dy === 0) return;
    this.size = { width, height };
    this.chosen &&= moved(this.chosen, 1, dx, dy);
    const sight = this.aim();
    if (sight) this.easel.show(sight, false);
    this.syncGesture();
  }
}
