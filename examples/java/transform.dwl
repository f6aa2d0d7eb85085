%dw 2.0
// An embedder gets this as a plain JavaScript object. The command prints it as JSON.
output application/java duplicateKeyAsArray=true, writeAttributes=true
---
payload
