import { ANY, arrayType, kindType, named, oneOf, recordType, resultType } from "../../../src/values";
import { BOOLEAN, NUMBER, STRING } from "../../shared/types";

const OBJECT = kindType("Object");
const POSITION = recordType({ index: NUMBER, line: NUMBER, column: NUMBER });
const LOG_LEVEL = oneOf("DEBUG", "INFO", "WARN", "ERROR");
const LOGS = arrayType(OBJECT);
const EVAL_SUCCESS = recordType({ value: ANY, logs: LOGS });
const RUN_SUCCESS = recordType({ value: kindType("Binary"), mimeType: STRING, logs: LOGS });
const EXECUTION_FAILURE = recordType({ message: STRING, kind: STRING, logs: LOGS });
const TRY_FAILURE = recordType({
  kind: STRING,
  message: STRING,
  "stack?": arrayType(STRING),
  "stackTrace?": STRING,
  "location?": STRING,
});

export const RUNTIME_TYPES = named({
  DataFormatDescriptor: recordType({ name: STRING, binary: BOOLEAN, defaultMimeType: STRING }),
  DataFormatProperty: recordType({ name: STRING, optional: BOOLEAN, "defaultValue?": ANY, description: STRING }),
  EvalResult: resultType(EVAL_SUCCESS, EXECUTION_FAILURE),
  EvalSuccess: EVAL_SUCCESS,
  ExecutionFailure: EXECUTION_FAILURE,
  Location: recordType({ "start?": POSITION, "end?": POSITION, locationString: STRING }),
  LogEntry: recordType({ level: LOG_LEVEL, timestamp: STRING, message: STRING }),
  LoggerService: recordType({ log: kindType("Function") }),
  LogLevel: LOG_LEVEL,
  MimeType: STRING,
  Position: POSITION,
  ReaderInput: recordType({
    value: kindType("Binary"),
    mimeType: STRING,
    "encoding?": STRING,
    "properties?": OBJECT,
  }),
  RunResult: resultType(RUN_SUCCESS, EXECUTION_FAILURE),
  RunSuccess: RUN_SUCCESS,
  RuntimeExecutionConfiguration: recordType({
    "timeOut?": NUMBER,
    "outputMimeType?": STRING,
    "maxStackSize?": NUMBER,
  }),
  SecurityManager: kindType("Function"),
  TryResult: resultType(ANY, TRY_FAILURE),
  TryResultFailure: TRY_FAILURE,
});
