import { resolve } from "node:path";
import * as vscode from "vscode";
import type { SourceMessage } from "../model/report";

export function diagnosticAt({
  line,
  column,
  severity,
  message,
}: Omit<SourceMessage, "file">): vscode.Diagnostic {
  const row = Math.max(0, line - 1);
  // The editor cuts the range at the end of the line.
  const range = new vscode.Range(row, Math.max(0, (column ?? 1) - 1), row, 1000);
  const { Error, Warning } = vscode.DiagnosticSeverity;
  const diagnostic = new vscode.Diagnostic(range, message, severity === "error" ? Error : Warning);
  diagnostic.source = "AlgoLab";
  return diagnostic;
}

/** What compilers, sanitizers and exceptions said in each exercise's last run. */
export class SourceProblems implements vscode.Disposable {
  private readonly collection = vscode.languages.createDiagnosticCollection("algolab");
  private readonly messages = new Map<string, Map<string, SourceMessage>>();

  clear(folder: string): void {
    for (const { file } of this.messages.get(folder)?.values() ?? []) {
      this.collection.delete(vscode.Uri.file(resolve(folder, file)));
    }
    this.messages.delete(folder);
  }

  /** Many cases fail at one line with different numbers; the first of them speaks for all. */
  add(folder: string, messages: readonly SourceMessage[]): void {
    const known = this.messages.get(folder) ?? new Map<string, SourceMessage>();
    this.messages.set(folder, known);
    for (const message of messages) {
      const { file, line, column } = message;
      const key = [file, line, column, message.message.replace(/-?\d+/g, "")].join();
      if (!known.has(key)) known.set(key, message);
    }
    for (const file of new Set(messages.map((message) => message.file))) {
      const inFile = [...known.values()].filter((message) => message.file === file);
      this.collection.set(vscode.Uri.file(resolve(folder, file)), inFile.map(diagnosticAt));
    }
  }

  dispose(): void {
    this.collection.dispose();
  }
}
