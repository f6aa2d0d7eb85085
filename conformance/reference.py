"""Answers each line of JSON on standard input, a script and its inputs, with a line of JSON from the reference engine."""

import base64
import json
import os
import signal
import sys

import dataweave

SECONDS_FOR_A_SCRIPT = 20

# The engine prints warnings and log lines on standard output and standard error.
answers = os.fdopen(os.dup(1), "w")
for descriptor in (1, 2):
    os.dup2(os.open(os.devnull, os.O_WRONLY), descriptor)

modules = {}
with dataweave.DataWeave(resolve_module=lambda path: modules.get(path.lstrip("/"))) as engine:
    for line in sys.stdin:
        request = json.loads(line)
        modules = request.get("modules") or {}
        inputs = {
            name: {"content": base64.b64decode(given["content"]), "mimeType": given["mimeType"]}
            for name, given in request["inputs"].items()
        }
        signal.alarm(SECONDS_FOR_A_SCRIPT)
        result = engine.run(request["script"], inputs)
        signal.alarm(0)
        answer = {"bytes": base64.b64encode(result.get_bytes() or b"").decode()} if result.success else {"error": result.error or ""}
        print(json.dumps(answer), file=answers, flush=True)
