"""job.py ORDERS.ndjson OUTPUT_FOLDER: transforms each line with Weft as a stage of a Spark job."""

import os
import shlex
import sys

from pyspark.sql import SparkSession

HERE = os.path.dirname(os.path.abspath(__file__))

# Each worker must have this command. On a cluster, install Weft there and set WEFT=weft.
WEFT = os.environ.get("WEFT") or shlex.join(["node", os.path.join(HERE, "..", "..", "bin", "weft.js")])

source, destination = sys.argv[1:]
with open(os.path.join(HERE, "order-totals.dwl"), encoding="utf-8") as script:
    stage = f"{WEFT} run --each {shlex.quote(script.read())}"

spark = SparkSession.builder.appName("order-totals").getOrCreate()
# One process serves a whole partition. `checkCode` fails the task when a line fails.
spark.sparkContext.textFile(source, minPartitions=4).pipe(stage, checkCode=True).saveAsTextFile(destination)
spark.stop()
