%dw 2.0
output application/json
var stock = payload.parts.stock
---
{
  store: payload.parts.store.content,
  file: stock.headers."Content-Disposition".filename,
  items: stock.content map { sku: $.sku, count: $.count as Number }
}
