import jsonata from "jsonata";
import { readFileSync } from "node:fs";
import { best, bestOfEach, printTable, times } from "./measure";
import { HANDWRITTEN } from "./peers/handwritten";
import { ordersFile, Workload, WORKLOADS } from "./workloads";

export function againstHandwritten(): void {
  const rows = WORKLOADS.map((workload) => {
    const bytes = readFileSync(ordersFile(workload.extension));
    const byHand = (): Uint8Array =>
      Buffer.from(HANDWRITTEN[workload.name](workload.name === "compute" ? "" : bytes.toString()));
    const [weft, peer] = bestOfEach([workload.prepare(), byHand], 5);
    workload.checkAgreement("Hand-written JavaScript", weft.result, peer.result);
    return [workload.name, weft.ms, peer.ms, times(weft.ms / peer.ms)];
  });
  printTable("Against hand-written JavaScript", ["workload", "Weft ms", "peer ms", "Weft's time"], rows);
}

export async function againstJsonata(): Promise<void> {
  const workload = new Workload("json-map");
  const bytes = readFileSync(ordersFile("json"));
  const expression = jsonata(
    '$[status != "returned"].{"order": id, "customer": $uppercase(customer), "total": quantity * price}',
  );
  const weft = best(workload.prepare());
  let ms = Infinity;
  for (let run = 0; run < 3; run++) {
    const started = performance.now();
    const result = Buffer.from(JSON.stringify(await expression.evaluate(JSON.parse(bytes.toString()))));
    ms = Math.min(ms, performance.now() - started);
    workload.checkAgreement("JSONata", weft.result, result);
  }
  printTable(
    "Against JSONata",
    ["workload", "Weft ms", "peer ms", "Weft faster"],
    [[workload.name, weft.ms, ms, times(ms / weft.ms)]],
  );
}
