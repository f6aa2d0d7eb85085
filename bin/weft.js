#!/usr/bin/env node
"use strict";
require("./load").load().parts.cli().main(process.argv.slice(2));
