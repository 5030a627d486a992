import { execFile, spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { promisify } from "node:util";
import { scratch } from "./scratch";
import { findTool, needs, needsTools } from "./tools";

const clients = ["sbatch", "squeue", "scancel", "sinfo"];

const configuration = (folder) => `
ClusterName=test
SlurmctldHost=localhost(127.0.0.1)
SlurmUser=root
AuthType=auth/munge
AuthInfo=socket=${folder}/munge.socket
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
SchedulerParameters=sched_interval=1,batch_sched_delay=0,sched_min_interval=0
MpiDefault=none
MailProg=/bin/true
ReturnToService=2
KillWait=2
StateSaveLocation=${folder}/state
SlurmdSpoolDir=${folder}/spool
SlurmctldPidFile=${folder}/slurmctld.pid
SlurmdPidFile=${folder}/slurmd.pid
NodeName=localhost NodeAddr=127.0.0.1 CPUs=4 RealMemory=16000 State=UNKNOWN
PartitionName=main Nodes=localhost Default=YES State=UP
`;

// Its standard input closes when the tests end, however they end, and that stops the daemons.
const daemons = `
set -e
hostname localhost
ip link set lo up
ip address add 127.0.0.2/8 dev lo
munged --foreground --force --key-file="$PWD/munge.key" --socket="$PWD/munge.socket" \\
  --pid-file="$PWD/munge.pid" --seed-file="$PWD/munge.seed" >>log 2>&1 &
munge=$!
while [ ! -S munge.socket ]; do sleep 0.05; done
slurmctld -D >>log 2>&1 &
controller=$!
slurmd -D >>log 2>&1 &
node=$!
echo started
read -r _ || true
scancel --me || true
kill $node $controller $munge
wait
`;

/**
 * Gives the enclosing suite a real one-node Slurm in a private network namespace. While the suite
 * runs, `sbatch`, `squeue` and `scancel` on this process's PATH lead there, for its children too.
 * Returns `slurm(program, ...args)`, which gives a client's output.
 */
export function useSlurm() {
  needsTools("slurmctld", "slurmd", "munged", "unshare", "nsenter", "ip", ...clients);
  needs("root, for a network namespace", () => process.getuid?.() === 0);
  const slurm = async (program, ...args) => (await promisify(execFile)(program, args)).stdout;
  const path = process.env.PATH;
  let cluster;

  before(async () => {
    const folder = scratch({ "state/.keep": "", "spool/.keep": "", "munge.key": randomBytes(128) });
    const SLURM_CONF = join(folder, "slurm.conf");
    writeFileSync(SLURM_CONF, configuration(folder));
    chmodSync(join(folder, "munge.key"), 0o600);
    cluster = spawn("unshare", ["--net", "--uts", "sh", "-c", daemons], {
      cwd: folder,
      env: { ...process.env, SLURM_CONF },
      stdio: ["pipe", "pipe", "inherit"],
    });
    await Promise.race([once(cluster.stdout, "data"), once(cluster, "exit")]);
    if (cluster.exitCode !== null) throw new Error("Slurm's namespace could not be set up.");

    const wrappers = scratch();
    for (const client of clients) {
      const enter = `nsenter --target ${cluster.pid} --net --uts ${findTool(client)}`;
      const script = `#!/bin/sh\nSLURM_CONF=${SLURM_CONF} exec ${enter} "$@"\n`;
      writeFileSync(join(wrappers, client), script, { mode: 0o755 });
    }
    process.env.PATH = wrappers + delimiter + path;
    for (let tries = 0; tries < 200; tries++) {
      if ((await slurm("sinfo", "-h", "-o", "%T").catch(() => "")).trim() === "idle") return;
      await setTimeout(100);
    }
    throw new Error(`Slurm did not start:\n${readFileSync(join(folder, "log"), "utf8")}`);
  });

  after(async () => {
    process.env.PATH = path;
    if (cluster?.exitCode !== null) return;
    cluster.stdin.end();
    await once(cluster, "exit");
  });
  return slurm;
}
