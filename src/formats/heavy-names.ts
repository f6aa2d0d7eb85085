// What the heavy formats answer to. A build without them still knows these, to say which import is missing.

export const EXCEL = {
  id: "excel",
  mimeTypes: ["application/xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"],
};

export const AVRO = { id: "avro", mimeTypes: ["application/avro"] };

export const PROTOBUF = { id: "protobuf", mimeTypes: ["application/protobuf", "application/x-protobuf"] };
