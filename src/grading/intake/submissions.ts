import { t } from "@vscode/l10n";
import { readFileSync, statSync } from "node:fs";
import { onFile } from "../../files/failure";
import { UserError } from "../../model/user-error";
import {
  archiveEntries,
  byPath,
  folderEntries,
  isArchive,
  languageOf,
  stemOf,
  unpack,
  type Contents,
  type Entry,
} from "./files";

export type Layout = "folders" | "moodle" | "canvas";

export interface Student {
  /** The folder's name, or the number that the LMS knows the student by. */
  readonly id: string;
  readonly name: string;
  /** Only Canvas says so. */
  readonly late: boolean;
}

export interface Submission extends Student, Contents {}

export interface Intake {
  readonly layout: Layout;
  readonly submissions: readonly Submission[];
  /** Paths that belong to no student. */
  readonly strays: readonly string[];
}

/** Whose file a path is, and its path within their submission. */
type Owner = Student & { readonly path: string };

function moodleOwner(path: string): Owner | null {
  // Whatever follows the plug-in's name is a folder's content or, in flat mode, a file's name.
  const match = /^([^/]*?)_(?:(\d+)_)?assignsubmission_[a-z]+(?:_?\/|_|$)(.*)$/s.exec(path);
  if (!match) return null;
  const [, name, , inner] = match;
  return { id: match.at(2) ?? name, name, late: false, path: inner };
}

function canvasOwner(path: string): Owner | null {
  const file = String.raw`(?:\d+_|(?=(?:text|link)\.html$))(?<file>.+)`;
  const anonymous = String.raw`(?<late>LATE_|)(?<name>anon)_(?<id>\w{5})`;
  const named = String.raw`(?<name>[\p{L}\p{M}\w]*?)_(?<late>LATE_|)(?<id>\d+)`;
  const match = [anonymous, named]
    .map((owner) => new RegExp(`^${owner}_${file}$`, "isu").exec(path)?.groups)
    .find(Boolean);
  // Canvas's download is flat, so a folder of that shape is somebody's own naming.
  if (!match || (path.includes("/") && !/\.\w+\//.test(path))) return null;
  const { name, late, id } = match;
  return { id, name: name || id, late: late !== "", path: match.file };
}

function folderOwner(path: string): Owner | null {
  const [top, ...rest] = path.split("/");
  if (rest.length > 0) return { id: top, name: top, late: false, path: rest.join("/") };
  if (!isArchive(top) && !languageOf(top)) return null;
  return { id: stemOf(top), name: stemOf(top), late: false, path };
}

const ownerIn: Readonly<Record<Layout, (path: string) => Owner | null>> = {
  moodle: moodleOwner,
  canvas: canvasOwner,
  folders: folderOwner,
};

function layoutOf(entries: readonly Entry[]): Layout {
  const tops = new Map(entries.map(({ path }) => [path.split("/")[0], path]));
  const count = (layout: Layout): number => [...tops.values()].filter(ownerIn[layout]).length;
  const owned = [...tops.values()].filter((path) => folderOwner(path) ?? canvasOwner(path)).length;
  if (count("moodle") > 0) return "moodle";
  return count("canvas") * 2 > owned ? "canvas" : "folders";
}

/** Drops the one folder that holds the whole class, as zipping a folder leaves it. */
function unwrapped(
  entries: readonly Entry[],
  zipped: boolean,
  namesExercise: (name: string) => boolean,
): readonly Entry[] {
  const top = `${entries.at(0)?.path.split("/")[0] ?? ""}/`;
  if (layoutOf(entries) !== "folders" || !entries.every(({ path }) => path.startsWith(top)))
    return entries;
  const inner = entries.map((entry) => ({ ...entry, path: entry.path.slice(top.length) }));
  const names = inner.map(({ path }) => path.split("/")[0]);
  const oneStudent = names.some((name) => languageOf(name) ?? namesExercise(name));
  const wrapped = layoutOf(inner) !== "folders" || (zipped && !oneStudent);
  return wrapped ? inner.filter(({ path }) => path !== "") : entries;
}

/** A folder or an archive with a folder for each student, or a Moodle or Canvas download. */
export function readSubmissions(
  place: string,
  namesExercise: (name: string) => boolean,
  leaveOut: (path: string) => boolean = () => false,
): Intake {
  const zipped = onFile(place, () => statSync(place).isFile());
  const all = onFile(place, () =>
    zipped ? archiveEntries(readFileSync(place), place) : folderEntries(place),
  );
  const kept = all.filter(({ path }) => !leaveOut(path)).sort(byPath);
  const entries = unwrapped(kept, zipped, namesExercise);
  const layout = layoutOf(entries);
  const students = new Map<string, { student: Student; entries: Entry[] }>();
  const strays: string[] = [];
  for (const entry of entries) {
    const owner = ownerIn[layout](entry.path);
    if (!owner) {
      if (!entry.path.endsWith("/")) strays.push(entry.path);
      continue;
    }
    const { path, ...student } = owner;
    const known = students.get(owner.id) ?? { student, entries: [] };
    known.entries.push({ ...entry, path });
    students.set(owner.id, known);
  }
  if (students.size === 0)
    throw new UserError(
      t("This holds no submissions. Give one folder for each student, or the LMS's zip."),
      { file: place },
    );
  const submissions = [...students.values()].map((owned) => ({
    ...owned.student,
    ...unpack(owned.entries),
  }));
  return { layout, submissions, strays };
}
