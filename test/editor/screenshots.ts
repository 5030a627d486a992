// Remakes docs/images/*.png from the real editor: `npm run screenshots`.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { algolab } from "../support/algolab";
import { scratch } from "../support/scratch";
import { until } from "./harness/until";
import { Workbench } from "./harness/workbench";
import { caseRow, paintedPicture, shows } from "./ui/pictures";
import { wrongNearestNeighbor } from "./ui/solvers";

const editor = new Workbench();

async function shoot(name, viewer) {
  await paintedPicture(viewer);
  await editor.page.mouse.move(0, 0);
  // Two equal pictures in a row mean that every animation has ended.
  let last = Buffer.alloc(0);
  const path = `docs/images/${name}.png`;
  await until(async () => last.equals((last = await editor.page.screenshot({ path }))));
}

async function takeScreenshots() {
  const folder = join(scratch(), "lab");
  const started = join(folder, "tsp/nearest-neighbor");
  await algolab(["new", "tsp/nearest-neighbor", started, "--lang", "c"]);
  writeFileSync(join(started, "solver.c"), wrongNearestNeighbor);
  const settings = {
    "algolab.language": "c",
    "algolab.labFolder": folder,
    "workbench.colorTheme": "Default Dark Modern",
    "breadcrumbs.enabled": false,
  };
  await editor.open({ folder, settings, scale: 1.25 });
  await editor.page.setViewportSize({ width: 1600, height: 940 });
  await editor.command("View: Show AlgoLab");
  await editor.start("packing/nf");
  let viewer = await editor.run("packing/nf");
  await shows(viewer, "spot", "overlap");
  await shoot("overlaps", viewer);

  await editor.start("tsp/nearest-neighbor");
  await editor.page.locator(".view-lines", { hasText: "shortest" }).waitFor();
  viewer = await editor.run("tsp/nearest-neighbor");
  await caseRow(viewer, "cities-20").evaluate((row) => row.scrollIntoView({ block: "start" }));
  await caseRow(viewer, "cities-20").click();
  await viewer.getByRole("heading", { name: "cities-20" }).waitFor();
  await shoot("diagnosis", viewer);
}

takeScreenshots().finally(() => editor.close());
