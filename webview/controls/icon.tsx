import add from "@vscode/codicons/src/icons/add.svg";
import back from "@vscode/codicons/src/icons/arrow-left.svg";
import check from "@vscode/codicons/src/icons/check.svg";
import clear from "@vscode/codicons/src/icons/clear-all.svg";
import debug from "@vscode/codicons/src/icons/debug-alt.svg";
import departure from "@vscode/codicons/src/icons/target.svg";
import erase from "@vscode/codicons/src/icons/eraser.svg";
import error from "@vscode/codicons/src/icons/error.svg";
import explain from "@vscode/codicons/src/icons/search.svg";
import fit from "@vscode/codicons/src/icons/screen-full.svg";
import growth from "@vscode/codicons/src/icons/dashboard.svg";
import hint from "@vscode/codicons/src/icons/lightbulb.svg";
import info from "@vscode/codicons/src/icons/info.svg";
import next from "@vscode/codicons/src/icons/chevron-right.svg";
import passed from "@vscode/codicons/src/icons/pass.svg";
import pause from "@vscode/codicons/src/icons/debug-pause.svg";
import play from "@vscode/codicons/src/icons/play.svg";
import previous from "@vscode/codicons/src/icons/chevron-left.svg";
import restart from "@vscode/codicons/src/icons/debug-restart.svg";
import running from "@vscode/codicons/src/icons/loading.svg";
import save from "@vscode/codicons/src/icons/download.svg";
import skipped from "@vscode/codicons/src/icons/circle-slash.svg";
import stop from "@vscode/codicons/src/icons/debug-stop.svg";
import table from "@vscode/codicons/src/icons/table.svg";
import trace from "@vscode/codicons/src/icons/inspect.svg";
import undo from "@vscode/codicons/src/icons/discard.svg";
import waiting from "@vscode/codicons/src/icons/circle-large.svg";
import warning from "@vscode/codicons/src/icons/warning.svg";
import zoomIn from "@vscode/codicons/src/icons/zoom-in.svg";
import zoomOut from "@vscode/codicons/src/icons/zoom-out.svg";
import type { VNode } from "preact";

const icons = {
  add,
  back,
  check,
  clear,
  debug,
  departure,
  erase,
  error,
  explain,
  fit,
  growth,
  hint,
  info,
  next,
  passed,
  pause,
  play,
  previous,
  restart,
  running,
  save,
  skipped,
  stop,
  table,
  trace,
  undo,
  waiting,
  warning,
  zoomIn,
  zoomOut,
};
export type IconName = keyof typeof icons;

/** Always beside a text or inside a labelled control, so screen readers skip it. */
export function Icon({ name }: { name: IconName }): VNode {
  return (
    <span
      class={`icon icon-${name}`}
      aria-hidden="true"
      dangerouslySetInnerHTML={{ __html: icons[name] }}
    />
  );
}
