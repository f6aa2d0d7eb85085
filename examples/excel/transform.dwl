%dw 2.0
input payload application/xlsx tableOffset="A3"
output application/json
var prices = payload.Prices groupBy $.Code
---
payload.Orders
  filter (not $.Paid)
  map (order) -> {
    order: order.Order,
    customer: order.Customer,
    due: order.Placed + |P30D|,
    owed: order.Quantity * prices[order.Product][0].Price
  }
