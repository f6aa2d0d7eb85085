%dw 2.0
import * from shop::Prices
output application/json
---
{
  customer: vars.customer.name,
  items: payload.sku,
  net: total(payload),
  gross: total(payload) withTax vars.customer.taxRate
}
