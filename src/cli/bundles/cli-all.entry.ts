import type { Commands } from "../main";

export { main } from "../main";

export const commands: Commands = {
  list: () => import("../commands/list"),
  new: () => import("../commands/new"),
  run: () => import("../commands/run"),
  explain: () => import("../commands/explain"),
  check: () => import("../commands/check"),
  solve: () => import("../commands/solve"),
  input: () => import("../commands/input"),
  info: () => import("../commands/info"),
  generate: () => import("../commands/generate"),
  import: () => import("../commands/import"),
  repair: () => import("../commands/repair"),
  doctor: () => import("../commands/doctor"),
  "hand-in": () => import("../commands/hand-in"),
  experiment: () => import("../commands/experiment"),
  grade: () => import("../commands/grade"),
  pack: () => import("../commands/pack"),
};
