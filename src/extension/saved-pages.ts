import { readFile } from "node:fs/promises";
import { basename, dirname, extname } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import * as vscode from "vscode";
import { command, commandLink, setContext } from "./commands";
import type { Feature } from "./session";

/** A webview has no address of its own, so relative links and `#case=N` need spelling out. */
function forWebview(page: string, address: URL, webview: vscode.Webview): string {
  const nonce = /<script nonce="([^"]+)"/.exec(page)?.[1];
  const jump = `<script nonce="${nonce ?? ""}">location.hash=${JSON.stringify(address.hash)}</script>`;
  const resource = (link: string): string =>
    webview.asWebviewUri(vscode.Uri.file(fileURLToPath(new URL(link, address)))).toString();
  const destination = (tag: string, link: string): string =>
    tag === "a" ? commandLink("followLink", new URL(link, address).href) : resource(link);
  // A saved viewer also loads each case's pictures from an address in its data.
  return page
    .replace(
      /(<(a|script|link)\s[^<>]*?(?:href|src)=")(?!#|\w+:)([^"]+)"/g,
      (_, opening: string, tag: string, link: string) => `${opening}${destination(tag, link)}"`,
    )
    .replace(/"address":"([^"]+)"/g, (_, link: string) => `"address":"${resource(link)}"`)
    .replace("<body>", (body) => (nonce && address.hash ? body + jump : body));
}

/** Shows pages that AlgoLab wrote to disk, such as a class's grades, and follows their links. */
export const savedPages: Feature = () => {
  let panel: vscode.WebviewPanel | undefined;
  let trail: URL[] = [];

  async function load(): Promise<void> {
    const address = trail.at(-1);
    if (!address) return;
    const page = await readFile(address, "utf8");
    if (panel) panel.webview.html = forWebview(page, address, panel.webview);
    setContext("canGoBack", trail.length > 1);
  }

  function showPage(path: string, title = basename(path)): Promise<void> {
    panel?.dispose();
    panel = vscode.window.createWebviewPanel("algolab.page", title, vscode.ViewColumn.Active, {
      enableScripts: true,
      enableFindWidget: true,
      enableCommandUris: ["algolab.followLink"],
      localResourceRoots: [vscode.Uri.file(dirname(path))],
    });
    panel.onDidDispose(() => (panel = undefined));
    trail = [pathToFileURL(path)];
    return load();
  }

  async function followLink(link: string): Promise<void> {
    const address = new URL(link);
    if (trail.length === 0 || !address.href.startsWith(new URL(".", trail[0]).href)) return;
    const file = fileURLToPath(address);
    if (extname(file) !== ".html") {
      return vscode.commands.executeCommand("vscode.open", vscode.Uri.file(file));
    }
    trail.push(address);
    await load();
  }

  function goBack(): Promise<void> {
    if (trail.length > 1) trail.pop();
    return load();
  }

  return [
    command("showPage", showPage),
    command("followLink", followLink),
    command("goBack", goBack),
  ];
};
