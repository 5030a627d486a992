import { execFile } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";

export interface ProcessRow {
  readonly pid: number;
  readonly parent: number;
  readonly group: number;
  readonly cpuSeconds: number;
  readonly memoryBytes: number;
}

/** How often it is worth asking: PowerShell takes most of a second to answer. */
export const sampleMilliseconds = process.platform === "win32" ? 1000 : 100;

function linuxRow(pid: string): ProcessRow[] {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, "latin1");
    const fields = stat
      .slice(stat.lastIndexOf(")") + 2)
      .split(" ")
      .map(Number);
    const ticks = fields[11] + fields[12] + fields[13] + fields[14];
    const [, parent, group] = fields;
    return [
      { pid: Number(pid), parent, group, cpuSeconds: ticks / 100, memoryBytes: fields[21] * 4096 },
    ];
  } catch {
    return []; // It ended while the table was being read.
  }
}

/** Reads lines of process, parent, group, kilobytes and time, as seconds or [hh:]mm:ss[.ff]. */
export function readProcessTable(text: string): ProcessRow[] {
  return [...text.matchAll(/^ *(\d+) +(\d+) +(\d+) +(\d+) +([\d:.]+)\s*$/gm)].map((row) => ({
    pid: Number(row[1]),
    parent: Number(row[2]),
    group: Number(row[3]),
    memoryBytes: Number(row[4]) * 1024,
    cpuSeconds: row[5].split(":").reduce((sum, part) => sum * 60 + Number(part), 0),
  }));
}

const windowsQuery =
  "Get-CimInstance Win32_Process | ForEach-Object { ($_.ProcessId, $_.ParentProcessId, 0, " +
  "[long]($_.WorkingSetSize / 1024), " +
  "[string](($_.UserModeTime + $_.KernelModeTime) / 1e7)) -join ' ' }";

/** Until the numbers wrap around, a descendant's is above its ancestor's. */
function linuxTable(root: number): ProcessRow[] {
  const newest = Number(readFileSync("/proc/loadavg", "latin1").split(" ").at(-1));
  const first = newest >= root ? root : 1;
  const wanted = (name: string): boolean => Number(name) >= first || Number(name) === process.pid;
  return readdirSync("/proc").filter(wanted).flatMap(linuxRow);
}

async function processTable(root: number): Promise<ProcessRow[]> {
  if (process.platform === "linux") return linuxTable(root);
  const [file, ...args] =
    process.platform === "win32"
      ? [
          systemTool("WindowsPowerShell\\v1.0\\powershell.exe"),
          "-NoProfile",
          "-NonInteractive",
          "-Command",
          windowsQuery,
        ]
      : ["/bin/ps", "-A", "-o", "pid=", "-o", "ppid=", "-o", "pgid=", "-o", "rss=", "-o", "time="];
  return new Promise((resolve) => {
    execFile(file, args, { windowsHide: true, timeout: 5000 }, (_, text) =>
      resolve(readProcessTable(text)),
    );
  });
}

/** By its full path, because Windows looks for a bare name in the student's folder first. */
export function systemTool(name: string): string {
  return `${process.env.SystemRoot ?? "C:\\Windows"}\\System32\\${name}`;
}

/**
 * A process, its group and their descendants; null where the system does not tell. `known` are the
 * members at the last look: one whose parent has ended since has been given another.
 */
export async function processTree(
  root: number,
  known: readonly number[],
): Promise<ProcessRow[] | null> {
  const table = await processTable(root).catch(() => []);
  if (table.length === 0) return null;
  // Windows gives an orphan no new parent, and soon gives a number to a new process.
  const members = new Set(process.platform === "win32" ? [root] : [root, ...known]);
  const tree = new Set(table.filter(({ pid, group }) => members.has(pid) || group === root));
  for (const member of tree) {
    for (const row of table) if (row.parent === member.pid) tree.add(row);
  }
  return [...tree];
}
