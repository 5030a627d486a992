import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";

const filesOf = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name));

function messagesOf(file) {
  const found = [];
  const visit = (node) => {
    if (ts.isCallExpression(node) && node.expression.getText() === "t") {
      const [first] = node.arguments;
      found.push({ file, text: ts.isStringLiteralLike(first) ? first.text : null });
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest, true));
  return found;
}

describe("Japanese messages", () => {
  const messages = ["src", "webview"].flatMap((top) => filesOf(top, /\.tsx?$/)).flatMap(messagesOf);
  const entries = filesOf("src/l10n/ja", /\.json$/).flatMap((file) =>
    Object.entries(JSON.parse(readFileSync(file, "utf8"))).map(([text, ja]) => ({
      file,
      text,
      ja,
    })),
  );
  const placeholders = (text) => [...new Set(text.match(/\{\w+\}/g))].sort().join();
  const unmatched = (list, others) => {
    const texts = new Set(others.map(({ text }) => text));
    return list.filter(({ text }) => !texts.has(text));
  };

  it("translate every message", () => assert.deepEqual(unmatched(messages, entries), []));

  it("hold none that the code does not use", () =>
    assert.deepEqual(unmatched(entries, messages), []));

  it("keep each message's placeholders", () =>
    assert.deepEqual(
      entries.filter(({ text, ja }) => placeholders(text) !== placeholders(ja)),
      [],
    ));
});
