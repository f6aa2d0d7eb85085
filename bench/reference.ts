import { readFileSync } from "node:fs";
import { referencePython } from "../conformance/reference";
import { best, outputOf, printTable, type Timed, times } from "./measure";
import { ordersFile, USUAL_ORDERS, Workload, WORKLOADS } from "./workloads";

const SMALL_MESSAGE_ORDERS = 3;
const CALLS = 20_000;

function timeReference({ scriptFile, extension }: Workload, count: number, runs: number): Timed<Uint8Array> {
  const file = ordersFile(extension, count);
  const args = [scriptFile, file, `application/${extension}`, String(runs), `${file}.out`];
  const printed = outputOf([referencePython(), "bench/peers/reference.py", ...args]).toString();
  return { ms: Number(printed.trim().split("\n").at(-1)), result: readFileSync(`${file}.out`) };
}

export function againstReference(): void {
  const ratios: number[] = [];
  const rows = WORKLOADS.map((workload) => {
    const weft = best(workload.prepare(), 5);
    const peer = timeReference(workload, USUAL_ORDERS, 2);
    if (!Buffer.from(weft.result).equals(peer.result)) {
      throw new Error(`The reference engine gives other bytes on ${workload.name}`);
    }
    ratios.push(peer.ms / weft.ms);
    return [workload.name, weft.ms, peer.ms, times(peer.ms / weft.ms)];
  });
  const mean = ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
  printTable(
    "Against the reference engine, in process",
    ["workload", "Weft ms", "peer ms", "Weft faster"],
    [...rows, ["geometric mean", "", "", times(mean)]],
  );
}

export function smallMessages(): void {
  const workload = new Workload("json-map");
  const call = workload.prepare(SMALL_MESSAGE_ORDERS);
  const weftMs = best(() => Array.from({ length: CALLS }, () => call().length), 5).ms / CALLS;
  const peer = timeReference(workload, SMALL_MESSAGE_ORDERS, 500);
  workload.checkAgreement("The reference engine", call(), peer.result);
  const row = [workload.name, 1000 / weftMs, 1000 / peer.ms, times(peer.ms / weftMs)];
  printTable(
    "A compiled script on three orders",
    ["workload", "Weft calls/s", "reference calls/s", "Weft faster"],
    [row],
  );
}
