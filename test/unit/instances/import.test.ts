import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { writeZip } from "../../../src/files/archive";
import { allowedAddress, download, tsplibOrigin } from "../../../src/files/download";
import { findInstance, listInstances } from "../../../src/instances/find";
import { importInstances } from "../../../src/instances/import";
import { scratch } from "../../support/scratch";

const cities = "DIMENSION: 2\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 3 4\n";
const items = "2 9\n1 2\n3 4\n";
const zip = writeZip(
  Object.entries({ "set/one.txt": items, "README.md": "Hello", "__MACOSX/set/one.txt": "" }).map(
    ([path, text]) => ({ path, bytes: Buffer.from(text) }),
  ),
);
const names = ({ imported }) => imported.map(({ name }) => name);
const importedNames = () =>
  listInstances().flatMap(({ name, origin }) => (origin === "imported" ? [name] : []));

const replies = {
  "/berlin52.tsp.gz": (reply) => reply.end(gzipSync(cities)),
  "/eil51.tsp.gz": (reply) => reply.end(gzipSync(cities).subarray(0, 30)),
  "/my%20items.txt?raw=1": (reply) => reply.end(items),
  "/set.zip": (reply) => reply.end(zip),
  "/moved": (reply) => reply.writeHead(302, { location: "/set.zip" }).end(),
  "/circle": (reply) => reply.writeHead(302, { location: "/circle" }).end(),
  "/broken": (reply) => reply.writeHead(500).end(),
  "/login": (reply) => reply.end("<!doctype html><p>Sign in"),
  "/short": (reply) =>
    reply.writeHead(200, { "content-length": 99 }).write(items, () => reply.destroy()),
  "/short-chunks": (reply) => reply.write(items, () => reply.destroy()),
  "/dropped": (reply) => reply.destroy(),
  "/huge": (reply) => reply.writeHead(200, { "content-length": 2 ** 30 }).write("1"),
  "/endless": (reply) => reply.write(Buffer.alloc(2 ** 21)),
  "/silent": (reply) => reply.write("1"),
};

describe("importing", () => {
  const server = createServer((request, reply) =>
    replies[request.url] ? replies[request.url](reply) : reply.writeHead(404).end(),
  );
  const home = process.env.ALGOLAB_HOME;
  let base;
  before(async () => {
    await once(server.listen(0, "127.0.0.1"), "listening");
    base = process.env.ALGOLAB_TSPLIB_URL = `http://127.0.0.1:${server.address().port}`;
  });
  beforeEach(() => (process.env.ALGOLAB_HOME = scratch()));
  after(() => {
    process.env.ALGOLAB_HOME = home;
    delete process.env.ALGOLAB_TSPLIB_URL;
    server.close().closeAllConnections();
  });

  it("adds a folder's instances, to be found by name, and lists what it skips", async () => {
    const folder = scratch({
      "a.tsp.gz": gzipSync(cities),
      "in/b.txt": items,
      "c.txt": "2 9\n1 2",
    });
    const result = await importInstances([folder]);
    assert.deepEqual(names(result), ["a", "b"]);
    assert.match(result.skipped[0].message, /c.txt:1: The file announces 2 items but lists 1/);
    assert.deepEqual(
      [findInstance("a").instance.metric, findInstance("B").instance.width],
      ["round", 9],
    );
  });

  it("never replaces an instance, nor hides a built-in one", async () => {
    const [builtIn] = listInstances();
    const folder = scratch({
      "x.txt": items,
      "other/x.txt": cities,
      [`${builtIn.name}.txt`]: items,
    });
    const add = async (file) => (await importInstances([join(folder, file)])).imported[0];
    assert.deepEqual([(await add("x.txt")).fresh, (await add("x.txt")).fresh], [true, false]);
    assert.equal((await add("other/x.txt")).name, "x-2");
    assert.equal((await add(`${builtIn.name}.txt`)).name, `${builtIn.name}-2`);
    assert.equal(findInstance("x").instance.problem, "packing");
  });

  it("takes an archive from a file or an address", async () => {
    for (const source of [join(scratch({ "s.zip": zip }), "s.zip"), `${base}/moved`]) {
      const result = await importInstances([source]);
      assert.deepEqual([names(result), result.skipped.length], [["one"], 1]);
    }
  });

  it("takes an address, and TSPLIB by name", async () => {
    const sources = [`${base}/my%20items.txt?raw=1`, "tsplib:berlin52", "Berlin52"];
    assert.deepEqual(names(await importInstances(sources)), ["my-items", "berlin52", "berlin52"]);
  });

  for (const [source, cause] of [
    ["/nothing", /nothing: The server answered 404 Not Found/],
    ["/broken", /answered 500/],
    ["/circle", /redirects without end/],
    ["/login", /web page/],
    ["/short", /cut off/],
    ["/short-chunks", /cut off/],
    ["/dropped", /cannot be reached/],
    ["/huge", /limit of 256 MB/],
    ["tsplib:eil51", /eil51.tsp.gz: The compressed file is damaged or cut off/],
    ["tsplib:../x", /no instance named/],
    ["no-such-file", /no such file/],
  ]) {
    it(`keeps nothing of ${source}`, async () => {
      await assert.rejects(importInstances([source.replace(/^\//, `${base}/`)]), cause);
      assert.deepEqual(importedNames(), []);
    });
  }

  it("gives up on a silent server, on endless data, and when cancelled", async () => {
    await assert.rejects(
      download(`${base}/silent`, undefined, { patienceSeconds: 0.1 }),
      /sent nothing/,
    );
    await assert.rejects(
      download(`${base}/endless`, undefined, { maxBytes: 2 ** 20 }),
      /limit of 1 MB/,
    );
    await assert.rejects(download(`${base}/silent`, AbortSignal.timeout(50)), {
      name: "TimeoutError",
    });
  });

  // These only ask the rule, and connect to nothing.
  for (const [address, previous, allowed] of [
    ["https://example.test/a", undefined, true],
    ["https://example.test/a", `${tsplibOrigin}/a`, true],
    [`${tsplibOrigin}/a`, undefined, true],
    ["http://localhost:1/a", undefined, true],
    ["http://example.test/a", undefined, false],
    ["http://127.0.0.1.example.test/a", undefined, false],
    [`${tsplibOrigin}.example.test/a`, undefined, false],
    ["https://user:word@example.test/a", undefined, false],
    ["file:///a", undefined, false],
    ["http://localhost:1/a", "https://example.test/a", false],
    ["http://localhost:1/a", `${tsplibOrigin}/a`, false],
    ["http://example.test/a", "http://localhost:1/a", false],
  ]) {
    it(`${allowed ? "allows" : "refuses"} ${address}${previous ? ` after ${previous}` : ""}`, () => {
      const ask = () => allowedAddress(address, previous && new URL(previous)).href;
      if (allowed) assert.equal(ask(), address);
      else assert.throws(ask, /https|password/);
    });
  }
});
