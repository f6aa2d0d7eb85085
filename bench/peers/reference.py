"""reference.py SCRIPT INPUT MIME RUNS OUTPUT: prints the reference engine's best time in milliseconds, and saves its result."""

import sys
import time

import dataweave

CHUNK_BYTES = 1 << 16

script_file, input_file, mime_type, runs, output_file = sys.argv[1:]
script = open(script_file, encoding="utf-8").read()
content = open(input_file, "rb").read()


def whole(engine):
    return engine.run(script, {"payload": {"content": content, "mimeType": mime_type}}, raise_on_error=True).get_bytes()


def in_chunks(engine):
    chunks = (content[start : start + CHUNK_BYTES] for start in range(0, len(content), CHUNK_BYTES))
    return b"".join(engine.run_transform(script, input_stream=chunks, input_mime_type=mime_type))


# `run` spends long taking a large input from Python, so the better of the two ways counts.
timings = []
with dataweave.DataWeave() as engine:
    for way in (whole, in_chunks) * int(runs):
        started = time.perf_counter()
        result = way(engine)
        timings.append((time.perf_counter() - started, result))
seconds, result = min(timing for timing in timings if timing[1])
open(output_file, "wb").write(result)
print(seconds * 1000)
