// What is known of the heavy formats without their code: enough to list them, and to say which import is missing.

export const EXCEL = {
  id: "excel",
  mimeTypes: ["application/xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"],
  summary: "An Excel workbook, as an object with an array of rows for each sheet.",
  extensions: [".xlsx", ".xlsm"],
  binary: true,
};

export const AVRO = {
  id: "avro",
  mimeTypes: ["application/avro"],
  summary: "An Avro container file, as an array of its records.",
  extensions: [".avro"],
  binary: true,
};

export const PROTOBUF = {
  id: "protobuf",
  mimeTypes: ["application/protobuf", "application/x-protobuf"],
  summary: "One Protocol Buffers message, as an object in which a repeated field is a repeated key.",
  extensions: [".binpb", ".pb", ".protobuf"],
  binary: true,
};
