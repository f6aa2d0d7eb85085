%dw 2.0
output text/plain
---
payload splitBy "\n"
  filter ($ contains " ERROR ")
  groupBy ($ splitBy " ")[2]
  pluck "$($$): $(sizeOf($)) failed"
  joinBy "\n"
