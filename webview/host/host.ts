import type { Translations } from "../../src/model/locale";
import type {
  Answered,
  FromViewer,
  RunNews,
  ToViewer,
  View,
  ViewRequest,
} from "../../src/model/protocol";
import type { SavedPage } from "../../src/model/saved-views";
import type { Connection, Memory } from "./connection";
import { savedPage } from "./saved-page";

declare global {
  interface Window {
    readonly algolabTranslations: Translations;
    readonly algolabPage?: SavedPage;
  }
  function acquireVsCodeApi(): Connection;
}

type Listener = (message: Exclude<ToViewer, { kind: "view" }>) => void;

let connection: Connection | undefined;
let lastId = 0;
let foreseen: Answered | undefined;
const waiting = new Map<number, (view: View) => void>();

function noteForeseen(news: RunNews): void {
  if (news.kind !== "judged") return;
  // A case is judged again where its memory checks find something.
  if (news.foreseen || foreseen?.request.index === news.index) foreseen = news.foreseen;
}

/** Joins the editor, or the data of a saved page, and says that the viewer is ready. */
export function connect(listener: Listener): void {
  const receive = (message: ToViewer): void => {
    if (message.kind === "news") message.news.forEach(noteForeseen);
    if (message.kind !== "view") {
      listener(message);
      return;
    }
    waiting.get(message.id)?.(message.view);
    waiting.delete(message.id);
  };
  if (window.algolabPage) {
    connection = savedPage(window.algolabPage, receive);
  } else {
    connection = acquireVsCodeApi();
    addEventListener("message", ({ data }: MessageEvent<ToViewer>) => receive(data));
  }
  send({ kind: "ready" });
}

export function inEditor(): boolean {
  return !window.algolabPage;
}

export function send(message: FromViewer): void {
  connection?.postMessage(message);
}

export function ask(request: ViewRequest): Promise<View> {
  if (foreseen && JSON.stringify(foreseen.request) === JSON.stringify(request))
    return Promise.resolve(foreseen.view);
  return new Promise((resolve) => {
    waiting.set(++lastId, resolve);
    send({ kind: "request", id: lastId, request });
  });
}

export function recall(): Memory {
  return connection?.getState() ?? {};
}

export function remember(change: Memory): void {
  connection?.setState({ ...recall(), ...change });
}

/** `title` may be any text, such as a case's name. */
export function save(title: string, extension: string, contents: string | Uint8Array): void {
  const stem = title.replace(/[^\p{L}\p{N}_+-]+/gu, "-").replace(/^-+|-+$/g, "");
  const bytes = typeof contents === "string" ? new TextEncoder().encode(contents) : contents;
  send({ kind: "save", name: `${stem.slice(0, 80) || "algolab"}.${extension}`, bytes });
}
