// Stored work as version 1 wrote it. Users have the like in their mail and their browsers: never change these.
import type { Work } from "../work/work";

export const WORK: Work = {
  script: 'import twice from lib::Math\noutput json indent=false\n---\n[payload[0]."größe", twice(sizeOf(logo))]',
  inputs: [
    { name: "payload", mimeType: "application/csv", properties: { separator: ";" }, content: "id;größe\r\n1;🧵\r\n" },
    { name: "logo", mimeType: "application/octet-stream", properties: {}, content: new Uint8Array([0, 255, 128]) },
  ],
  files: [{ path: "lib/Math.dwl", content: "fun twice(n) = n * 2" }],
};

export const OUTPUT = '["🧵",6]';

export const FRAGMENT =
  "v1.eJx1kEFOwzAQRa9i_VULTgsIsXDURQ-AYMGuycJNJq2RY1v2hFKqnKVLTgAX6IU4AgotXSCxG83ivf__DqmKJjAUTBt8ZMEbU5Foom-FNUul7jWvC-c7Dh2L5-SdMK4mx7NG20SFy7KscIugt9brenFVTgqs4uHzsKcC8kgbJfNGD83I-pUfj0tIGBc6TlCLHZxuCQonACRa09LTNgxPHYI1lWbj3bRKL5AI0QeKbChB7ZAo6KjZRyjk6CWYXn-q1Plvhli46_xr__4xXOjlWTiE-d_mKybOEkfS7V9tL7HUie5uoTB_vJyjLyUaY-lYKGheD3yznA7bTeqNxTlZ07nTJm4sZsKJC3GDvuy_AeNBifQ";

export const DRAFT = { id: "1-2", version: 1, savedAt: 1_750_000_000_000, script: WORK.script };

export const DOCUMENTS = {
  inputs: [
    { name: "payload", mimeType: "application/csv", properties: { separator: ";" }, text: "id;größe\r\n1;🧵\r\n" },
    { name: "logo", mimeType: "application/octet-stream", properties: {}, bytes: new Uint8Array([0, 255, 128]) },
  ],
  files: [{ path: "lib/Math.dwl", text: "fun twice(n) = n * 2" }],
};
