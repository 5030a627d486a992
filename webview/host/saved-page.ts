import { t } from "@vscode/l10n";
import type { FromViewer, Question, ToViewer, View } from "../../src/model/protocol";
import { unpackViews, type SavedPage, type SavedViews } from "../../src/model/saved-views";
import type { Connection, Memory } from "./connection";

declare global {
  interface Window {
    readonly algolabCases?: Partial<Record<string, string>>;
  }
}

// Known only while this script first runs. The editor puts a script of its own ahead of the page's.
const nonce = document.currentScript?.nonce ?? "";

function loadScript(address: string): Promise<unknown> {
  const script = document.createElement("script");
  script.nonce = nonce;
  script.src = address;
  document.head.append(script);
  return new Promise((resolve) => (script.onload = script.onerror = resolve));
}

async function loadViews({
  name,
  address,
}: SavedPage["pieces"][number]): Promise<SavedViews | null> {
  if (address !== null) await loadScript(address);
  const text = window.algolabCases?.[name];
  if (text === undefined) return null;
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return unpackViews(await new Response(stream).arrayBuffer());
}

function savedView(views: SavedViews | null, question: Question): View {
  if (!views) {
    const reason = t("The file with this picture is missing. Keep the page in its folder.");
    return { kind: "none", reason };
  }
  if (question.view === "answer" || question.view === "reference") return views[question.view];
  const { outline, replay } = views;
  if (question.view === "trace" || !outline) {
    return { kind: "none", reason: t("This page holds no steps for this case.") };
  }
  const wanted = question.step ?? outline.departure ?? outline.steps;
  const shown = replay.findLast(({ step }) => step <= wanted) ?? replay[0];
  const kept = replay.length > outline.steps ? undefined : replay.map(({ step }) => step);
  return { kind: "replay", ...outline, ...shown, kept };
}

function download(name: string, bytes: Uint8Array): void {
  const link = document.createElement("a");
  link.download = name;
  link.href = URL.createObjectURL(new Blob([bytes.slice()]));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

function isMemory(value: unknown): value is Memory {
  return typeof value === "object" && value !== null;
}

/** Stands in for the editor, with the views that the page was saved with. */
export function savedPage(
  { run, pieces }: SavedPage,
  reply: (message: ToViewer) => void,
): Connection {
  const loaded = new Map<number, Promise<SavedViews | null>>();
  const stored: unknown = history.state;
  let memory = isMemory(stored) ? stored : undefined;
  let storing: number | undefined;
  const show = (): void => {
    const wanted = /^#case=(\d+)$/.exec(location.hash)?.[1];
    const select = wanted === undefined ? undefined : Number(wanted);
    reply({ kind: "show", screen: { kind: "run", run, select }, actions: [] });
  };
  addEventListener("hashchange", show);
  return {
    postMessage(message: FromViewer) {
      if (message.kind === "ready") show();
      if (message.kind === "save") download(message.name, message.bytes);
      if (message.kind !== "request") return;
      const { id, request } = message;
      const views = loaded.get(request.index) ?? loadViews(pieces[request.index]).catch(() => null);
      loaded.set(request.index, views);
      void views.then((all) => reply({ kind: "view", id, view: savedView(all, request) }));
    },
    getState: () => memory,
    setState(next) {
      memory = next;
      // Browsers limit how often history may change, and a playing replay would pass that.
      clearTimeout(storing);
      storing = setTimeout(() => history.replaceState(memory, ""), 150);
    },
  };
}
