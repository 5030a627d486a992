import { t } from "@vscode/l10n";
import type { Command } from "commander";
import { resolve } from "node:path";
import { writeNamedFile } from "../files/write";
import type { Instance, Problem } from "../model/problem";
import { remark } from "./printing";

export interface DrawingFlags {
  readonly svg?: string;
  readonly html?: string;
}

export function withDrawingFlags(command: Command): Command {
  return command
    .option("--svg <file>", t("write the instance's picture"))
    .option("--html <file>", t("write the picture as one self-contained page"));
}

export async function drawInstance(
  name: string,
  problem: Problem,
  instance: Instance,
  { svg, html }: DrawingFlags,
): Promise<void> {
  if (svg === undefined && html === undefined) return;
  const { sceneSvg } = await import("../pages/svg");
  const picture = sceneSvg(problem.scene(instance, null, []));
  const write = (path: string, content: string): void => {
    writeNamedFile(path, content);
    remark(t("Picture: {path}", { path: resolve(path) }));
  };
  if (svg !== undefined) write(svg, picture);
  if (html === undefined) return;
  const markup = await import("../pages/markup");
  const body = markup.html`<h1>${name}</h1><p>${problem.describeSize(instance.size)}</p>${markup.raw(picture)}`;
  write(html, markup.staticPage(name, body));
}
