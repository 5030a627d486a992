import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";

describe("The extension's manifest", () => {
  const text = readFileSync("package.json", "utf8");
  const [english, japanese] = ["package.nls.json", "package.nls.ja.json"].map((file) =>
    JSON.parse(readFileSync(file, "utf8")),
  );
  const all = (source, pattern) => [...new Set([...source.matchAll(pattern)].map((m) => m[1]))];
  const keys = all(text, /"%([\w.]+)%"/g).sort();

  it("has English for exactly its keys", () => assert.deepEqual(Object.keys(english).sort(), keys));

  it("has Japanese for exactly its keys", () => {
    assert.deepEqual(Object.keys(japanese).sort(), keys);
    assert.deepEqual(
      keys.filter((key) => !/[ぁ-ヿ一-鿿]/.test(japanese[key])),
      [],
    );
  });

  it("links only to its own commands, the same in both languages", () => {
    const commands = JSON.parse(text).contributes.commands.map(({ command }) => command);
    for (const key of keys) {
      const links = all(english[key], /command:([\w.]+)/g);
      assert.deepEqual(all(japanese[key], /command:([\w.]+)/g), links, key);
      for (const link of links) assert.ok(commands.includes(link), link);
    }
  });

  it("names only pictures that exist", () => {
    for (const path of all(text, /"(src\/extension\/media\/[^"]+)"/g)) {
      assert.ok(existsSync(path), path);
    }
  });
});
