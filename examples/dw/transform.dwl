%dw 2.0
// The dw format shows a value as a script sees it: attributes, repeated keys, metadata and all.
output application/dw
---
{ read: payload.stock, checked: |2026-03-09|, every: |P7D| }
