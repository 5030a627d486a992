import { t } from "@vscode/l10n";
import type { Layer } from "../../../model/scene";
import { formatNumber } from "../../../model/wording";
import type { PackingInstance } from "../instance";
import type { Spot, Strip } from "./strip";

export interface Level {
  readonly y: number;
  readonly height: number;
  /** The width that is still free. */
  readonly room: number;
}

/** `next` keeps the height of a level's first item; `growing` lets a taller one raise it. */
export type Fit = "next" | "growing" | "first" | "best" | "worst" | "last";

/** A strip filled in levels, each from left to right. */
export class Levels implements Strip {
  readonly levels: Level[] = [];
  private readonly levelAt = new Map<number, number>();
  /** For each item put, its level and what that was before. */
  private readonly history: [index: number, before: Level | undefined][] = [];

  constructor(
    private readonly instance: PackingInstance,
    private readonly fit: Fit,
  ) {}

  private get top(): number {
    const last = this.levels.at(-1);
    return last ? last.y + last.height : 0;
  }

  private chosen(item: number): Level[] {
    const { levels, fit } = this;
    const [width, height] = [this.instance.widths[item], this.instance.heights[item]];
    const fits = (level: Level): boolean =>
      width <= level.room && (height <= level.height || fit === "growing");
    if (fit === "next" || fit === "growing") return levels.slice(-1).filter(fits);
    if (fit === "first" || fit === "last") {
      const level = fit === "first" ? levels.find(fits) : levels.findLast(fits);
      return level ? [level] : [];
    }
    const open = levels.filter(fits);
    const better = fit === "best" ? Math.min : Math.max;
    const room = open.reduce((best, level) => better(best, level.room), open.at(0)?.room ?? 0);
    return open.filter((level) => level.room === room);
  }

  private end({ y, room }: Level): Spot {
    return [this.instance.width - room, y];
  }

  spots(item: number): Spot[] {
    const levels = this.chosen(item);
    return levels.length > 0 ? levels.map((level) => this.end(level)) : [[0, this.top]];
  }

  put(item: number, x: number, y: number): void {
    const { width, widths, heights } = this.instance;
    const index = this.levelAt.get(y) ?? this.levels.length;
    const before = this.levels.at(index);
    this.history.push([index, before]);
    this.levelAt.set(y, index);
    const height = Math.max(heights[item], before?.height ?? 0);
    this.levels[index] = { y, height, room: width - x - widths[item] };
  }

  takeBack(): void {
    const [[index, before]] = this.history.splice(-1);
    if (before) this.levels[index] = before;
    else this.levelAt.delete(this.levels.splice(index)[0].y);
  }

  reason(item: number, [x, y]: Spot): string {
    const { width, widths } = this.instance;
    const last = this.levels.at(-1);
    const room = formatNumber(width - x);
    if (!last) return t("It opens the first level.");
    const onlyLast = this.fit === "next" || this.fit === "growing";
    if (this.levelAt.has(y)) {
      if (onlyLast) return t("It fits on the current level, which has {room} free.", { room });
      return this.fit === "first"
        ? t("That is the lowest level with room for it: {room} is free.", { room })
        : t("Of the levels with room for it, that one has the least: {room}.", { room });
    }
    if (!onlyLast) return t("No level has room for it, so it opens a new one.");
    return widths[item] > last.room
      ? t("The current level has only {room} free, so it opens the next one.", {
          room: formatNumber(last.room),
        })
      : t("The current level is only {height} high, so it opens the next one.", {
          height: formatNumber(last.height),
        });
  }

  candidates(): Spot[] {
    const ends = this.levels.filter(({ room }) => room > 0).map((level) => this.end(level));
    return [...ends, [0, this.top]];
  }

  guides(): Layer[] {
    const { width } = this.instance;
    const open =
      this.fit === "next" || this.fit === "growing" ? this.levels.slice(-1) : this.levels;
    const free = open.filter(({ room }) => room > 0);
    const tops = this.levels.flatMap(({ y, height }) => [0, y + height, width, y + height]);
    const boxes = free.flatMap(({ y, height, room }) => [width - room, y, room, height]);
    const rooms = {
      template: t("{room} free", { room: "{0}" }),
      columns: [Float64Array.from(free, ({ room }) => room)],
    };
    return [
      { shape: "segments", role: "guide", coordinates: Float64Array.from(tops) },
      {
        shape: "rectangles",
        role: "considered",
        coordinates: Float64Array.from(boxes),
        label: rooms,
        hover: rooms,
      },
    ];
  }
}
