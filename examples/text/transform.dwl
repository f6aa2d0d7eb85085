%dw 2.0
import lines from dw::core::Strings
output text/plain
---
lines(payload)
  filter ($ contains " ERROR ")
  groupBy ($ splitBy " ")[2]
  pluck "$($$): $(sizeOf($)) failed"
  joinBy "\n"
