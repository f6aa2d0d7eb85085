import { bestOfEach, isInstalled, outputOf, printTable, times, WEFT } from "./measure";
import { ordersFile, Workload } from "./workloads";

const JQ_GROUP =
  "group_by(.customer) | map({first: .[0].id, customer: .[0].customer, orders: length, units: map(.quantity) | add})";

/** Each is given the input file as its last argument. */
const PEERS: readonly (readonly [workload: string, command: readonly string[]])[] = [
  [
    "json-map",
    [
      "jq",
      "-c",
      'map(select(.status != "returned") | {order: .id, customer: .customer | ascii_upcase, total: (.quantity * .price)})',
    ],
  ],
  ["json-group", ["jq", "-c", `${JQ_GROUP} | sort_by(-.units, .first) | map(del(.first))`]],
  ["json-to-csv", ["jq", "-r", '["id", "customer", "city", "price"], (.[] | [.id, .customer, .city, .price]) | @csv']],
  ["json-to-csv", ["mlr", "--ijson", "--ocsv", "cut", "-o", "-f", "id,customer,city,price"]],
  ["csv-to-json", ["mlr", "--icsv", "--ojson", "--no-jvstack", "cut", "-o", "-f", "id,customer,city,price"]],
];

export function againstCommands(): void {
  const rows = PEERS.map(([name, command]) => {
    if (!isInstalled(command[0])) return [name, command[0], "", "", "not installed"];
    const workload = new Workload(name);
    const file = ordersFile(workload.extension);
    const commands = [
      [...WEFT, "run", "-f", workload.scriptFile, "-i", `payload=${file}`],
      [...command, file],
    ];
    const [weft, peer] = bestOfEach(
      commands.map((words) => () => outputOf(words)),
      5,
    );
    workload.checkAgreement(command[0], weft.result, peer.result);
    return [name, command[0], weft.ms, peer.ms, times(peer.ms / weft.ms)];
  });
  printTable("Against jq and Miller, whole process", ["workload", "peer", "Weft ms", "peer ms", "Weft faster"], rows);
}

export function startUp(): void {
  const commands = [
    [...WEFT, "run", "1 + 1"],
    [process.execPath, "-e", "0"],
  ];
  const [weft, node] = bestOfEach(
    commands.map((words) => () => outputOf(words)),
    20,
  );
  printTable(
    "Start-up",
    ["command", "Weft ms", "node -e 0 ms", "Weft's time"],
    [["weft run '1 + 1'", weft.ms, node.ms, times(weft.ms / node.ms)]],
  );
}
