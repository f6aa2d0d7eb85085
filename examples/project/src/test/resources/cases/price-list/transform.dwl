%dw 2.0
import withTax from shop::Prices
output application/csv
---
payload map { sku: $.sku, gross: $.price withTax vars.taxRate }
